package org.achci.explore;

import static org.achci.figure.text.Sentence.format;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Score;
import org.achci.format.text.Numbers;
import org.achci.problem.Tour;

/** Puts a cause in words. The sentence names nodes by their numbers in the later instance. */
record CauseWords(Cause cause) {
    Sentence sentence() {
        return switch (cause.kind()) {
            case SAME -> Sentence.of(cause.now().name().subject() + " visits the nodes in the same order as before.");
            case DIRECTION -> direction();
            case STEP -> step();
            case HULL -> format("The runs start differently, and never meet: {}.", start());
        };
    }

    private Sentence direction() {
        Construction kept = cause.now().run().kept();
        Construction lost = cause.was().run().kept();
        double keptNow = kept.result().cost();
        double lostNow = cause.now().construction(lost.direction()).result().cost();
        double keptWas = cause.was().construction(kept.direction()).result().cost();
        double lostWas = lost.result().cost();
        DoubleFunction<String> cost = Rounding.apart(Numbers::grouped, keptNow, lostNow, keptWas, lostWas);
        return format(
                "The other direction wins{}. {} now costs {} against {}, where it cost {} against {}.",
                Rounding.ties(keptNow, lostNow) ? " the tie" : "",
                kept.title(),
                cost.apply(keptNow),
                cost.apply(lostNow),
                cost.apply(keptWas),
                cost.apply(lostWas));
    }

    private Sentence start() {
        Construction kept = cause.now().run().kept();
        Construction earlier = cause.was().construction(kept.direction()).renumbered(cause.nodes()::now);
        if (Cause.sameHull(earlier, kept)) {
            Tour walk = kept.firstSubtour();
            return format("the depot now lies between {} and {}", name(walk.node(walk.size() - 2)), name(walk.node(1)));
        }
        Tour was = earlier.hull().orElseThrow().nodes();
        Tour now = kept.hull().orElseThrow().nodes();
        return Stream.of(onlyIn(now, was, "now"), onlyIn(was, now, "no longer"))
                .flatMap(Optional::stream)
                .reduce((one, other) -> format("{}, and {}", one, other))
                .orElse(Sentence.of("the corners of the hull come in another order"));
    }

    private Optional<Sentence> onlyIn(Tour one, Tour other, String when) {
        BitSet elsewhere = other.asSet();
        int[] nodes = one.nodes().filter(node -> !elsewhere.get(node)).toArray();
        String template = nodes.length == 1 ? "{} is {} a corner of the hull" : "{} are {} corners of the hull";
        return nodes.length == 0
                ? Optional.empty()
                : Optional.of(format(template, Sentence.names(cause.nodes().later(), IntStream.of(nodes)), when));
    }

    private Sentence step() {
        Placement was = cause.wasStep().placement().renumbered(cause.nodes()::now);
        Placement now = cause.nowStep().placement();
        boolean sameNode = was.node() == now.node();
        Optional<Sentence> reason = rival(was, sameNode)
                .flatMap(loser -> rival(now, sameNode).map(winner -> new Overtaking(loser, winner).sentence()));
        return choice(was, now).then(reason.orElse(Sentence.NONE));
    }

    private Sentence choice(Placement was, Placement now) {
        return now.inserts()
                ? insertions(was, now)
                : format(
                        "From {} the way now leads to {}, and not to {}.",
                        name(now.from()),
                        name(now.node()),
                        name(was.node()));
    }

    private Sentence insertions(Placement was, Placement now) {
        if (now.from() == now.to()) {
            return format("{} now goes in first, where {} did.", name(now.node()), name(was.node()));
        }
        if (was.node() == now.node()) {
            return format("{} now takes the edge {}, and not {}.", name(now.node()), edge(now), edge(was));
        }
        return was.from() == now.from()
                ? format("{} now takes the edge {}, where {} did.", name(now.node()), edge(now), name(was.node()))
                : format(
                        "{} now goes in next, on {}, where before {} did, on {}.",
                        name(now.node()),
                        edge(now),
                        name(was.node()),
                        edge(was));
    }

    /** Two nodes are compared by their own scores, and two edges for one node by its score on each. */
    private Optional<Overtaking.Rival> rival(Placement choice, boolean sameNode) {
        Matching nodes = cause.nodes();
        int node = choice.node();
        if (sameNode && choice.inserts()) {
            return rival(
                    format("on {}", edge(choice)),
                    cause.wasStep().edgeScore(nodes.was(node), nodes.was(choice.from())),
                    cause.nowStep().edgeScore(node, choice.from()));
        }
        return rival(
                format("of {}", name(node)),
                cause.wasStep().nodeScore(nodes.was(node)),
                cause.nowStep().nodeScore(node));
    }

    private static Optional<Overtaking.Rival> rival(Sentence whose, Optional<Score> was, Optional<Score> now) {
        return was.flatMap(earlier -> now.map(later -> new Overtaking.Rival(whose, earlier, later)));
    }

    private Sentence edge(Placement insert) {
        return format("{}–{}", name(insert.from()), name(insert.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(cause.nodes().later(), node);
    }
}
