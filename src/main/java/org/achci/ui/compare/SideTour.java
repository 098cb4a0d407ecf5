package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Why;
import org.achci.format.text.Numbers;
import org.achci.method.MethodChoice;
import org.achci.method.Solved;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Result;

/**
 * What one side of Compare has to show.
 *
 * @param result only for a tour that is whole and feasible
 * @param remark stands in for the cost where there is no result
 * @param picture for an instance with these nodes, and how many of them have been placed
 * @param method the method that made it, which is not the one asked for if that one's tour could not be tidied
 * @param reason its forced detours, if it has some and the scene shows them
 */
public record SideTour(
        Optional<Result> result,
        String remark,
        BiFunction<Instance, Integer, Picture> picture,
        Optional<MethodChoice> method,
        Optional<Reason> reason) {

    /** A tour's forced detours, and the run that has their steps. */
    record Reason(Solved solved, Why why) {}

    private SideTour(Optional<Result> result, String remark, BiFunction<Instance, Integer, Picture> picture) {
        this(result, remark, picture, Optional.empty(), Optional.empty());
    }

    SideTour by(MethodChoice ran) {
        return new SideTour(result, remark, picture, Optional.of(ran), reason);
    }

    SideTour explained(Solved solved, Optional<Why> why) {
        return new SideTour(result, remark, picture, method, why.map(each -> new Reason(solved, each)));
    }

    Optional<Why> why() {
        return reason.map(Reason::why);
    }

    static SideTour none(String remark) {
        return new SideTour(Optional.empty(), remark, (instance, count) -> Picture.of(instance));
    }

    static SideTour of(Instance instance, Construction construction) {
        Result result = construction.result();
        if (instance.overloaded(result.tour())) {
            String remark = Numbers.grouped(result.cost()) + ", but overloaded";
            return new SideTour(Optional.empty(), remark, construction::picture);
        }
        return new SideTour(Optional.of(result), "", construction::picture);
    }

    static SideTour of(Result result) {
        return new SideTour(Optional.of(result), "", Construction.inOrder(result)::picture);
    }

    /** Checks a tour from a file or from the user. If it breaks a constraint, the picture marks that constraint. */
    static SideTour checked(Instance instance, Tour tour) {
        Optional<Violation> violation = Violation.of(instance, tour);
        if (violation.isEmpty()) {
            return of(Result.of(instance, tour));
        }
        Optional<Arc> broken = violation.flatMap(Violation::arc);
        List<Integer> ends =
                broken.map(arc -> List.of(arc.parent(), arc.child())).orElse(List.of());
        return new SideTour(Optional.empty(), "Infeasible: " + violation.get().reason(), (shown, count) -> {
            Picture picture = Construction.inOrder(new Result(tour, Double.NaN)).picture(shown, count);
            return picture.with(new Mark.BrokenArcs(Tour.of(ends)))
                    .with(ends.stream()
                            .map(node -> Mark.Named.mentioned(shown, node))
                            .toList());
        });
    }

    static SideTour unfinished(Instance instance, Tour sofar, int left) {
        String remark = sofar.size() == 1
                ? "Click the nodes in turn"
                : Numbers.grouped(instance.length(sofar)) + " so far, " + left + " to go";
        return new SideTour(Optional.empty(), remark, (shown, count) -> {
            List<Mark> marks = List.of(new Mark.Selected(sofar.last()), Mark.Named.mentioned(shown, sofar.last()));
            return Picture.ofSubtour(shown, sofar, false).with(marks);
        });
    }
}
