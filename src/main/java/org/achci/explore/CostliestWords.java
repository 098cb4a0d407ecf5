package org.achci.explore;

import static org.achci.figure.text.Sentence.format;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.achci.figure.paint.Badge;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.CostPart;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;

/** Puts the costliest part of a change in words. */
record CostliestWords(Costliest part) {
    private static final int LONGEST_LABEL = 16;

    Sentence sentence() {
        Sentence told =
                format("{}{}.", change(), part.constraint().map(this::reason).orElse(Sentence.NONE));
        return part.oneOfMany() ? format("Many small changes add up, and this is the largest. {}", told) : told;
    }

    /** A few words for the map, such as "F adds 63, was 1". */
    String tag() {
        String name = Sentence.isolated(Badge.shortened(part.label().orElse(""), LONGEST_LABEL));
        String label = Sentence.isNumber(name) ? "node " + name : name;
        String subject = switch (part.kind()) {
            case HULL -> "hull is ";
            case DETOUR -> label + " adds ";
            case LEG -> "leg to " + label + " is ";
        };
        return subject + now() + ", was " + was();
    }

    private Sentence change() {
        if (part.kind() == CostPart.Kind.HULL) {
            return format("The hull is now {} long, where it was {}", now(), was());
        }
        String label = part.label().orElseThrow();
        boolean leg = part.kind() == CostPart.Kind.LEG;
        Sentence name = Sentence.of(!Sentence.isNumber(label) ? "" : leg ? "node " : "Node ")
                .then(
                        part.node().isPresent()
                                ? Sentence.name(
                                        part.nodes().later(), part.node().getAsInt())
                                : Sentence.of(label, Sentence.Tone.BOLD));
        String template =
                leg ? "The leg to {} now costs {}{}, where it cost {}{}" : "{} now adds {}{}, where it added {}{}";
        return format(
                template,
                name,
                now(),
                lacking(part.now(), part.nodes().later()),
                was(),
                lacking(part.was(), part.nodes().earlier()));
    }

    /** Says why the node has no part in an instance, if it has none and is no end of the tour. */
    private String lacking(Optional<CostPart> cost, Instance instance) {
        int node = instance.labels().indexOf(part.label().orElseThrow());
        if (node < 0) {
            return " in its absence";
        }
        return cost.isEmpty() && node != instance.depot() && node != instance.end() ? " as a corner of the hull" : "";
    }

    /** A tour that got shorter is explained by the constraint that forced the part before. */
    private Sentence reason(Arc arc) {
        String must = part.total() > 0 ? "must" : "had to";
        if (part.kind() == CostPart.Kind.LEG) {
            return format(": the nearer {} {} follow {}", name(arc.child()), must, name(arc.parent()));
        }
        return part.node().equals(OptionalInt.of(arc.child()))
                ? format(": it {} follow {}", must, name(arc.parent()))
                : format(": it {} precede {}", must, name(arc.child()));
    }

    private String was() {
        return digits().apply(part.wasCost());
    }

    private String now() {
        return digits().apply(part.nowCost());
    }

    private DoubleFunction<String> digits() {
        return Rounding.apart(Numbers::grouped, part.wasCost(), part.nowCost());
    }

    private Sentence name(int node) {
        return Sentence.nameAmongCosts(part.nodes().later(), node);
    }
}
