package org.achci.ui.steps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.compose.HitMap;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.ui.canvas.ClickHandler;
import org.achci.ui.player.Player;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/** Predict: each step is hidden until the learner has guessed it, or has asked to see it. */
public final class Prediction implements ClickHandler {
    /** A question that has been answered. */
    private record Outcome(Guess guess, Answer answer) {}

    private final Player player;
    private final Supplier<Optional<Walkthrough>> run;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final Runnable onChange;
    private final Map<Integer, Outcome> outcomes = new HashMap<>();

    /** The positions at which the method's own step has been shown. */
    private final Set<Integer> revealed = new HashSet<>();

    private Guess guess = Guess.NONE;
    private Tally tally = Tally.NONE;

    Prediction(Player player, Supplier<Optional<Walkthrough>> run, Runnable onChange) {
        this.onChange = onChange;
        this.player = player;
        this.run = run;
        OnChange.of(player.position()).run(this::moved);
        OnChange.of(on).run(this::switched);
    }

    public BooleanProperty on() {
        return on;
    }

    public Command command() {
        return Command.toggle("_Predict each step", on).on("P");
    }

    /** Whether the current position is a question that is still open. */
    public boolean asking() {
        return asksAt(position());
    }

    boolean asksAt(int position) {
        return hidden(position).isPresent() && !outcomes.containsKey(position);
    }

    /** The question at the current position, while it is open. */
    Optional<Question> question() {
        return hidden(position()).filter(question -> asking());
    }

    /** Whether the step at the current position is hidden, behind its question or behind a wrong guess. */
    public boolean hiding() {
        return hidden(position()).isPresent();
    }

    /** Returns a function that makes the picture and text shown instead of the hidden step. Any thread may call it. */
    Optional<Function<Instance, StepOverlay>> aside() {
        Guess picked = guess;
        Optional<Outcome> wrong = outcome();
        String lead = hiding()
                ? run.get()
                        .map(known -> Question.freshStartAt(known, position()))
                        .orElse("")
                : "";
        return hidden(position())
                .map(question -> drawn -> wrong.isPresent()
                        ? new StepOverlay(
                                "Your guess",
                                Sentence.of("This is your guess, and not the method's choice."),
                                question.mistake(wrong.get().guess(), drawn))
                        : StepOverlay.asking(question, picked, drawn).after(lead));
    }

    /** Returns the verdict on the current guess. While it can be tried again, the verdict does not name the better choice. */
    Optional<Answer> answer() {
        return outcome()
                .map(Outcome::answer)
                .map(answer -> hidden(position())
                        .filter(question -> answer.kind() == Answer.Kind.WORSE)
                        .map(question -> Answer.worse(
                                "That is allowed, but it is not the best. Look for " + question.hint() + "."))
                        .orElse(answer));
    }

    /** Returns the score in words at the end of the run, or the reason why the run has nothing to predict. */
    Optional<String> summary() {
        if (!hasQuestions()) {
            return Optional.of("This run has no step to predict. Predict asks which node a method takes next.");
        }
        return position() == player.last().get() && tally.asked() > 0 ? Optional.of(tally.summary()) : Optional.empty();
    }

    /** Whether the run has anything to predict, or may have once it is solved. */
    boolean hasQuestions() {
        Walkthrough known = run.get().orElse(null);
        return known == null
                || IntStream.range(0, known.last())
                        .anyMatch(at -> known.step(at).question().isPresent());
    }

    boolean anyOpen() {
        return IntStream.rangeClosed(0, player.last().get()).anyMatch(this::asksAt);
    }

    Guess guess() {
        return guess;
    }

    public Tally tally() {
        return tally;
    }

    void pick(int node, int edge) {
        if (!guess.equals(new Guess(node, edge))) {
            guess = new Guess(node, edge);
            onChange.run();
        }
    }

    /** Whether the guess is complete: it has a node and, if the question needs one, an edge. */
    boolean whole() {
        Predicate<Question> edgeSettled =
                question -> guess.edge() != Guess.MISSING || question.walk().size() == 0;
        return guess.node() != Guess.MISSING && question().filter(edgeSettled).isPresent();
    }

