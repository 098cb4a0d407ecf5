package org.achci.ui.steps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.paint.Viewport;
import org.achci.figure.story.Answer;
import org.achci.figure.story.Timeline;
import org.achci.problem.Point;
import org.achci.solve.Step;
import org.achci.ui.canvas.Clicks;
import org.achci.ui.canvas.Editor;
import org.achci.ui.player.Player;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** Predict: each insertion is hidden until the learner has picked a node and an edge for it. */
public final class Prediction implements Clicks {
    static final int NO_EDGE = -1;
    private static final double REACH = 24;

    /** What has been picked so far. */
    record Guess(int node, int edge) {
        static final Guess NONE = new Guess(Editor.NO_NODE, NO_EDGE);
    }

    private final Player player;
    private final Supplier<Optional<Timeline>> timeline;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private final Map<Integer, Answer> answers = new HashMap<>();
    private Guess guess = Guess.NONE;
    private int right;
    private int asked;

    Prediction(Player player, Supplier<Optional<Timeline>> timeline) {
        this.player = player;
        this.timeline = timeline;
        OnChange.run(() -> guess = Guess.NONE, player.position());
        OnChange.run(
                () -> {
                    if (on.get()) {
                        forget(true);
                        // The insertion on show has been seen, so the first question is the next.
                        if (asking()) {
                            answers.put(player.position().get(), new Answer(true, ""));
                        }
                        next();
                    }
                    changed.fire();
                },
                on);
    }

    public BooleanProperty on() {
        return on;
    }

    Signal changed() {
        return changed;
    }

    /** Whether the current position is a question that is still open. */
    public boolean asking() {
        return asksAt(player.position().get());
    }

    boolean asksAt(int position) {
        return on.get()
                && !answers.containsKey(position)
                && timeline.get()
                        .filter(line -> line.insertion(position).isPresent() && !line.placesDepot(position))
                        .isPresent();
    }

    Optional<Step> question() {
        return asking()
                ? timeline.get().flatMap(line -> line.step(player.position().get()))
                : Optional.empty();
    }

    /** How the question at the current position was answered. */
    Optional<Answer> answer() {
        return Optional.ofNullable(answers.get(player.position().get()))
                .filter(answer -> !answer.reason().isEmpty());
    }

    Guess guess() {
        return guess;
    }

    String score() {
        return right + " of " + asked + " right";
    }

    void pick(int node, int edge) {
        if (!guess.equals(new Guess(node, edge))) {
            guess = new Guess(node, edge);
            changed.fire();
        }
    }

    /** Judges the guess, and then shows what the method does. */
    void check() {
        question()
                .filter(step -> guess.node() != Editor.NO_NODE && guess.edge() != NO_EDGE)
                .ifPresent(step -> {
                    Answer answer = Answer.to(step, guess.node(), guess.edge());
                    answers.put(player.position().get(), answer);
                    asked++;
                    right += answer.right() ? 1 : 0;
                    player.animateTo(player.position().get());
                    changed.fire();
                });
    }

    /** Goes on to the next open question, round to the start if need be, or to the end if none is left. */
    void next() {
        int count = player.last().get() + 1;
        player.seek(IntStream.rangeClosed(1, count)
                .map(ahead -> (player.position().get() + ahead) % count)
                .filter(this::asksAt)
                .findFirst()
                .orElse(count));
    }

    /** The answers were about another trace. The score stands, unless this is a fresh start. */
    void forget(boolean scoreToo) {
        answers.clear();
        guess = Guess.NONE;
        if (scoreToo) {
            right = 0;
            asked = 0;
        }
    }

    @Override
    public boolean takesClicks() {
        return asking();
    }

    @Override
    public boolean onNode(int node) {
        boolean outside = question().filter(step -> step.isOutside(node)).isPresent();
        if (outside) {
            pick(node, NO_EDGE);
        }
        return outside;
    }

    @Override
    public void onPoint(Point point, Viewport viewport) {
        OptionalInt edge = edgeAt(point, viewport);
        if (edge.isPresent()) {
            pick(guess.node(), edge.getAsInt());
            check();
        }
    }

    @Override
    public void onHover(Point point, Viewport viewport) {
        edgeAt(point, viewport).ifPresent(edge -> pick(guess.node(), edge));
    }

    /** A ring of two has two edges in one place. The better for the picked node is meant. */
    private OptionalInt edgeAt(Point point, Viewport viewport) {
        if (guess.node() == Editor.NO_NODE) {
            return OptionalInt.empty();
        }
        return question().stream()
                .flatMapToInt(step -> viewport.edgeAt(step.instance(), step.walk(), point, REACH).stream()
                        .map(edge -> step.walk().size() == 3 && !step.instance().open() && step.ready(guess.node())
                                ? step.walk().placeOf(step.best(guess.node()).from())
                                : edge))
                .findFirst();
    }
}
