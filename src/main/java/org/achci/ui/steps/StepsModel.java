package org.achci.ui.steps;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Picture;
import org.achci.figure.scene.StepPicture;
import org.achci.figure.story.Moment;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Timeline;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Step;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** The position in the current trace, and the picture and words for it. */
public final class StepsModel implements Player.Script {
    private static final double CALM_STEPS_PER_SECOND = 0.5;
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
                workspace.live().solving());
        OnChange.run(
                pictureChanged::fire,
                stepChanged,
                player.phase(),
                workspace.heat().map(),
                workspace.document().dragging());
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

    public String title() {
        return prediction.asking()
                ? "Your turn"
                : timeline.map(line -> new Narrator(line).title(position()))
                        .orElse(workspace.live().solving().get() ? "Solving…" : "Not solved");
    }

    public String sentence() {
        if (prediction.asking()) {
            return "Which node goes in next, and on which edge? Click the node and then the edge, or choose them below.";
        }
        return timeline.map(line -> new Narrator(line).sentence(position()).text())
                .orElse(
                        workspace.live().solving().get()
                                ? "The steps appear as soon as the instance is solved. Meanwhile you can zoom, pan and point."
                                : "Solving was cancelled.");
    }

    public Set<Integer> litSteps() {
        return timeline.map(line -> line.paperSteps(position())).orElse(Set.of());
    }

    /** A recipe for the picture as things stand, which any thread may run. */
    public Supplier<Picture> picture() {
        Instance instance = workspace.live().shown().instance();
        Optional<Timeline> line = timeline;
        int position = position();
        double phase = player.phase().get();
        boolean exploring =
                !player.playing().get() && !workspace.document().dragging().get();
        int pointed = exploring && workspace.editor().pointedAt().get() < instance.size()
                ? workspace.editor().pointedAt().get()
                : Editor.NO_NODE;
        Optional<Prediction.Guess> guess = prediction.asking() ? Optional.of(prediction.guess()) : Optional.empty();
        List<Mark> heat = workspace
                .heat()
                .map()
                .getValue()
                .filter(map -> map.node() < instance.size())
                .map(map -> List.<Mark>of(new Mark.Heat(map), new Mark.Selected(map.node())))
                .orElse(List.of());
        return () -> line.map(each -> new StepPicture(each, instance))
                .map(pictures -> {
                    if (guess.isPresent()) {
                        return pictures.guess(
                                pictures.timeline().step(position).orElseThrow(),
                                guess.get().node(),
                                guess.get().edge());
                    }
                    Optional<Step> step = pointed == Editor.NO_NODE
                            ? Optional.empty()
                            : pictures.timeline()
                                    .step(position)
                                    .filter(each -> each.isOutside(pointed)
                                            && pointed != each.chosen().node());
                    return step.map(each -> pictures.whatIf(each, pointed))
                            .orElseGet(() -> pictures.at(position, phase));
                })
                .orElseGet(() -> Picture.of(instance))
                .with(heat);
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
        player.stepsPerSecond().set(Math.max(CALM_STEPS_PER_SECOND, 2 * Math.max(0, size - 10) / LONGEST_PLAY_SECONDS));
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
        ruler.set(timeline.map(line -> ruler(line, new BitSet())).orElse(Ruler.BLANK));
        // A drag needs the cores more.
        if (!workspace.document().dragging().get()) {
            timeline.ifPresent(
                    line -> marker.submit(line::constrainedPositions, marks -> ruler.set(ruler(line, marks))));
        }
    }

    private static Ruler ruler(Timeline line, BitSet marks) {
        int first = line.start(Direction.CCW);
        int second = line.start(Direction.CW);
        // A tour that is built backwards is driven the other way, as its arrows show.
        String built = line.trace().method().backwards() ? "built " : "";
        return new Ruler(
                List.of(
                        new Ruler.Section("hull", 0, first - 1),
                        new Ruler.Section(built + Direction.CCW.words(), first, second - 1),
                        new Ruler.Section(built + Direction.CW.words(), second, line.last() - 1),
                        new Ruler.Section("choose", line.last(), line.last())),
                marks);
    }
}
