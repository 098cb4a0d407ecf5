package org.achci.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.text.Rounding;
import org.achci.format.HandIn;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** Marks tours against the constraints, and against the tours of a method and of its yardstick. */
public final class Marking {
    private final Contest contest;
    private final List<String> unchecked;

    /** What a slip in the method would give. It is solved only once a tour needs it. */
    private final Map<Tour, String> slips = new HashMap<>();

    public Marking(Contest contest, List<String> unchecked) {
        this.contest = contest;
        this.unchecked = unchecked;
    }

    Instance instance() {
        return contest.instance();
    }

    public List<MarkedTour> mark(List<HandIn> handIns, Progress progress) {
        List<MarkedTour> rows = new ArrayList<>();
        for (HandIn handIn : handIns) {
            double done = (double) rows.size() / handIns.size();
            progress.report(done);
            Optional<MarkedTour.Findings> found = handIn.tour().map(tour -> findings(tour, progress.part(done, done)));
            rows.add(new MarkedTour(handIn, Optional.of(instance().name()), unchecked, found));
        }
        return List.copyOf(rows);
    }

    /** Marks a tour against the constraints alone. */
    public static MarkedTour.Findings findings(Instance instance, Tour tour) {
        List<String> violations =
                Violation.allOf(instance, tour).stream().map(Violation::reason).toList();
        return new MarkedTour.Findings(instance.costIfAny(tour), violations, Optional.empty());
    }

    private MarkedTour.Findings findings(Tour given, Progress progress) {
        Instance instance = contest.instance();
        // In the window the depot may have changed since the tour was read.
        Tour tour = instance.open() ? given : given.readFrom(instance.depot());
        Agreement agreement = Stream.concat(toursOf(contest.chosen()), toursOf(contest.yardstick()))
                .filter(model -> model.tour().equals(tour))
                .findFirst()
                .map(this::sameAs)
                .orElseGet(() ->
                        disagreement(tour, contest.chosen(), slips(progress).getOrDefault(tour, "another tour")));
        MarkedTour.Findings found = findings(instance, tour);
        return new MarkedTour.Findings(found.cost(), found.violations(), Optional.of(agreement));
    }

    private Agreement sameAs(ModelTour model) {
        if (!model.solved().method().equals(contest.chosen().method())) {
            return model.sameAsYardstick();
        }
        double least = model.solved().result().cost();
        return model.same(
                Rounding.ties(model.construction().result().cost(), least) ? Agreement.RIGHT : "the dearer direction");
    }

    private Map<Tour, String> slips(Progress progress) {
        if (slips.isEmpty()) {
            TourMethod method = contest.chosen().method();
            for (Rule rule : Rule.values()) {
                method.variant()
                        .filter(own -> own.rule() != rule)
                        .map(own -> Methods.achci(new Variant(rule, own.hull())))
                        .ifPresent(other -> addSlip(other, instance(), "the " + rule + " rule's tour", progress));
            }
            addSlip(method, instance().withRounding(false), "the tour of unrounded distances", progress);
        }
        return slips;
    }

    private void addSlip(TourMethod method, Instance instance, String verdict, Progress progress) {
        toursOf(method.solveWithSteps(instance, progress)).forEach(model -> slips.putIfAbsent(model.tour(), verdict));
    }

    /** A student is taken to have meant the direction that the tour follows longest, and on a tie the one that is kept. */
    private static Agreement disagreement(Tour tour, MethodRun method, String verdict) {
        record Parting(ModelTour model, int added) {}
        Parting latest = toursOf(method)
                .map(model -> new Parting(model, model.construction().addedAtDisagreement(tour)))
                .max(Comparator.comparingInt(Parting::added)
                        .thenComparing(parting ->
                                parting.model().tour().equals(method.result().tour())))
                .orElseThrow();
        return latest.model().disagreement(latest.added(), verdict);
    }

    private static Stream<ModelTour> toursOf(MethodRun solved) {
        return solved.run().constructions().stream().map(construction -> new ModelTour(solved, construction));
    }
}
