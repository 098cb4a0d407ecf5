package org.achci.ui.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Aside;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Instance;
import org.achci.scene.Edit;
import org.achci.ui.canvas.Clicks;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.work.Command;
import org.achci.ui.work.Job;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** The position in the current run, and the picture, words and candidates for it. */
public final class StepsModel implements Player.Script, Subject {
    private static final double WORDS_PER_SECOND = 4;
    private static final double FASTEST_WITH_CLOSE_UP = 1.5;
    private static final double LONGEST_PLAY_SECONDS = 45;

    private final Workspace workspace;
    private final Player player;
    private final Prediction prediction;
    private final Worker markWorker;
    private final Worker rankWorker;

    private final ObjectProperty<Ruler> ruler = new SimpleObjectProperty<>(Ruler.BLANK);
    private final Signal stepChanged = new Signal();
    private final Signal pictureChanged = new Signal();
    final Signal candidatesChanged = new Signal();
    private Optional<Contest> contest = Optional.empty();
    private Optional<Candidates> candidates = Optional.empty();

    /** The runners-up to label on the map. They are of the current position, even while the table lags behind. */
    private List<Integer> listed = List.of();

    private Runnable onEnd = () -> {};
    private Bookmark bookmark = Bookmark.START;
    private boolean relocating;

    /** Whether the user has asked for the parting step, before beside after. It holds until they go to another step. */
    private boolean besideBefore;

    public StepsModel(Workspace workspace) {
        this.workspace = workspace;
        this.player = new Player(this, workspace.appearance().reducedMotion());
        this.prediction = new Prediction(player, this::run);
        this.markWorker = workspace.jobs().worker("");
        this.rankWorker = workspace.jobs().worker("Ranking the candidates");

        OnChange.of(player.position()).run(this::moved);
        OnChange.of(player.playing(), player.stepsPerSecond()).run(stepChanged::fire);
        OnChange.of(prediction.changed(), workspace.live().solving()).run(stepChanged::fire);
        OnChange.of(stepChanged).run(workspace.jobs().coalesced(this::rank));
        OnChange.of(stepChanged, candidatesChanged).run(pictureChanged::fire);
        OnChange.of(player.phase()).run(pictureChanged::fire);
        OnChange.of(workspace.document().dragging()).run(this::markConstrainedSteps);
        workspace.choice().addListener((source, before, after) -> {
            // Variants of one method share their id and stages, so keep the position when switching between them.
            if (!before.name().id().equals(after.name().id())) {
                rewind();
            }
        });
        workspace.live().onShown(this::follow);
        Instance first = workspace.shown().instance();
        follow(new Edit(first, first, Edit.Kind.OPENED));
    }

    public Player player() {
        return player;
    }

    public Prediction prediction() {
        return prediction;
    }

    public Optional<Walkthrough> run() {
        return contest.map(known -> known.chosen().run());
    }

    public int position() {
        return player.position().get();
    }

    public ObservableValue<Ruler> ruler() {
        return ruler;
    }

    /** Fires when the words may have changed. */
    public Signal stepChanged() {
        return stepChanged;
    }

    @Override
    public Signal pictureChanged() {
        return pictureChanged;
    }

    /** The table for the position, if it has one. */
    public Optional<Candidates> candidates() {
        return candidates;
    }

    public void whenPlayedOut(Runnable action) {
        onEnd = action;
    }

    public Command nextChildCommand() {
        return Command.of("Jump to the next _child", this::nextChild).on("C");
    }

