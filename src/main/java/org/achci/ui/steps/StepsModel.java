package org.achci.ui.steps;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.paint.Painted;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Moment;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Term;
import org.achci.figure.story.Timeline;
import org.achci.problem.Instance;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** The position in the current trace, and the picture and words for it. */
public final class StepsModel implements Player.Script, Subject {
    private static final double WORDS_PER_SECOND = 4;
    private static final double FASTEST_WITH_CLOSE_UP = 1.5;
    private static final double LONGEST_PLAY_SECONDS = 45;

    private final Workspace workspace;
    private final Player player;
    private final Prediction prediction;
    private final Worker marker;
    private final ObjectProperty<Ruler> ruler = new SimpleObjectProperty<>(Ruler.BLANK);
    private final Signal stepChanged = new Signal();
    private final Signal pictureChanged = new Signal();
    private Optional<Timeline> timeline = Optional.empty();
    private Runnable onEnd = () -> {};

    /** Where the user is. It outlasts edits, which may make the timeline longer or shorter. */
    private Moment place = Moment.START;

    private boolean relocating;

    public StepsModel(Workspace workspace) {
        this.workspace = workspace;
        this.player = new Player(this, workspace.appearance().reducedMotion());
        this.prediction = new Prediction(player, () -> timeline);
        this.marker = workspace.jobs().worker("");
        OnChange.run(this::moved, player.position());
        OnChange.run(
                stepChanged::fire,
                prediction.changed(),
                player.playing(),
                player.stepsPerSecond(),
                workspace.live().solving());
        OnChange.run(
                pictureChanged::fire,
                stepChanged,
                player.phase(),
                workspace.heat().map());
        OnChange.run(this::markConstrainedSteps, workspace.document().dragging());
        OnChange.runNowToo(this::follow, workspace.live().shownProperty());
        OnChange.runNowToo(this::startAfresh, workspace.live().opened());
    }

    public Player player() {
        return player;
    }

    public Prediction prediction() {
        return prediction;
    }

    public Optional<Timeline> timeline() {
        return timeline;
    }

    public int position() {
        return player.position().get();
    }

    public ObservableValue<Ruler> ruler() {
        return ruler;
    }

    /** Fires when the words or the candidates may have changed. */
    public Signal stepChanged() {
        return stepChanged;
    }

    @Override
    public Signal pictureChanged() {
        return pictureChanged;
    }

    public void whenPlayedOut(Runnable action) {
        onEnd = action;
    }

    public void nextChild() {
        if (workspace.document().instance().precedence().arcCount() == 0) {
            workspace.messages().note("There are no children here, as there are no constraints.");
        } else {
            timeline.ifPresent(line -> player.animateTo(line.nextChild(position())));
        }
    }

    /** The current position, unless there is no solution. */
    public Optional<StepOnShow> onShow() {
        Instance instance = workspace.live().shown().instance();
        int pointed = workspace.editor().pointedAt().get();
        // After an answer the pointer is still on the canvas, and must not hide what it was an answer to.
        boolean exploring = !player.playing().get()
                && !workspace.document().dragging().get()
                && prediction.answer().isEmpty()
                && pointed < instance.size();
        Optional<Guess> question = Optional.of(prediction.guess()).filter(guess -> prediction.asking());
        return timeline.map(line -> new StepOnShow(
                line,
                instance,
                position(),
                player.phase().get(),
                exploring ? pointed : Editor.NO_NODE,
                question,
                prediction.miss()));
    }

    @Override
    public Supplier<List<Panel>> panels() {
        Instance instance = workspace.live().shown().instance();
        Optional<StepOnShow> step = onShow();
        List<Mark> heat = workspace.heat().marks(instance);
        return () -> step.map(StepOnShow::panels).orElseGet(() -> List.of(Panel.of(Picture.of(instance)))).stream()
                .map(panel -> panel.showing(panel.picture().with(heat)))
                .toList();
    }

    @Override
    public boolean hurried() {
        return player.playing().get() && player.stepsPerSecond().get() > FASTEST_WITH_CLOSE_UP;
    }

    @Override
    public boolean takesClicks(int panel) {
        return prediction.takesClicks(panel);
    }

    @Override
    public void onClick(Painted.Spot spot) {
        prediction.onClick(spot);
    }

    @Override
    public void onHover(Painted.Spot spot) {
        prediction.onHover(spot);
    }

    @Override
    public double secondsToRead(int position) {
        return timeline.map(line -> Stream.concat(
                                        Stream.of(new Narrator(line).sentence(position)),
                                        Term.firstMetAt(line, position).stream().map(Term::explained))
                                .mapToLong(sentence -> Stream.of(sentence.text().split(" ", -1))
                                        .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
                                        .count())
                                .sum()
                        / WORDS_PER_SECOND)
                .orElse(0.0);
    }

    @Override
    public boolean lingersAt(int position) {
        return timeline.filter(line -> line.at(position).kind() != Moment.Kind.INSERTION)
                .isPresent();
    }

    @Override
    public boolean stopsAt(int position) {
        return prediction.asksAt(position);
    }

    @Override
    public void onEnd() {
        onEnd.run();
    }

    private void moved() {
        if (!relocating) {
            timeline.ifPresent(line -> place = line.at(position()));
            stepChanged.fire();
        }
    }

    private void startAfresh() {
        place = Moment.START;
        player.seek(0);
        prediction.forget(true);
        // A large instance gets its pace before it is solved, so that it goes by its size.
        int size = workspace.live().shown().instance().size();
        player.stepsPerSecond().set(Math.max(Player.READING_PACE, 2 * Math.max(0, size - 10) / LONGEST_PLAY_SECONDS));
        stepChanged.fire();
    }

    private void follow() {
        Optional<Timeline> next = workspace.live().shown().solution().map(solution -> new Timeline(solution.trace()));
        if (!next.map(line -> line.trace().ccw())
                .equals(timeline.map(line -> line.trace().ccw()))) {
            timeline = next;
            relocating = true;
            player.relocate(
                    next.map(line -> line.positionOf(place)).orElse(0),
                    next.map(Timeline::last).orElse(0));
            relocating = false;
            prediction.forget(false);
            markConstrainedSteps();
            stepChanged.fire();
        } else {
            pictureChanged.fire();
        }
    }

    private void markConstrainedSteps() {
        marker.stop();
        ruler.set(timeline.map(line -> Ruler.of(line, new BitSet())).orElse(Ruler.BLANK));
        // A drag needs the cores more.
        if (!workspace.document().dragging().get()) {
            timeline.ifPresent(
                    line -> marker.submit(line::constrainedPositions, marks -> ruler.set(Ruler.of(line, marks))));
        }
    }
}
