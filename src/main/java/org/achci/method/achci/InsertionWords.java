package org.achci.method.achci;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** What is said of one insertion: where its node may go, what it costs there, and what a constraint forbids. */
public record InsertionWords(Step step) {
    /** Finding a tie between nodes means ranking them all, which above this size is too slow to do for every frame. */
    private static final int MOST_NODES_RANKED = 1_000;

    /** "ratio" or "detour": what a node's edges are compared by. */
    public String edgeScoreName() {
        return step.rule().picksEdgeByRatio() ? "ratio" : "detour";
    }

    /** An insertion's edge score, worked out: "(27 + 117) / 114 = 1.263". */
    public Sentence edgeScore(Insertion insertion) {
        return step.rule().picksEdgeByRatio() ? ratio(insertion) : detour(insertion);
    }

    Sentence chosen() {
        Insertion chosen = step.chosen();
        if (step.placesDepot()) {
            Sentence opens = step.instance().open()
                    ? Sentence.of("The subtour opens there, into a path that ends at ")
                            .then(name(step.instance().end()))
                            .then(".")
                    : Sentence.of("The subtour is now read from there.");
            return Sentence.of("The depot is no corner, so it goes in first. ")
                    .then(between(chosen))
                    .then(" its " + edgeScoreName() + " is ")
                    .then(edgeScore(chosen))
                    .then(edgeTie()
                            .map(tie -> Sentence.of(", the lowest.").then(tie))
                            .orElse(Sentence.of(", the lowest of any edge.")))
                    .then(" ")
                    .then(opens);
        }
        return validSegment(chosen.node())
                .then(" ")
                .then(price(chosen))
                .then(lowest())
                .then(forbidden(chosen));
    }

    private Sentence lowest() {
        boolean ranked = step.instance().size() <= MOST_NODES_RANKED;
        Optional<Sentence> tie = ranked ? nodeTie().or(this::edgeTie) : edgeTie();
        return tie.map(words -> Sentence.of(", the lowest.").then(words))
                .orElse(Sentence.of(ranked ? ", the lowest of any node." : ", and no node's is lower."));
    }

    private Optional<Sentence> nodeTie() {
        return step.ranking(Progress.NONE).stream()
                .skip(1)
                .findFirst()
                .filter(rival -> step.rule().nodeScore(rival) == step.rule().nodeScore(step.chosen()))
                .map(rival -> Sentence.tie(name(rival.node()), settledBy(rival)));
    }

    private Optional<Sentence> edgeTie() {
        Insertion chosen = step.chosen();
        return IntStream.range(0, step.walk().size() - 1)
                .filter(edge -> step.valid(chosen.node(), edge))
                .mapToObj(edge -> step.price(chosen.node(), edge))
                .filter(rival -> !rival.equals(chosen)
                        && step.rule().edgeScore(rival) == step.rule().edgeScore(chosen))
                .min(Comparator.comparingDouble(Insertion::detour))
                .map(rival -> Sentence.tie(
                        Sentence.of("the edge from ")
                                .then(name(rival.from()))
                                .then(" to ")
                                .then(name(rival.to())),
                        settledBy(rival)));
    }

    private String settledBy(Insertion rival) {
        return rival.detour() > step.chosen().detour() ? "the lower detour" : Sentence.FILE_ORDER;
    }

    /** What another node outside the subtour could do instead. */
    public Sentence whatIf(int node) {
        if (!step.ready(node)) {
            return name(node).then(" cannot go in yet: it ").then(waiting(node)).then(".");
        }
        Insertion best = step.best(node);
        Insertion chosen = step.chosen();
        Rule rule = step.rule();
        String rival = rule.picksNodeByRatio() ? Numbers.ratio(chosen.ratio()) : Numbers.grouped(chosen.detour());
        return validSegment(node)
                .then(" ")
                .then(price(best))
                .then(", its best. But ")
                .then(name(chosen.node()))
                .then(
                        rule.nodeScore(best) == rule.nodeScore(chosen)
                                ? " has the same, and wins the tie by " + settledBy(best) + "."
                                : " has " + rival + ", and goes in first.")
                .then(forbidden(best));
    }

    /** Why a node is not ready: "waits for 12". */
    public Sentence waiting(int node) {
        return Sentence.of("waits for ")
                .then(
                        step.waitsFor(node).findAny().isPresent()
                                ? Sentence.names(step.instance(), step.waitsFor(node))
                                : Sentence.of("the depot"));
    }

    /** Why an edge is outside a node's valid segment: "before its parent 12". */
    public Sentence wrongSide(int node) {
        return Sentence.of(step.backwards() ? "after its child " : "before its parent ")
                .then(name(step.bound(node).orElseThrow()));
    }

    private Sentence validSegment(int node) {
        long count = step.prerequisites(node).count();
        if (count == 0) {
            return name(node)
                    .then(
                            step.instance().precedence().arcCount() == 0
                                    ? " may go on any edge."
                                    : " has no " + (step.backwards() ? "child" : "parent")
                                            + ", so every edge is valid.");
        }
        return name(node)
                .then(step.backwards() ? " must precede " : " must follow ")
                .then(Sentence.names(step.instance(), step.prerequisites(node)))
                .then(", so its valid segment " + (step.backwards() ? "ends " : "starts "))
                .then(
                        count == 1
                                ? Sentence.of("there")
                                : Sentence.of("at ").then(name(step.bound(node).orElseThrow())))
                .then(".");
    }

    private Sentence price(Insertion insertion) {
        return between(insertion)
                .then(
                        switch (step.rule()) {
                            case RATIO -> Sentence.of(" its ratio is ").then(ratio(insertion));
                            case DETOUR -> Sentence.of(" its detour is ").then(detour(insertion));
                            case TWO_STAGE ->
                                Sentence.of(" its detour is least, " + Numbers.grouped(insertion.detour())
                                                + ", and its ratio there is ")
                                        .then(ratio(insertion));
                        });
    }

    private Sentence forbidden(Insertion best) {
        return step.forbidden(best)
                .map(cheaper -> Sentence.of(" ")
                        .then(between(cheaper))
                        .then(" it would add " + Numbers.grouped(best.detour() - cheaper.detour())
                                + " less, but that is ")
                        .then(wrongSide(best.node()))
                        .then("."))
                .orElse(Sentence.NONE);
    }

    private Sentence between(Insertion insertion) {
        return Sentence.of("Between ")
                .then(name(insertion.from()))
                .then(" and ")
                .then(name(insertion.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(step.instance(), node);
    }

    public static Sentence ratio(Insertion insertion) {
        return Sentence.of("(")
                .then(newEdges(insertion))
                .then(") / ")
                .then(oldEdge(insertion))
                .then((insertion.edge() == 0 ? ", which counts as " : " = ") + Numbers.ratio(insertion.ratio()));
    }

    public static Sentence detour(Insertion insertion) {
        return newEdges(insertion)
                .then(" − ")
                .then(oldEdge(insertion))
                .then(" = " + Numbers.grouped(insertion.detour()));
    }

    private static Sentence newEdges(Insertion insertion) {
        return Sentence.of(Numbers.grouped(insertion.in()), Sentence.Tone.NEW_EDGE)
                .then(" + ")
                .then(Sentence.of(Numbers.grouped(insertion.out()), Sentence.Tone.NEW_EDGE));
    }

    private static Sentence oldEdge(Insertion insertion) {
        return Sentence.of(Numbers.grouped(insertion.edge()), Sentence.Tone.OLD_EDGE);
    }
}
