package org.achci.explore;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Choice;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Score;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** Puts a cause in words, with the scores that decided it. */
record CauseWords(Cause cause) {
    /** One of the two choices at a parting step, as a sentence names it, with its score before and now. */
    private record Rival(Sentence whose, Score was, Score now) {
        boolean changed() {
            return !was.text().equals(now.text());
        }
    }

    Sentence sentence() {
        return switch (cause.kind()) {
            case SAME -> Sentence.of(cause.now().name().subject() + " visits the nodes in the same order as before.");
            case DIRECTION -> direction();
            case STEP -> choice().then(reason());
            case HULL -> hull();
        };
    }

    private Sentence direction() {
        Construction kept = cause.now().run().kept();
        Construction lost = cause.was().run().kept();
        return Sentence.format(
                "The other direction wins. {} now costs {} against {}, where it cost {} against {}.",
                kept.title(),
                kept.result().cost(),
                cause.now().construction(lost.direction()).result().cost(),
                cause.was().construction(kept.direction()).result().cost(),
                lost.result().cost());
    }

    private Sentence hull() {
        Construction kept = cause.now().run().kept();
        Tour was = cause.was().construction(kept.direction()).firstSubtour();
        Tour now = kept.firstSubtour();
        Optional<Sentence> corners = Stream.of(onlyIn(now, was, "now"), onlyIn(was, now, "no longer"))
                .flatMap(Optional::stream)
                .reduce((one, other) -> Sentence.format("{}, and {}", one, other));
        return Sentence.format(
                "The runs start differently, and never meet: {}.", corners.orElseGet(() -> order(was, now)));
    }

    private Optional<Sentence> onlyIn(Tour one, Tour other, String when) {
        BitSet elsewhere = other.asSet();
        int[] nodes = one.nodes().filter(node -> !elsewhere.get(node)).toArray();
        Sentence names = Sentence.names(instance(), IntStream.of(nodes));
        return Optional.of(Sentence.format(
                        nodes.length == 1 ? "{} is {} a corner of the hull" : "{} are {} corners of the hull",
                        names,
                        when))
                .filter(words -> nodes.length > 0);
    }

    private Sentence order(Tour was, Tour now) {
        Tour corners = now.slice(1, now.size() - 1);
        return was.slice(1, was.size() - 1).readFrom(corners.node(0)).equals(corners)
                ? Sentence.format("the depot now lies between {} and {}", name(corners.last()), name(corners.node(0)))
                : Sentence.of("the corners of the hull come in another order");
    }

    private Sentence choice() {
        Choice was = cause.wasStep().choice();
        Choice now = cause.nowStep().choice();
        if (was instanceof Choice.Insert earlier && now instanceof Choice.Insert later) {
            return insertions(earlier, later);
        }
        return now instanceof Choice.Leg leg
                ? Sentence.format(
                        "From {} the way now leads to {}, and not to {}.",
                        name(leg.from()),
                        name(leg.node()),
                        name(was.node()))
                : Sentence.format("{} now comes next, where {} did.", name(now.node()), name(was.node()));
    }

    private Sentence insertions(Choice.Insert was, Choice.Insert now) {
        if (was.node() == now.node()) {
            return Sentence.format("{} now takes the edge {}, and not {}.", name(now.node()), edge(now), edge(was));
        }
        return was.from() == now.from()
                ? Sentence.format(
                        "{} now takes the edge {}, where {} did.", name(now.node()), edge(now), name(was.node()))
                : Sentence.format(
                        "{} now goes in next, on {}, where before {} did, on {}.",
                        name(now.node()),
                        edge(now),
                        name(was.node()),
                        edge(was));
    }

    private Sentence reason() {
        return rival(cause.wasStep().choice())
                .flatMap(loser -> rival(cause.nowStep().choice()).map(winner -> reason(loser, winner)))
                .orElse(Sentence.NONE);
    }

    private Sentence reason(Rival loser, Rival winner) {
        if (!loser.changed() && !winner.changed()) {
            return Sentence.format(
                    " {} is {}, and a difference too small to print decides.",
                    subject(winner),
                    winner.now().text());
        }
        Sentence moves = loser.changed() && winner.changed()
                ? Sentence.format(" {}, and that {} {}.", course(loser), winner.whose(), change(winner))
                : overtaking(loser.changed() ? loser : winner, loser.changed() ? winner : loser);
        return moves.then(winner.now().value() == loser.now().value() ? " It wins the tie." : "");
    }

    private Sentence overtaking(Rival moving, Rival still) {
        boolean level = moving.now().value() == still.now().value();
        boolean wasLevel = moving.was().value() == still.was().value();
        return Sentence.format(
                " {}, {} the {} {}.",
                course(moving),
                level ? "level with" : wasLevel ? "away from" : "past",
                still.now().text(),
                still.whose());
    }

    private Sentence course(Rival rival) {
        return Sentence.format("{} {}", subject(rival), change(rival));
    }

    private static Sentence subject(Rival rival) {
        return Sentence.format("The {} {}", rival.now().name(), rival.whose());
    }

    private static String change(Rival rival) {
        return (rival.now().value() > rival.was().value() ? "rose" : "fell") + " from "
                + rival.was().text() + " to " + rival.now().text();
    }

    /** Two nodes are compared by their own scores, and two edges for one node by its score on each. */
    private Optional<Rival> rival(Choice choice) {
        boolean sameNode =
                cause.wasStep().choice().node() == cause.nowStep().choice().node();
        if (sameNode && choice instanceof Choice.Insert insert) {
            return rival(Sentence.format("on {}", edge(insert)), step -> step.edgeScore(insert.node(), insert.from()));
        }
        return rival(Sentence.format("of {}", name(choice.node())), step -> step.nodeScore(choice.node()));
    }

    private Optional<Rival> rival(Sentence whose, Function<Decision, Optional<Score>> score) {
        return score.apply(cause.wasStep())
                .flatMap(was -> score.apply(cause.nowStep()).map(now -> new Rival(whose, was, now)));
    }

    private Sentence edge(Choice.Insert insert) {
        return Sentence.format("{}–{}", name(insert.from()), name(insert.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(instance(), node);
    }

    private Instance instance() {
        return cause.now().run().instance();
    }
}
