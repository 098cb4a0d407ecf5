package org.achci.ui.steps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.paint.HitMap;
import org.achci.figure.scene.AchciWalkthrough;
import org.achci.figure.scene.NearestWalkthrough;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Answer;
import org.achci.figure.story.Timeline;
import org.achci.problem.Tour;
import org.achci.solve.Step;
import org.achci.ui.canvas.Clicks;
import org.achci.ui.player.Player;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** Predict: each insertion is hidden until the learner has picked a node and an edge for it. */
public final class Prediction implements Clicks {
    /** A question that has been answered. */
    private record Outcome(Guess guess, Answer answer) {}

    private final Player player;
    private final Supplier<Optional<Walkthrough>> run;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private final Map<Integer, Outcome> outcomes = new HashMap<>();
    private final Set<Integer> seen = new HashSet<>();
    private Guess guess = Guess.NONE;
    private Tally tally = Tally.NONE;

    Prediction(Player player, Supplier<Optional<Walkthrough>> run) {
        this.player = player;
        this.run = run;
        OnChange.run(() -> guess = Guess.NONE, player.position());
        OnChange.run(
                () -> {
                    if (on.get()) {
                        forget(true);
                        // The insertion on show has been seen, so the first question is the next.
                        if (asking()) {
                            seen.add(player.position().get());
                        }
                        if (hasQuestions()) {
                            next();
                        }
                    }
                    changed.fire();
                },
                on);
    }

    public BooleanProperty on() {
        return on;
    }

    public Signal changed() {
        return changed;
    }

    /** Whether the current position is a question that is still open. */
    public boolean asking() {
        return asksAt(player.position().get());
    }

    boolean asksAt(int position) {
        return on.get()
                && !outcomes.containsKey(position)
                && !seen.contains(position)
                && (timeline()
                                .filter(line -> line.insertion(position).isPresent() && !line.placesDepot(position))
                                .isPresent()
                        || nearest()
                                .filter(nn -> nn.chooses(position + 1) && position > 0)
                                .isPresent());
    }

    private Optional<Timeline> timeline() {
        return run.get().filter(AchciWalkthrough.class::isInstance).map(achci -> ((AchciWalkthrough) achci).timeline());
    }

    private Optional<NearestWalkthrough> nearest() {
        return run.get().filter(NearestWalkthrough.class::isInstance).map(NearestWalkthrough.class::cast);
    }

    /** The nodes to choose from, with their labels. For NN a node is the whole answer. */
    Map<Integer, String> nodes() {
        IntStream nodes = question()
                .map(Step::outside)
                .or(() -> nearest()
                        .filter(nn -> asking())
                        .map(nn -> nn.unvisited(player.position().get())))
                .orElseGet(IntStream::empty);
        return nodes.boxed()
                .collect(Collectors.toMap(
                        node -> node,
                        node -> run.get().orElseThrow().instance().label(node),
                        (one, other) -> one,
                        TreeMap::new));
    }

    Optional<Step> question() {
        return asking() ? timeline().flatMap(line -> line.step(player.position().get())) : Optional.empty();
    }

    /** How the question at the current position was answered. */
    Optional<Answer> answer() {
        return outcome().map(Outcome::answer);
    }

    /** The wrong guess that was made at the current position. */
    Optional<Guess> miss() {
        return outcome().filter(outcome -> !outcome.answer().right()).map(Outcome::guess);
    }

    private Optional<Outcome> outcome() {
        return Optional.ofNullable(outcomes.get(player.position().get())).filter(outcome -> on.get());
    }

    /** The summing up, at the end of the run. */
    Optional<String> summary() {
        if (!hasQuestions()) {
            return Optional.of("Predict works with ACHCI and with nearest neighbour.");
        }
        boolean ended = player.position().get() == player.last().get();
        return run.get()
                .filter(each -> ended && (tally.asked() > 0 || !anyOpen()))
                .map(each -> timeline()
                        .map(line -> tally.summary(line.trace().method().rule()))
                        .orElse("You had " + tally.score() + "."));
    }

    /** Whether the run is of a kind that can be predicted, as far as is known. */
    boolean hasQuestions() {
        return run.get().isEmpty() || timeline().isPresent() || nearest().isPresent();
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
            changed.fire();
        }
    }

    /** Judges the guess, and then shows what the method does. */
    void check() {
        int position = player.position().get();
        question()
                .filter(step -> guess.whole())
                .ifPresent(step -> settle(
                        Answer.to(step, guess.node(), guess.edge()),
                        !step.ready(guess.node()) || !step.valid(guess.node(), guess.edge())));
        nearest()
                .filter(nn -> asking() && guess.node() != Guess.MISSING)
                .ifPresent(nn -> settle(nn.judge(position, guess.node()), !nn.allows(position, guess.node())));
    }

    private void settle(Answer answer, boolean forbidden) {
        outcomes.put(player.position().get(), new Outcome(guess, answer));
        tally = tally.plus(answer.right(), forbidden);
        player.animateTo(player.position().get());
        changed.fire();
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
        outcomes.clear();
        seen.clear();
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
        if (nearest().isPresent() && nodes().containsKey(spot.node())) {
            pick(spot.node(), Guess.MISSING);
            check();
        }
        question().ifPresent(step -> {
            if (spot.node() != HitMap.NONE && step.isOutside(spot.node())) {
                pick(spot.node(), Guess.MISSING);
            } else if (guess.node() != Guess.MISSING && edgeAt(step, spot) != Guess.MISSING) {
                pick(guess.node(), edgeAt(step, spot));
                check();
            }
        });
    }

    @Override
    public void onHover(HitMap.Spot spot) {
        if (guess.node() != Guess.MISSING) {
            question()
                    .map(step -> edgeAt(step, spot))
                    .filter(edge -> edge != Guess.MISSING)
                    .ifPresent(edge -> pick(guess.node(), edge));
        }
    }

    private int edgeAt(Step step, HitMap.Spot spot) {
        Tour walk = step.walk();
        // By keyboard, a node of the subtour stands for the edge that leaves it.
        int edge = spot.edge() != HitMap.NONE ? spot.edge() : walk.placeOf(spot.node());
        if (edge < 0 || edge >= walk.size() - 1) {
            return Guess.MISSING;
        }
        // On the map, a ring of two has two edges in one place. The better for the picked node is meant.
        boolean twofold = spot.onMap()
                && spot.edge() != HitMap.NONE
                && walk.size() == 3
                && !step.instance().open()
                && step.ready(guess.node());
        return twofold ? walk.placeOf(step.best(guess.node()).from()) : edge;
    }
}
