package org.achci.explore;

import static org.achci.figure.text.Sentence.format;

import java.util.Optional;
import java.util.OptionalInt;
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
        // Beside two costs, a bare number would be read as a third.
        String label = name.chars().allMatch(Character::isDigit) ? "node " + name : name;
        String subject = switch (part.kind()) {
            case HULL -> "hull is ";
            case DETOUR -> label + " adds ";
            case LEG -> "leg to " + label + " is ";
        };
        return subject + now().text() + ", was " + was().text();
    }

    private Sentence change() {
        if (part.kind() == CostPart.Kind.HULL) {
            return format("The hull is now {} long, where it was {}", now(), was());
        }
        Sentence name = part.node().isPresent()
                ? name(part.node().getAsInt())
                : Sentence.of(part.label().orElseThrow(), Sentence.Tone.BOLD);

        if (part.kind() == CostPart.Kind.LEG) {
            if (part.now().isEmpty()) {
                return format("The leg to {} is gone, and it cost {}", name, was());
            }
            return part.was().isEmpty()
                    ? format("The leg to {} is new, and costs {}", name, now())
                    : format("The leg to {} now costs {}, where it cost {}", name, now(), was());
        }
        if (part.node().isEmpty()) {
            return format("{} is gone, and it added {}", name, was());
        }
        int node = part.node().getAsInt();
        Matching nodes = part.nodes();
        return nodes.was(node) < 0
                ? format("{} is new, and adds {}", name, now())
                : format(
                        "{} now adds {}{}, where it added {}{}",
                        name,
                        now(),
                        corner(part.now(), nodes.later(), node),
                        was(),
                        corner(part.was(), nodes.earlier(), nodes.was(node)));
    }

    /** Only a corner of the hull and the ends of the tour have no detour. */
    private String corner(Optional<CostPart> detour, Instance instance, int node) {
        return detour.isEmpty() && node != instance.depot() && node != instance.end() ? " as a corner of the hull" : "";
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

    private Sentence was() {
        return cost(part.wasCost());
    }

    private Sentence now() {
        return cost(part.nowCost());
    }

    private Sentence cost(double cost) {
        return Sentence.of(
                Rounding.apart(Numbers::grouped, part.wasCost(), part.nowCost()).apply(cost));
    }

    private Sentence name(int node) {
        return Sentence.name(part.nodes().later(), node);
    }
}
