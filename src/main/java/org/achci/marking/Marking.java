package org.achci.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.HandIn;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Progress;

/** Marks tours against the constraints, and against the tours of a method and of its yardstick. */
public final class Marking {
    private Marking() {}

    public static List<MarkedTour> of(List<HandIn> handIns, Contest contest, Progress progress) {
        List<MarkedTour> rows = new ArrayList<>();
        for (HandIn handIn : handIns) {
            progress.report((double) rows.size() / handIns.size());
            rows.add(new MarkedTour(handIn, handIn.tour().map(tour -> findings(tour, contest))));
        }
        return List.copyOf(rows);
    }

    /** Marks a tour against the constraints alone. */
    public static MarkedTour.Findings findings(Instance instance, Tour tour) {
        List<String> violations =
                Violation.allOf(instance, tour).stream().map(Violation::reason).toList();
        return new MarkedTour.Findings(instance.costIfAny(tour), violations, Optional.empty());
    }

    private static MarkedTour.Findings findings(Tour given, Contest contest) {
        Instance instance = contest.instance();
        // In the window the depot may have changed since the tour was read.
        Tour tour = instance.open() ? given : given.readFrom(instance.depot());
        Agreement agreement = Stream.concat(toursOf(contest.chosen()), toursOf(contest.yardstick()))
                .filter(model -> model.tour().equals(tour))
                .findFirst()
                .map(ModelTour::same)
                .orElseGet(() -> disagreement(tour, contest.chosen()));
        MarkedTour.Findings found = findings(instance, tour);
        return new MarkedTour.Findings(found.cost(), found.violations(), Optional.of(agreement));
    }

    /** A student is taken to have meant the direction that the tour follows longest, and on a tie the one that is kept. */
    private static Agreement disagreement(Tour tour, MethodRun method) {
        record Parting(ModelTour model, int added) {}
        Parting latest = toursOf(method)
                .map(model -> new Parting(model, model.construction().addedAtDisagreement(tour)))
                .max(Comparator.comparingInt(Parting::added)
                        .thenComparing(parting ->
                                parting.model().tour().equals(method.result().tour())))
                .orElseThrow();
        return latest.model().disagreement(latest.added());
    }

    private static Stream<ModelTour> toursOf(MethodRun solved) {
        return solved.run().constructions().stream().map(construction -> new ModelTour(solved, construction));
    }
}
