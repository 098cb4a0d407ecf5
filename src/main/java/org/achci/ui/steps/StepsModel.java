package org.achci.ui.steps;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.achci.explore.Change;
import org.achci.figure.paint.Detail;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Ability;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.presenter.Interaction;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Instance;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.canvas.CanvasModel;
import org.achci.ui.canvas.ClickHandler;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.player.Player;
import org.achci.ui.player.Ruler;
import org.achci.ui.work.Command;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Events;
import org.achci.ui.work.OnChange;

/** The position in the current run, and the picture, words and candidates for it. */
public final class StepsModel implements Player.Script, CanvasModel {
    private static final double WORDS_PER_SECOND = 4;

    private static final double LONGEST_PLAY_SECONDS = 45;

    private final Workspace workspace;
    private final Player player;
    private final Prediction prediction;
    private final StepTables tables;
    private final Derived<Walkthrough, BitSet> constrainedPositions;
    private final Events<Integer> stepped = new Events<>();
    private Optional<Contest> contest = Optional.empty();
    private Runnable onEnd = () -> {};

    public StepsModel(Workspace workspace) {
        this.workspace = workspace;
        CurrentScene current = workspace.current();
        this.player = new Player(this, workspace.appearance().reducedMotion());
        this.prediction = new Prediction(player, this::run, current::refresh);
        this.tables = new StepTables(workspace.jobs(), current::refresh);
        this.constrainedPositions = workspace.derive("", Walkthrough::constrainedPositions);
        player.onMoved(this::moved);
        OnChange.of(player.playing(), player.stepsPerSecond()).run(current::refresh);
        OnChange.of(workspace.appearance().presenting(), workspace.appearance().teaching())
                .run(current::refresh);
        OnChange.of(workspace.choice().map(choice -> choice.name().id())).run(() -> {
            player.seek(position());
            prediction.forget(true);
        });
        workspace.document().onClosing(scene -> {
            player.seek(position());
            prediction.on().set(false);
        });
        workspace.document().onOpened(this::setPace);
        setPace();
        current.follow(this::refresh);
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

    /** Fires with the position when the user or the playback has gone to another. */
    Events<Integer> stepped() {
        return stepped;
    }

    public Ruler ruler() {
        List<Walkthrough.Section> sections = contest.map(Contest::chosen).stream()
                .flatMap(solved -> solved.run().sections().stream()
                        .map(section -> section.name().isEmpty()
                                ? new Walkthrough.Section(solved.name().title(), section.from(), section.to())
                                : section))
                .toList();
        return new Ruler(sections, constrainedPositions.current().orElseGet(BitSet::new));
    }

    public void whenPlayedOut(Runnable action) {
        onEnd = action;
    }

    /** The switches for what a step shows on request. */
    public List<Command> detailCommands() {
        return List.of(
                detail(Detail.BARS, "_Bars: the score on every edge"),
                detail(Detail.CLOSE_UP, "_Close-up of a small insertion"),
                detail(Detail.CANDIDATES, "_All candidates, and the runners-up"),
                detail(Detail.REACH, "_Reach: the ellipses behind a step"));
    }

    private Command detail(Detail detail, String text) {
        ObjectProperty<Boolean> shown = workspace.viewing().shows(detail);
        return Command.of(text, () -> {
                    shown.set(!shown.get());
                    if (shown.get()) {
                        bringIntoView(detail);
                    }
                })
                .checkedWhen(shown);
    }

    private void bringIntoView(Detail detail) {
        if (detail == Detail.BARS) {
            workspace.viewing().shows(Detail.STRIP).set(true);
        } else if (detail == Detail.REACH) {
            workspace
                    .scene()
                    .choice()
                    .obstacleTo(Ability.REACH, workspace.scene().instance())
                    .ifPresent(workspace.messages()::note);
        }
    }

    public Command nextChildCommand() {
        return Command.of("Jump to the next _child", this::nextChild).on("C");
    }

    @Override
    public Presenter presenter() {
        Scene scene = workspace.scene().withTab(Tab.STEPS);
        Instance instance = workspace.shown().instance();
        if (contest.isEmpty()) {
            return new Presenter(scene, new Solutions.None(instance));
        }
        Optional<StepOverlay> aside =
                prediction.aside().map(hidden -> hidden.apply(instance)).or(this::whatIf);
        List<Mark> marks = workspace
                .shown()
                .change()
                .filter(Change::comparable)
                .flatMap(each -> foreseen(each.after().chosen(), instance))
                .stream()
                .toList();
        Supplier<Optional<Candidates>> table = tables.table();
        return new Presenter(
                scene,
                new Solutions.OfRun(instance, contest.get(), step -> table.get()),
                new Interaction(player.phase().get(), aside, marks));
    }

    /** Returns what the side panel shows along with the slide of a presenter that has just been made. */
    public StepsSnapshot snapshot(Presenter presenter) {
        boolean aside = presenter.interaction().overlay().isPresent();
        return new StepsSnapshot(
                run().map(run -> new StepsSnapshot.Step(run, position(), run.step(position()), !aside)),
                mode(aside),
                tables.table(),
                presenter.scene().view().shows(Detail.CANDIDATES));
    }

    private StepsSnapshot.Mode mode(boolean aside) {
        if (contest.isEmpty() && workspace.live().solving()) {
            return StepsSnapshot.Mode.WAITING;
        }
        if (prediction.on().get()) {
            return StepsSnapshot.Mode.PREDICTING;
        }
        if (player.rushing()) {
            return StepsSnapshot.Mode.RUSHING;
        }
        return aside ? StepsSnapshot.Mode.WHAT_IF : StepsSnapshot.Mode.READING;
    }

    /** The finished tour, drawn faintly at step 0. A first drag there would otherwise seem to do nothing. An audience is not shown it. */
    private Optional<Mark> foreseen(MethodRun solved, Instance drawn) {
        if (position() > 0
                || !workspace.appearance().mode().showsExtras()
                || solved.method().tidied()) {
            return Optional.empty();
        }
        return Optional.of(new Mark.Stroke(
                StrokeKind.FORESEEN,
                drawn.walk(solved.result().tour())
                        .nodes()
                        .mapToObj(drawn::position)
                        .toList()));
    }

    /** Opens Steps at a position of the run, with its answer on show. */
    public void showStep(int position) {
        prediction.on().set(false);
        player.seek(position());
        workspace
                .shown()
                .run()
                .ifPresent(run ->
                        workspace.update(scene -> scene.withTab(Tab.STEPS).withStep(Bookmark.at(run, position))));
    }

    /** Returns the "what if" explanation for the node under the pointer, if there is one. */
    private Optional<StepOverlay> whatIf() {
        Instance instance = workspace.shown().instance();
        int pointed = workspace.editor().pointedAt().get();
        // During Predict the pointer stays on the canvas after a guess, and a "what if" would hide the result.
        boolean idle = !player.playing().get()
                && !workspace.dragging()
                && !prediction.on().get();
        boolean exploring = idle && pointed != Editor.NO_NODE && pointed < instance.size();
        return run().filter(run -> exploring)
                .flatMap(run -> run.step(position()).whatIf(pointed, instance));
    }

    @Override
    public boolean needsMap() {
        return prediction.on().get();
    }

    @Override
    public ClickHandler clicks() {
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
        workspace.update(scene -> scene.withStep(Bookmark.END));
    }

    @Override
    public void onEnd() {
        onEnd.run();
    }

    private void nextChild() {
        if (workspace.document().instance().precedence().arcCount() == 0) {
            workspace.messages().note("There are no children here, as there are no constraints.");
        } else {
            run().ifPresent(run -> player.animateTo(Decision.nextChild(run, position())));
        }
    }

    private void moved() {

        run().ifPresent(run -> workspace.update(scene -> scene.withStep(Bookmark.at(run, position()))));
        stepped.fire(position());
    }

    /** Sets the speed from the node count, which is known before a large instance is solved. */
    private void setPace() {
        double pace = 2 * Math.max(0, workspace.document().instance().size() - 10) / LONGEST_PLAY_SECONDS;
        player.stepsPerSecond().set(Math.max(Player.READING_PACE, pace));
    }

    private void refresh() {
        if (workspace.live().catchingUp()) {
            return;
        }
        Scene scene = workspace.scene();
        if (!workspace.shown().contest().equals(contest)) {
            contest = workspace.shown().contest();
            prediction.forget(false);
        }

        player.relocate(
                run().map(scene.step()::positionIn).orElse(0),
                run().map(Walkthrough::last).orElse(0));

        Optional<Walkthrough> run = run().filter(each -> scene.tab() == Tab.STEPS);
        boolean withTable = !prediction.on().get()
                && !player.rushing()
                && (workspace.appearance().mode().showsExtras() || scene.view().shows(Detail.CANDIDATES));
        tables.want(
                run.filter(each -> withTable).map(each -> new StepTables.Step(each, position())), workspace.dragging());
        // Finding the marks replays the run, so during a drag they are left out, to keep the cores free for solving.
        constrainedPositions.want(run.filter(each -> !workspace.dragging()));
    }
}
