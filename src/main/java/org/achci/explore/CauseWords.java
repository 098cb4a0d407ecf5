package org.achci.explore;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Construction;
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
        List<Integer> was = cause.wasChoice();
        List<Integer> now = cause.nowChoice();
        if (now.size() == 2) {
            return Sentence.format(
                    "From {} the way now leads to {}, and not to {}.",
                    name(now.get(1)),
                    name(now.get(0)),
                    name(was.get(0)));
        }
        if (sameNode()) {
            return Sentence.format("{} now takes the edge {}, and not {}.", name(now.get(0)), edge(now), edge(was));
        }
        return was.get(1).equals(now.get(1))
                ? Sentence.format(
                        "{} now takes the edge {}, where {} did.", name(now.get(0)), edge(now), name(was.get(0)))
                : Sentence.format(
                        "{} now goes in next, on {}, where before {} did, on {}.",
                        name(now.get(0)),
                        edge(now),
                        name(was.get(0)),
                        edge(was));
    }

    private Sentence reason() {
        return rival(cause.wasChoice())
                .flatMap(loser -> rival(cause.nowChoice()).map(winner -> reason(loser, winner)))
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
    private Optional<Rival> rival(List<Integer> choice) {
        int node = choice.get(0);
        OptionalInt after = sameNode() ? OptionalInt.of(choice.get(1)) : OptionalInt.empty();
        Sentence whose = sameNode() ? Sentence.format("on {}", edge(choice)) : Sentence.format("of {}", name(node));
        return cause.was()
                .run()
                .score(cause.wasPosition(), node, after)
                .flatMap(was -> cause.now()
                        .run()
                        .score(cause.nowPosition(), node, after)
                        .map(now -> new Rival(whose, was, now)));
    }

    private boolean sameNode() {
        return cause.wasChoice().get(0).equals(cause.nowChoice().get(0));
    }

    private Sentence edge(List<Integer> choice) {
        return Sentence.format("{}–{}", name(choice.get(1)), name(choice.get(2)));
    }

    private Sentence name(int node) {
        return Sentence.name(instance(), node);
    }

    private Instance instance() {
        return cause.now().run().instance();
    }
}
