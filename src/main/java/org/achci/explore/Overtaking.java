package org.achci.explore;

import static org.achci.figure.text.Sentence.format;

import java.util.function.DoubleFunction;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Score;

/** Tells how the scores of two choices changed, so that the one that lost before now wins. */
final class Overtaking {
    /** One of the two choices at a parting step, as a sentence names it, with its score before and now. */
    record Rival(Sentence whose, Score was, Score now) {}

    private final Rival loser;
    private final Rival winner;

    /** Has enough decimals to show which of the two was ahead, both before and now. */
    private final DoubleFunction<String> digits;

    Overtaking(Rival loser, Rival winner) {
        this.loser = loser;
        this.winner = winner;
        this.digits = Rounding.apart(
                winner.now().format(),
                loser.was().value(),
                winner.was().value(),
                loser.now().value(),
                winner.now().value());
    }

    Sentence sentence() {
        if (!changed(loser) && !changed(winner)) {
            return format(
                    " {} is {}, a tie as before, which is now settled the other way.",
                    subject(winner),
                    text(winner.now()));
        }
        Sentence moves = changed(loser) && changed(winner)
                ? format(" {}, and that {} {}.", course(loser), winner.whose(), change(winner))
                : changed(loser) ? passing(loser, winner) : passing(winner, loser);
        return moves.then(winner.now().ties(loser.now()) ? " It wins the tie." : "");
    }

    private Sentence passing(Rival moving, Rival still) {
        String where =
                moving.now().ties(still.now()) ? "level with" : moving.was().ties(still.was()) ? "away from" : "past";
        return format(" {}, {} the {} {}.", course(moving), where, text(still.now()), still.whose());
    }

    private Sentence course(Rival rival) {
        return format("{} {}", subject(rival), change(rival));
    }

    private static Sentence subject(Rival rival) {
        return format("The {} {}", rival.now().name(), rival.whose());
    }

    private String change(Rival rival) {
        return (rival.now().value() > rival.was().value() ? "rose" : "fell") + " from " + text(rival.was()) + " to "
                + text(rival.now());
    }

    private boolean changed(Rival rival) {
        return !rival.was().ties(rival.now()) && !text(rival.was()).equals(text(rival.now()));
    }

    private String text(Score score) {
        return digits.apply(score.value());
    }
}
