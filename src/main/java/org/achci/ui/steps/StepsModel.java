package org.achci.ui.steps;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.paint.HitMap;
import org.achci.figure.scene.AchciWalkthrough;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Term;
import org.achci.figure.story.Timeline;
import org.achci.figure.story.TimelineStage;
import org.achci.problem.Instance;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** The position in the current run, and the picture and words for it. */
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
    private Optional<Walkthrough> run = Optional.empty();
    /** The same, where it is ACHCI's. */
    private Optional<Timeline> timeline = Optional.empty();

    private Runnable onEnd = () -> {};

    /** Where the user is. It outlasts edits, which may make the timeline longer or shorter. */
    private TimelineStage place = TimelineStage.START;

    private boolean relocating;
    private int awaited;

    public StepsModel(Workspace workspace) {
        this.workspace = workspace;
        this.player = new Player(this, workspace.appearance().reducedMotion());
        this.prediction = new Prediction(player, () -> run);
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

    public Optional<Walkthrough> run() {
        return run;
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

    /** Goes to a position of ACHCI's run, which may still be on its way. */
    public void goToOnceSolved(int position) {
        if (timeline.isPresent()) {
            player.animateTo(position);
        } else {
            awaited = position;
        }
    }

    public void whenPlayedOut(Runnable action) {
        onEnd = action;
    }

    public void nextChild() {
        if (workspace.document().instance().precedence().arcCount() == 0) {
            workspace.messages().note("There are no children here, as there are no constraints.");
        } else {
            run.ifPresent(each -> player.animateTo(timeline.map(line -> line.nextChild(position()))
                    .orElseGet(() -> IntStream.range(position() + 1, each.last())
                            .filter(later -> each.instance()
                                            .precedence()
                                            .parentCount(each.focus(later).get(0))
                                    > 0)
                            .findFirst()
                            .orElse(each.last()))));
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
        return run.map(each -> new StepOnShow(
                each,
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
    public void onClick(HitMap.Spot spot) {
        prediction.onClick(spot);
    }

    @Override
    public void onHover(HitMap.Spot spot) {
        prediction.onHover(spot);
    }

    @Override
    public double secondsToRead(int position) {
        return run.map(each -> Stream.concat(
                                        Stream.of(each.sentence(position)),
                                        termsAt(position).stream().map(Term::explained))
                                .mapToLong(sentence -> Stream.of(sentence.text().split(" ", -1))
                                        .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
                                        .count())
                                .sum()
                        / WORDS_PER_SECOND)
                .orElse(0.0);
    }

    List<Term> termsAt(int position) {
        return timeline.map(line -> Term.firstMetAt(line, position)).orElse(List.of());
    }

    @Override
    public boolean lingersAt(int position) {
        return timeline.filter(line -> line.at(position).kind() != TimelineStage.Kind.INSERTION)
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
        place = TimelineStage.START;
        player.seek(0);
        prediction.forget(true);
        // A large instance gets its pace before it is solved, so that it goes by its size.
        int size = workspace.live().shown().instance().size();
        player.stepsPerSecond().set(Math.max(Player.READING_PACE, 2 * Math.max(0, size - 10) / LONGEST_PLAY_SECONDS));
        stepChanged.fire();
    }

    private void follow() {
        Optional<Walkthrough> next = workspace.live().shown().run();
        if (!next.equals(run)) {
            boolean otherKind = run.isPresent()
                    && next.isPresent()
                    && !run.get().getClass().equals(next.get().getClass());
            place = otherKind ? TimelineStage.START : place;
            // Whoever is at the end stays there, however many steps an edit adds.
            int kept = otherKind
                    ? 0
                    : position() > 0 && position() == player.last().get() ? Integer.MAX_VALUE : position();
            run = next;
            timeline =
                    next.filter(AchciWalkthrough.class::isInstance).map(achci -> ((AchciWalkthrough) achci).timeline());
            relocating = true;
            player.relocate(
                    timeline.map(line -> line.positionOf(place)).orElse(kept),
                    next.map(Walkthrough::last).orElse(0));
            relocating = false;
            if (awaited > 0 && timeline.isPresent()) {
                player.animateTo(awaited);
                awaited = 0;
            }
            prediction.forget(false);
            markConstrainedSteps();
            stepChanged.fire();
        } else {
            pictureChanged.fire();
        }
    }

    private void markConstrainedSteps() {
        marker.stop();
        ruler.set(timeline.map(line -> Ruler.of(line, new BitSet()))
                .or(() -> run.map(
                        each -> new Ruler(List.of(new Ruler.Section(each.method(), 0, each.last())), new BitSet())))
                .orElse(Ruler.BLANK));
        // A drag needs the cores more.
        if (!workspace.document().dragging().get()) {
            timeline.ifPresent(
                    line -> marker.submit(line::constrainedPositions, marks -> ruler.set(Ruler.of(line, marks))));
        }
    }
}
