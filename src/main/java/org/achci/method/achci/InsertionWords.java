package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** What is said of one insertion: where its node may go, what it costs there, and what a constraint forbids. */
record InsertionWords(Step step) {
    /** Finding a tie between nodes means ranking them all, which above this size is too slow to do for every frame. */
    private static final int MOST_NODES_RANKED = 1_000;

    Sentence chosen() {
        Insertion chosen = step.chosen();
        if (!step.placesDepot()) {
            return validSegment(chosen.node())
                    .then(price(chosen))
                    .then(lowest())
                    .then(forbidden(chosen));
        }
        Instance instance = step.instance();
        Sentence opens = instance.open()
                ? format(" The subtour opens there, into a path that ends at {}.", name(instance.end()))
                : Sentence.of(" From the next step on, the subtour is read from there.");

        Sentence lowest = lowest(new Ties(step).ofEdges(), ", the lowest of any edge.");
        return format("The depot is no corner, so it goes in first. {}{}{}", edgeScore(chosen), lowest, opens);
    }

    private Sentence lowest() {
        Ties ties = new Ties(step);
        return step.instance().size() <= MOST_NODES_RANKED
                ? lowest(ties.ofNodes().or(ties::ofEdges), ", the lowest of any node.")
                : lowest(ties.ofEdges(), ", and no node's is lower.");
    }

    private static Sentence lowest(Optional<Sentence> tie, String withoutTie) {
        return tie.map(Sentence.of(", the lowest.")::then).orElse(Sentence.of(withoutTie));
    }

    /** What another node outside the subtour could do instead. */
    Sentence whatIf(int node) {
        if (!step.ready(node)) {
            return format("{} cannot go in yet: it {}.", name(node), waiting(node));
        }
        Insertion best = step.best(node);
        Insertion chosen = step.chosen();
        Score score = Score.ofNodes(step.rule());
        double own = score.of(best);
        double lowest = score.of(chosen);
        DoubleFunction<String> digits = Rounding.apart(score.digits(), own, lowest);
        // The node's own score has been given already, but perhaps with too few decimals to show the difference.
        String against = digits.apply(own).equals(score.digits().apply(own)) ? "" : " against " + digits.apply(own);
        String outcome = Rounding.ties(own, lowest)
                ? "the same, and wins the tie by "
                        + new Ties(step).against(best, step.rule()::nodeScore).words()
                : digits.apply(lowest) + against + ", and goes in first";
        Sentence loses = format(", its best. But {} has {}.", name(chosen.node()), outcome);
        return validSegment(node).then(price(best)).then(loses).then(forbidden(best));
    }

    /** Why a node is not ready: "waits for 12". Only a node that lacks a parent is said to wait. */
    Sentence waiting(int node) {
        Sentence awaited = Sentence.names(step.instance(), step.waitsFor(node));
        return awaited.named().isEmpty() ? Sentence.of("comes after the depot") : format("waits for {}", awaited);
    }

    /** Why an edge is outside a node's valid segment: "before its parent 12". */
    Sentence wrongSide(int node) {
        return format(step.backwards() ? "after its child {}" : "before its parent {}", bound(node));
    }

    private Sentence validSegment(int node) {
        long count = step.prerequisites(node).count();
        if (count == 0) {
            return step.instance().precedence().arcCount() == 0
                    ? format("{} may go on any edge.", name(node))
                    : format("{} has no {}, so every edge is valid.", name(node), step.prerequisiteRole());
        }
        String template = step.backwards()
                ? "{} must precede {}, so its valid segment ends {}."
                : "{} must follow {}, so its valid segment starts {}.";
        Sentence others = Sentence.names(step.instance(), step.prerequisites(node));
        return format(template, name(node), others, count == 1 ? "there" : format("at {}", bound(node)));
    }

    private Sentence bound(int node) {
        return name(step.bound(node).orElseThrow());
    }

    private Sentence price(Insertion insertion) {
        if (step.rule() == Rule.TWO_STAGE) {
            String template = " {} its detour is least, {}, and its ratio there is {}";
            return format(template, between(insertion), Rounding.detour(insertion), Score.RATIO.workedOut(insertion));
        }
        return format(" {}", edgeScore(insertion));
    }

    private Sentence edgeScore(Insertion insertion) {
        Score score = Score.ofEdges(step.rule());
        return format("{} its {} is {}", between(insertion), score, score.workedOut(insertion));
    }

    private Sentence forbidden(Insertion best) {
        String template = " {} it would add {} less, but that is {}.";
        return step.forbidden(best)
                .map(edge -> format(template, between(edge), best.detour() - edge.detour(), wrongSide(best.node())))
                .orElse(Sentence.NONE);
    }

    private Sentence between(Insertion insertion) {
        return insertion.from() == insertion.to()
                ? format("Beside {}", name(insertion.from()))
                : format("Between {} and {}", name(insertion.from()), name(insertion.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(step.instance(), node);
    }
}
