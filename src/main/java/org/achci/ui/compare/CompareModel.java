package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.scene.Picture;
import org.achci.format.TourFile;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Optimum;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;
import org.achci.ui.player.Player;
import org.achci.ui.work.Job;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** Two tours of the current instance, how far they have grown, and the verdict. It works only while it is on show. */
public final class CompareModel {
    /** An optimum this small takes a few milliseconds, so it is shown unasked. */
    private static final int CHEAP_STATES = 60_000;

    private final Workspace workspace;
    private final OwnTour own;
    private final Improvement improvement;
    private final SuiteRatios suite;
    private final Side left;
    private final Side right;
    private final Player player;
    private final Worker prover;
    private final BooleanProperty onShow = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private Optional<Result> optimum = Optional.empty();
    private Optional<Tour> opened = Optional.empty();
    private SolvedState shown;

    public CompareModel(Workspace workspace) {
        this.workspace = workspace;
        this.own = new OwnTour(workspace);
        this.improvement = new Improvement(workspace.jobs());
        this.suite = new SuiteRatios(workspace.document(), workspace.jobs());
        this.left = new Side(Contender.Kind.ACHCI, workspace.jobs(), own);
        this.right = new Side(Contender.Kind.NN, workspace.jobs(), own);
        this.player = new Player(new Player.Script() {}, new SimpleBooleanProperty(true));
        this.prover = workspace.jobs().worker("");
        this.shown = workspace.live().shown();
        startAfresh();
        for (Side side : List.of(left, right)) {
            OnChange.run(() -> chosen(side), side.contender());
            OnChange.run(() -> refreshIf(side, Contender.Kind.OWN), own.tour());
            OnChange.run(() -> refreshIf(side, Contender.Kind.IMPROVED), improvement.changed());
        }
        OnChange.run(changed::fire, left.entry(), right.entry(), player.position());
        OnChange.run(this::follow, workspace.live().shownProperty(), onShow);
        OnChange.run(this::startAfresh, workspace.live().opened());
    }

    public BooleanProperty onShow() {
        return onShow;
    }

    public Side left() {
        return left;
    }

    public Side right() {
        return right;
    }

    public Player player() {
        return player;
    }

    public OwnTour own() {
        return own;
    }

    public Improvement improvement() {
        return improvement;
    }

    public SuiteRatios suite() {
        return suite;
    }

    Signal changed() {
        return changed;
    }

    /** Puts a tour on the right, unless it is on show already. */
    public void bringOn(Contender.Kind kind) {
        if (left.kind() != kind) {
            right.contender().set(Contender.of(kind));
        }
        player.seek(player.last().get());
    }

    public boolean showsOwnTour() {
        return left.takesClicks() || right.takesClicks();
    }

    public void toggleImproving() {
        if (improvement.running().get()) {
            improvement.stop();
        } else {
            improve();
        }
    }

    private void improve() {
        shown.solution().ifPresent(solution -> {
            improvement.start(solution);
            bringOn(Contender.Kind.IMPROVED);
        });
    }

    /** Lays a tour from a file beside ours. An id that the instance lacks is refused. */
    public void open(TourFile file) {
        opened = Optional.of(file.on(shown.instance()));
        bringOn(Contender.Kind.OPENED);
        Stream.of(left, right).forEach(side -> refreshIf(side, Contender.Kind.OPENED));
    }

    /** A recipe for a side's picture as things stand, which any thread may run. */
    public Supplier<Picture> picture(Side side) {
        Instance instance = shown.instance();
        SideTour entry = side.entry().getValue();
        int count = player.position().get() + 1;
        return () -> entry.picture().apply(instance, count);
    }

    /** The words for the two tours as things stand. */
    public Commentary commentary() {
        return new Commentary(left, right, workspace.document().method().get(), shown.solution(), optimum);
    }

    private void follow() {
        SolvedState before = shown;
        shown = workspace.live().shown();
        if (!before.instance().labels().equals(shown.instance().labels())) {
            forgetTours();
        } else if (!before.instance().sameConstraintsAs(shown.instance())) {
            own.restart();
            improvement.outdate(false);
        } else if (!before.instance().geometry().equals(shown.instance().geometry())) {
            improvement.outdate(true);
        }
        if (onShow.get()) {
            suite.update();
            prove();
            refresh(left);
            refresh(right);
        }
        changed.fire();
    }

    private void forgetTours() {
        opened = Optional.empty();
        optimum = Optional.empty();
        improvement.outdate(false);
        own.restart();
        int last = shown.instance().size() - 1;
        player.relocate(last, last);
        for (Side side : List.of(left, right)) {
            side.show(SideTour.none(""));
        }
    }

    private void startAfresh() {
        forgetTours();
        player.seek(player.last().get());
        player.stepsPerSecond().set(Math.max(2, player.last().get() / 12.0));
        left.contender().set(Contender.of(Contender.Kind.ACHCI));
        right.contender().set(Contender.of(Contender.Kind.NN));
    }

    private void prove() {
        Instance instance = shown.instance();
        Function<Job, Optional<Result>> work = job ->
                Optimum.within(instance, CHEAP_STATES) ? Optional.of(Optimum.solve(instance, job)) : Optional.empty();
        Consumer<Optional<Result>> onDone = found -> {
            optimum = found;
            changed.fire();
        };
        if (workspace.document().dragging().get()) {
            prover.follow(work, onDone);
        } else {
            optimum = Optional.empty();
            prover.submit(work, onDone);
        }
    }

    private void chosen(Side side) {
        if (side.kind() == Contender.Kind.IMPROVED
                && improvement.tour().isEmpty()
                && !improvement.running().get()) {
            improve();
        }
        refresh(side);
    }

    private void refreshIf(Side side, Contender.Kind kind) {
        if (side.kind() == kind) {
            refresh(side);
        }
    }

    private void refresh(Side side) {
        Instance instance = shown.instance();
        Optional<Solution> solution = shown.solution();
        Method method = side.contender().get().method();
        boolean dragging = workspace.document().dragging().get();
        SideTour unsolved = SideTour.none(workspace.live().solving().get() ? "Solving…" : "Not solved");

        switch (side.kind()) {
            case ACHCI ->
                side.show(solution.map(each -> SideTour.of(each.trace())).orElse(unsolved));
            case NN -> side.show(solution.map(each -> SideTour.of(each.nn())).orElse(unsolved));
            case OWN -> side.show(own.entry());
            case IMPROVED ->
                side.show(improvement
                        .tour()
                        .map(tour -> SideTour.of(Result.of(instance, tour)))
                        .orElse(SideTour.none(improvement.running().get() ? "Solving…" : "Press Improve")));
            case OPENED ->
                side.show(opened.map(tour -> SideTour.checked(instance, tour))
                        .orElse(SideTour.none("Open a .tour file to see it here")));
            case BEST ->
                side.compute(
                        job -> solution.map(each -> SideTour.of(each.bestOfAll(job)))
                                .orElse(unsolved),
                        dragging);
            case VARIANT -> side.compute(job -> SideTour.of(Achci.solve(instance, method, job)), dragging);
            case OPTIMUM ->
                side.compute(
                        job -> Optimum.within(instance, Optimum.MOST_STATES)
                                ? SideTour.of(Optimum.solve(instance, job))
                                : SideTour.none("Too large to prove: the limit is " + Optimum.limitFor(instance)),
                        dragging);
        }
    }
}
