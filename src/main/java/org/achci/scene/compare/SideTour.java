package org.achci.scene.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.HandIn;
import org.achci.format.text.Numbers;
import org.achci.method.BestTour;
import org.achci.method.MethodRun;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.scene.Contender;
import org.achci.scene.GivenTours;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.TableReading;

/**
 * What one side of Compare has to show.
 *
 * @param result only for a tour that is whole and feasible
 * @param remark stands in for the cost where there is no result
 * @param picture for an instance with these nodes, and how many of them have been placed
 * @param method the method that made it, which is not the one asked for if that one's tour could not be tidied
 * @param reason its forced detours, if it has some and the scene shows them
 * @param violations all that makes a tour from a file infeasible
 * @param fromStart the table reading's tour, listed from its start, whether or not it is feasible from the depot
 */
public record SideTour(
        Optional<Result> result,
        String remark,
        BiFunction<Instance, Integer, Picture> picture,
        Optional<TourMethod> method,
        Optional<Reason> reason,
        List<String> violations,
        Optional<Result> fromStart) {

    /** A remark names so many violations. Where there are more, Compare lists them beside the maps. */
    static final int MOST_IN_REMARK = 3;

    /** The ends of so many broken constraints are labelled. More labels would hide the arrows. */
    private static final int MOST_LABELLED = 12;

    /** A tour's forced detours, and the run that has their steps. */
    public record Reason(MethodRun solved, CostBreakdown why) {}

    private SideTour(Optional<Result> result, String remark, BiFunction<Instance, Integer, Picture> picture) {
        this(result, remark, picture, Optional.empty(), Optional.empty(), List.of(), Optional.empty());
    }

    private SideTour by(TourMethod ran) {
        return new SideTour(result, remark, picture, Optional.of(ran), reason, violations, fromStart);
    }

    public SideTour explained(MethodRun solved, Optional<CostBreakdown> why) {
        return new SideTour(
                result, remark, picture, method, why.map(each -> new Reason(solved, each)), violations, fromStart);
    }

    Optional<CostBreakdown> why() {
        return reason.map(Reason::why);
    }

    public static SideTour none(String remark) {
        return new SideTour(Optional.empty(), remark, (instance, count) -> Picture.of(instance));
    }

    private static SideTour of(Instance instance, Construction construction) {
        Result result = construction.result();
        if (instance.overloaded(result.tour())) {
            String remark = Numbers.grouped(result.cost()) + ", but overloaded";
            return new SideTour(Optional.empty(), remark, construction::picture);
        }
        return new SideTour(Optional.of(result), "", construction::picture);
    }

    public static SideTour of(Result result) {
        return new SideTour(Optional.of(result), "", Construction.inOrder(result)::picture);
    }

    /** Checks a tour from a file or from the user. The picture marks every constraint that it breaks. */
    public static SideTour checked(Instance instance, Tour tour) {
        List<Violation> violations = Violation.allOf(instance, tour);
        if (violations.isEmpty()) {
            return of(Result.of(instance, tour));
        }
        List<Tour> arcs = violations.stream()
                .flatMap(violation -> violation.arc().stream())
                .map(arc -> Tour.of(arc.parent(), arc.child()))
                .toList();
        BiFunction<Instance, Integer, Picture> picture =
                (shown, count) -> Construction.inOrder(new Result(tour, Double.NaN))
                        .picture(shown, count)
                        .with(arcs.stream().map(Mark.BrokenArcs::new).toList())
                        .with(arcs.stream()
                                .limit(MOST_LABELLED)
                                .flatMapToInt(Tour::nodes)
                                .mapToObj(node -> Mark.Named.mentioned(shown, node))
                                .toList());
        List<String> reasons = violations.stream().map(Violation::reason).toList();
        int named = Math.min(reasons.size(), MOST_IN_REMARK);
        String remark = "Infeasible: " + String.join("; ", reasons.subList(0, named))
                + (named < reasons.size() ? "; and " + Numbers.grouped(reasons.size() - named) + " more" : "");
        return new SideTour(
                Optional.empty(), remark, picture, Optional.empty(), Optional.empty(), reasons, Optional.empty());
    }

    /** Draws the table reading's tour as it is driven from the depot, with its own start marked. */
    private static SideTour ofTable(Instance instance, Result fromStart) {
        SideTour driven = checked(instance, fromStart.tour().readFrom(instance.depot()));
        int start = fromStart.tour().node(0);
        return new SideTour(
                driven.result,
                "not feasible",
                (shown, count) -> driven.picture.apply(shown, count).with(Mark.Named.bound(shown, start, "start")),
                Optional.empty(),
                Optional.empty(),
                driven.violations,
                Optional.of(fromStart));
    }

    public static SideTour of(Instance instance, HandIn handIn) {
        return handIn.tour().map(tour -> checked(instance, tour)).orElseGet(() -> none("Not read"));
    }

    /**
     * Solves for any contender that can be worked out from the instance alone.
     *
     * @param why whether to find its forced detours too
     */
    public static SideTour solve(Instance instance, Contender contender, boolean why, Progress progress) {
        if (contender == Contender.Other.BEST) {
            return of(BestTour.of(instance, progress));
        }
        if (contender == Contender.Other.TABLE || contender == Contender.Other.TABLE_NN) {
            if (instance.open() || instance.size() > TableReading.MOST_NODES) {
                return none("This reading takes a closed tour of at most "
                        + Numbers.count(TableReading.MOST_NODES, "node"));
            }
            return contender == Contender.Other.TABLE
                    ? ofTable(instance, TableReading.tour(instance, progress))
                    : checked(
                            instance,
                            TableReading.nearestNeighbour(instance, progress).tour());
        }
        if (contender == Contender.Other.OPTIMUM) {
            return Optimum.within(instance, Optimum.MOST_STATES)
                    ? of(Optimum.solve(instance, progress))
                    : none("Too large to prove: the limit is " + Optimum.limitFor(instance));
        }
        Contender.OfMethod method = (Contender.OfMethod) contender;
        return of(method, method.choice().solveWithSteps(instance, progress), why, progress.part(1, 1));
    }

    /** Takes a method's tour from its run, and finds its forced detours if {@code why} asks for them. */
    public static SideTour of(Contender.OfMethod contender, MethodRun solved, boolean why, Progress progress) {
        Walkthrough run = solved.run();
        boolean kept = contender.direction().isEmpty();
        Construction tour = kept ? run.kept() : solved.construction(contender.direction());
        SideTour side = of(run.instance(), tour);
        return (kept ? side.by(solved.method()) : side)
                .explained(solved, why ? run.why(tour, progress) : Optional.empty());
    }

    /** Returns what to show of the user's tour. The last edge, to the depot or to a path's end, is added automatically. */
    public static SideTour own(Instance instance, GivenTours tours) {
        Tour sofar = tours.own();
        int left = tours.leftToVisit(instance);
        return left == 0
                ? checked(instance, instance.open() ? sofar.then(instance.end()) : sofar)
                : unfinished(instance, sofar, left);
    }

    private static SideTour unfinished(Instance instance, Tour sofar, int left) {
        String remark = sofar.size() == 1
                ? "Click the nodes in turn"
                : Numbers.grouped(instance.length(sofar)) + " so far, " + left + " to go";
        return new SideTour(Optional.empty(), remark, (shown, count) -> {
            List<Mark> marks = List.of(new Mark.Selected(sofar.last()), Mark.Named.mentioned(shown, sofar.last()));
            return Picture.ofSubtour(shown, sofar, false).with(marks);
        });
    }
}