    /** Judges the guess. A right one is followed by the method's step, and a wrong one stays on show. */
    void check() {
        question().filter(question -> whole()).ifPresent(question -> {
            Answer answer = question.judge(guess);
            outcomes.put(position(), new Outcome(guess, answer));
            tally = tally.plus(answer, question.hint());
            if (answer.right()) {
                reveal();
            }
            onChange.run();
        });
    }

    /** Asks the question again after a wrong guess. Each try counts in the score. */
    void retry() {
        outcomes.remove(position());
        guess = Guess.NONE;
        onChange.run();
    }

    /** Shows the method's own step, and returns whether it was hidden. */
    boolean reveal() {
        boolean wasHidden = hiding();
        if (wasHidden) {
            revealed.add(position());
            player.animateTo(position());
            onChange.run();
        }
        return wasHidden;
    }

    /** Goes to the next open question, wrapping round to the start, or to the end if none is left. */
    void next() {
        int count = player.last().get() + 1;
        IntStream onwards = IntStream.rangeClosed(1, count).map(ahead -> (position() + ahead) % count);
        player.seek(onwards.filter(this::asksAt).findFirst().orElse(count));
    }

    /** Forgets the answers because the run has changed. The score is kept unless {@code scoreToo} is set. */
    void forget(boolean scoreToo) {
        outcomes.clear();
        revealed.clear();
        guess = Guess.NONE;
        if (scoreToo) {
            tally = Tally.NONE;
        }
    }

    @Override
    public boolean takesClicks(int panel) {
        return asking();
    }

    @Override
    public void onClick(HitMap.Spot spot) {
        question().ifPresent(question -> {
            if (question.nodes().anyMatch(node -> node == spot.node())) {
                pick(spot.node(), Guess.MISSING);
                check();
            } else if (edgeAt(question, spot) != Guess.MISSING) {
                pick(guess.node(), edgeAt(question, spot));
                check();
            }
        });
    }

    @Override
    public void onHover(HitMap.Spot spot) {
        int edge = question().map(question -> edgeAt(question, spot)).orElse(Guess.MISSING);
        if (edge != Guess.MISSING) {
            pick(guess.node(), edge);
        }
    }

    private int edgeAt(Question question, HitMap.Spot spot) {
        Tour walk = question.walk();
        // By keyboard, a node of the subtour stands for the edge that leaves it.
        int edge = spot.edge() != HitMap.NONE ? spot.edge() : walk.placeOf(spot.node());
        if (guess.node() == Guess.MISSING || edge < 0 || edge >= walk.size() - 1) {
            return Guess.MISSING;
        }
        // The two edges of a two-node subtour overlap on the map, so assume that the better one was meant.
        boolean overlapping =
                spot.onMap() && spot.edge() != HitMap.NONE && walk.size() == 3 && walk.node(0) == walk.last();
        IntFunction<Answer.Kind> verdict =
                each -> question.judge(new Guess(guess.node(), each)).kind();
        return overlapping && verdict.apply(1 - edge).compareTo(verdict.apply(edge)) < 0 ? 1 - edge : edge;
    }

    /** A picture has the outcome of all the steps before it, so those can no longer be guessed. */
    private void moved() {
        guess = Guess.NONE;
        if (on.get()) {
            IntStream.range(0, position()).forEach(revealed::add);
        }
    }

    private void switched() {
        if (on.get()) {
            forget(true);
            // The step on show has been seen, so the first question is the next.
            revealed.add(position());
            if (hasQuestions()) {
                next();
            }
        }
        onChange.run();
    }

    private Optional<Question> hidden(int position) {
        boolean hides = on.get() && !revealed.contains(position);
        return hides ? run.get().flatMap(known -> known.step(position).question()) : Optional.empty();
    }

    private Optional<Outcome> outcome() {
        return Optional.ofNullable(outcomes.get(position())).filter(outcome -> on.get());
    }

    private int position() {
        return player.position().get();
    }
}