    /** The current position, unless there is no solution. */
    public Optional<StepOnShow> onShow() {
        Instance instance = workspace.shown().instance();
        Optional<Aside> aside = prediction
                .aside()
                .map(hidden -> hidden.apply(instance))
                .or(this::beside)
                .or(this::whatIf);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Listed(listed)));
        // A first drag at the first step would otherwise seem to do nothing.
        workspace
                .shown()
                .change()
                .map(change -> change.after().chosen())
                .filter(solved -> position() == 0 && !solved.choice().tidied())
                .ifPresent(solved -> marks.add(new Mark.Stroke(
                        Ink.FORESEEN,
                        instance.walk(solved.result().tour())
                                .nodes()
                                .mapToObj(instance::position)
                                .toList())));
        return contest.map(known ->
                new StepOnShow(known, instance, position(), player.phase().get(), aside, marks));
    }

    /** Why the last change gave this run another tour, if it did. */
    Optional<Cause> parting() {
        return workspace
                .shown()
                .change()
                .flatMap(Change::cause)
                .filter(cause -> cause.kind() != Cause.Kind.SAME
                        && cause.now().choice().equals(workspace.choice().get()));
    }

    /** Goes to the step at which a selection's run parts from the one before the last change, once that is solved. */
    public void showParting(MethodChoice choice) {
        prediction.on().set(false);
        workspace.choice().set(choice);
        besideBefore = true;
        goToParting();
    }

    private void goToParting() {
        parting().filter(cause -> besideBefore).ifPresent(cause -> {
            player.seek(cause.nowPosition());
            besideBefore = true;
            stepChanged.fire();
        });
    }

    private Optional<Aside> beside() {
        return parting()
                .filter(cause -> besideBefore && cause.nowPosition() == position())
                .map(cause -> new Aside("Before and now", cause.sentence(), cause.panels()));
    }

    /** Returns the "what if" explanation for the node under the pointer, if there is one. */
    Optional<Aside> whatIf() {
        Instance instance = workspace.shown().instance();
        int pointed = workspace.editor().pointedAt().get();
        // Not during Predict: the pointer stays on the canvas after a guess, and this would hide the result.
        boolean idle = !player.playing().get()
                && !workspace.dragging()
                && !prediction.on().get()
                && beside().isEmpty();
        boolean exploring = idle && pointed != Editor.NO_NODE && pointed < instance.size();
        return run().filter(run -> exploring)
                .flatMap(run -> run.step(position()).whatIf(pointed, instance));
    }

    @Override
    public Supplier<List<Panel>> panels() {
        Instance instance = workspace.shown().instance();
        Optional<StepOnShow> step = onShow();
        return () -> step.map(StepOnShow::panels).orElseGet(() -> List.of(Panel.of(Picture.of(instance))));
    }

    @Override
    public boolean hurried() {
        return player.playing().get() && player.stepsPerSecond().get() > FASTEST_WITH_CLOSE_UP;
    }

    @Override
    public boolean needsMap() {
        return prediction.on().get();
    }

    @Override
    public Clicks clicks() {
        return prediction;
    }

    @Override
    public double secondsToRead(int position) {
        return run().map(run -> Stream.concat(
                                        Stream.of(run.step(position).sentence()),
                                        run.step(position).terms().stream().map(Term::explained))
                                .flatMap(sentence -> Stream.of(sentence.text().split(" ", -1)))
                                .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
                                .count()
                        / WORDS_PER_SECOND)
                .orElse(0.0);
    }

    @Override
    public boolean lingersAt(int position) {
        return run().filter(run -> run.decision(position).isEmpty()).isPresent();
    }

    @Override
    public boolean stopsAt(int position) {
        return prediction.asksAt(position);
    }

    @Override
    public boolean takesForward() {
        return prediction.reveal();
    }

    @Override
    public void onAskedForEnd() {
        bookmark = Bookmark.END;
    }

    @Override
    public void onEnd() {
        onEnd.run();
    }

    private void nextChild() {
        if (workspace.document().instance().precedence().arcCount() == 0) {
            workspace.messages().note("There are no children here, as there are no constraints.");
        } else {
            run().ifPresent(run -> player.animateTo(run.nextChild(position())));
        }
    }

    private void moved() {
        if (!relocating) {
            run().ifPresent(run -> bookmark = Bookmark.at(run, position()));
            listed = List.of();
            besideBefore = false;
            stepChanged.fire();
        }
    }

    private void rewind() {
        player.seek(0);
        bookmark = Bookmark.START;
        prediction.forget(true);
    }

    private void follow(Edit edit) {
        if (edit.kind() == Edit.Kind.OPENED) {
            rewind();
            // Set the speed from the node count, which is known before a large instance is solved.
            double pace = 2 * Math.max(0, edit.after().size() - 10) / LONGEST_PLAY_SECONDS;
            player.stepsPerSecond().set(Math.max(Player.READING_PACE, pace));
        }
        if (!edit.keepsNodes()) {
            listed = List.of();
        }
        Optional<Contest> next = workspace.shown().contest();
        if (next.equals(contest)) {
            pictureChanged.fire();
            return;
        }
        contest = next;
        relocating = true;
        player.relocate(
                run().map(bookmark::positionIn).orElse(0),
                run().map(Walkthrough::last).orElse(0));
        relocating = false;
        if (!workspace.dragging()) {
            rankWorker.stop();
        }
        prediction.forget(false);
        besideBefore &= edit.kind() == Edit.Kind.NOTHING;
        goToParting();
        markConstrainedSteps();
        stepChanged.fire();
    }

    private void rank() {
        int position = position();
        Walkthrough run = prediction.on().get() || player.rushing() ? null : run().orElse(null);
        if (run == null || (position != run.last() && run.decision(position).isEmpty())) {
            rankWorker.stop();
            show(Optional.empty(), position);
            return;
        }
        Function<Job, Candidates> work = job -> position == run.last()
                ? Candidates.visitingOrder(run.instance(), run.result().tour())
                : run.decision(position).orElseThrow().candidates(job);
        rankWorker.request(workspace.dragging(), work, table -> show(Optional.of(table), position));
    }

    private void show(Optional<Candidates> table, int ofPosition) {
        candidates = table;
        listed = table.filter(each -> ofPosition == position())
                .map(Candidates::leaders)
                .orElse(List.of());
        candidatesChanged.fire();
    }

    private void markConstrainedSteps() {
        markWorker.stop();
        List<Walkthrough.Section> sections = contest.map(Contest::chosen).stream()
                .flatMap(solved -> solved.run().sections().stream()
                        .map(section -> section.name().isEmpty()
                                ? new Walkthrough.Section(solved.name().title(), section.from(), section.to())
                                : section))
                .toList();
        OptionalInt parting = parting().stream().mapToInt(Cause::nowPosition).findFirst();
        ruler.set(new Ruler(sections, new BitSet(), parting));
        // Finding the marks replays the run, so during a drag they are left out, to keep the cores free for solving.
        run().filter(run -> !workspace.dragging())
                .ifPresent(run -> markWorker.submit(
                        run::constrainedPositions, marks -> ruler.set(new Ruler(sections, marks, parting))));
    }
}
