package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.Optional;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Score;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** What is said of one insertion: where its node may go, what it costs there, and what a constraint forbids. */
public record InsertionWords(Step step) {
    /** Finding a tie between nodes means ranking them all, which above this size is too slow to do for every frame. */
    private static final int MOST_NODES_RANKED = 1_000;

    /** Returns the name of the score by which a node's edges are compared: "ratio" or "detour". */
    public String edgeScoreName() {
        return step.rule().picksEdgeByRatio() ? "ratio" : "detour";
    }

    /** An insertion's edge score, worked out: "(27 + 117) / 114 = 1.263". */
    public Sentence edgeScore(Insertion insertion) {
        return step.rule().picksEdgeByRatio() ? ratio(insertion) : detour(insertion);
    }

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
        Sentence score = format("{} its {} is {}", between(chosen), edgeScoreName(), edgeScore(chosen));
        Sentence lowest = lowest(new Ties(step).ofEdges(), ", the lowest of any edge.");
        return format("The depot is no corner, so it goes in first. {}{}{}", score, lowest, opens);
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
    public Sentence whatIf(int node) {
        if (!step.ready(node)) {
            return format("{} cannot go in yet: it {}.", name(node), waiting(node));
        }
        Insertion best = step.best(node);
        Insertion chosen = step.chosen();
        Score own = Scores.ofNode(step.rule(), best);
        Score lowest = Scores.ofNode(step.rule(), chosen);
        // The node's own score has been given already, but perhaps with too few decimals to show the difference.
        String against = own.text().equals(lowest.text()) ? " against " + own.textBeside(lowest) : "";
        String outcome = own.ties(lowest)
                ? "the same, and wins the tie by "
                        + new Ties(step).against(best, step.rule()::nodeScore).words()
                : lowest.textBeside(own) + against + ", and goes in first";
        Sentence loses = format(", its best. But {} has {}.", name(chosen.node()), outcome);
        return validSegment(node).then(price(best)).then(loses).then(forbidden(best));
    }

    /** Why a node is not ready: "waits for 12". */
    public Sentence waiting(int node) {
        Sentence awaited = Sentence.names(step.instance(), step.waitsFor(node));
        return format("waits for {}", awaited.named().isEmpty() ? "the depot" : awaited);
    }

    /** Why an edge is outside a node's valid segment: "before its parent 12". */
    public Sentence wrongSide(int node) {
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
            return format(template, between(insertion), Rounding.detour(insertion), ratio(insertion));
        }
        return format(" {} its {} is {}", between(insertion), edgeScoreName(), edgeScore(insertion));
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

    /** Works an insertion's ratio out, as in "(27 + 117) / 114 = 1.263". */
    public static Sentence ratio(Insertion insertion) {
        String template = insertion.edge() == 0 ? "({}) / {}, which counts as {}" : "({}) / {} = {}";
        return format(template, newEdges(insertion), oldEdge(insertion), Numbers.ratio(insertion.ratio()));
    }

    /** Works an insertion's detour out, as in "27 + 117 − 114 = 30". */
    public static Sentence detour(Insertion insertion) {
        return format("{} − {} = {}", newEdges(insertion), oldEdge(insertion), Rounding.detour(insertion));
    }

    private static Sentence newEdges(Insertion insertion) {
        return format("{} + {}", Sentence.newCost(insertion.in()), Sentence.newCost(insertion.out()));
    }

    private static Sentence oldEdge(Insertion insertion) {
        return Sentence.of(Numbers.grouped(insertion.edge()), Sentence.Tone.OLD_EDGE);
    }
}
