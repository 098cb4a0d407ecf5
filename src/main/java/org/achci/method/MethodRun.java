package org.achci.method;

import java.util.Optional;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** A run, with the method that made it and that gives it its name. */
public record MethodRun(TourMethod method, Walkthrough run) {
    public MethodName name() {
        return method.name();
    }

    public Result result() {
        return run.result();
    }

    /** The tour with its last edge. */
    public Tour walk() {
        return run.instance().walk(result().tour());
    }

    public boolean overloaded() {
        return run.instance().overloaded(result().tour());
    }

    /** The cost in words, such as "597", or "597, overloaded". */
    public String cost() {
        return Numbers.grouped(result().cost()) + (overloaded() ? ", overloaded" : "");
    }

    /** Takes the kept tour's cost apart. It is empty where {@link TourMethod#obstacleTo} names an obstacle. */
    public Optional<CostBreakdown> why(Progress progress) {
        return method.obstacleTo(Ability.WHY, run.instance()).isPresent()
                ? Optional.empty()
                : run.why(run.kept(), progress);
    }

    /** Returns the tour that this run builds in a direction, or its only one if the direction is empty. */
    public Construction construction(Optional<Direction> direction) {
        return run.constructions().stream()
                .filter(each -> each.direction().equals(direction))
                .findFirst()
                .orElseThrow();
    }
}
