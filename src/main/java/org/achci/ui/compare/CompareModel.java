package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.paint.HitMap;
import org.achci.figure.scene.Panel;
import org.achci.format.TourFile;
import org.achci.problem.Instance;
import org.achci.solve.Heuristic;
import org.achci.solve.Result;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.document.SolvedState;
import org.achci.ui.player.Player;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** Two tours of the current instance, how far they have grown, and the verdict. It works only while it is on show. */
public final class CompareModel implements Subject {

    private final Workspace workspace;
    private final OwnTour own;
    private final Improvement improvement;
    private final SuiteRatios suite;
    private final Side left;
    private final Side right;
    private final Player player;
    private final Proof proof;
    private final TourSources sources;
    private final BooleanProperty onShow = new SimpleBooleanProperty();
    private final BooleanProperty alone = new SimpleBooleanProperty();
    private final Signal changed = new Signal();

    private SolvedState shown;

    public CompareModel(Workspace workspace) {
        this.workspace = workspace;
        this.own = new OwnTour(workspace);
        this.improvement = new Improvement(workspace.jobs());
        this.suite = new SuiteRatios(workspace.document(), workspace.jobs());
        this.left = new Side(Contender.Kind.ACHCI, workspace.jobs());
        this.right = new Side(Contender.Kind.NN, workspace.jobs());
        this.player = new Player(new Player.Script() {}, new SimpleBooleanProperty(true));
        this.proof = new Proof(workspace.jobs());
        this.sources = new TourSources(workspace, own, improvement);
        this.shown = workspace.live().shown();
        startAfresh();
        for (Side side : List.of(left, right)) {
            OnChange.run(() -> chosen(side), side.contender());
            OnChange.run(() -> refreshIf(side, Contender.Kind.OWN), own.tour());
            OnChange.run(() -> refreshIf(side, Contender.Kind.IMPROVED), improvement.changed());
        }
        OnChange.run(changed::fire, left.entry(), right.entry(), player.position(), proof.optimum(), alone);
        OnChange.run(() -> alone.set(alone.get() && left.isOwn() && !own.complete()), own.tour(), left.contender());
        OnChange.run(this::follow, workspace.live().shownProperty(), onShow);
        OnChange.run(
                this::followSteps,
                workspace.document().heuristic(),
                workspace.document().tidying());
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

    @Override
    public Signal pictureChanged() {
        return changed;
    }

    /** Whether the user's own tour is all there is to see, so that no method gives a way away. */
    public BooleanProperty alone() {
        return alone;
    }

    /** Lets the user try by hand. ACHCI's tour appears beside theirs once that is whole. */
    public void tryAlone() {
        left.contender().set(Contender.of(Contender.Kind.OWN));
        right.contender().set(Contender.of(Contender.Kind.ACHCI));
        alone.set(true);
    }

    /** Puts a tour on the right, unless it is on show already. */
    public void bringOn(Contender.Kind kind) {
        if (left.kind() != kind) {
            right.contender().set(Contender.of(kind));
        }
        player.seek(player.last().get());
    }

    public boolean showsOwnTour() {
        return left.isOwn() || right.isOwn();
    }

    public void toggleImproving() {
        if (improvement.running().get()) {
            improvement.stop();
        } else {
            improvable().ifPresent(this::improve);
        }
    }

    /** The tour that Improve starts from, unless it is told another. */
    Optional<Side> improvable() {
        Side subject = commentary().subject();
        return Stream.of(subject, opposite(subject))
                .filter(side -> side.result().isPresent() && !alone.get())
                .findFirst();
    }

    /** The improved tour appears beside the one that it starts from, or goes on where it is. */
    void improve(Side from) {
        from.result().ifPresent(start -> {
            boolean again = from.kind() == Contender.Kind.IMPROVED;
            // While a large instance is solved again, a side still has the cost that its tour had before.
            improvement.start(
                    shown.instance(),
                    Result.of(shown.instance(), start.tour()),
                    again ? improvement.origin() : from.contender().get().noun());
            (again ? from : opposite(from)).contender().set(Contender.of(Contender.Kind.IMPROVED));
            player.seek(player.last().get());
        });
    }

    private Side opposite(Side side) {
        return side.equals(left) ? right : left;
    }

    /** Lays a tour from a file beside ours. An id that the instance lacks is refused. */
    public void open(TourFile file) {
        sources.setOpened(Optional.of(file.on(shown.instance())));
        bringOn(Contender.Kind.OPENED);
        Stream.of(left, right).forEach(side -> refreshIf(side, Contender.Kind.OPENED));
    }

    @Override
    public Supplier<List<Panel>> panels() {
        IntFunction<List<Panel>> grown = grown(side -> "");
        int count = player.position().get() + 1;
        return () -> grown.apply(count);
    }

    /** The tours on show under their titles, for any count of nodes placed. Any thread may run it. */
    public IntFunction<List<Panel>> grown(Function<Side, String> title) {
        IntFunction<Panel> first = grown(left, title.apply(left));
        IntFunction<Panel> second = grown(right, title.apply(right));
        return alone.get()
                ? count -> List.of(first.apply(count))
                : count -> Panel.sideBySide(first.apply(count), second.apply(count));
    }

    private IntFunction<Panel> grown(Side side, String title) {
        Instance instance = shown.instance();
        SideTour tour = side.entry().getValue();
        return count -> new Panel(title, false, tour.picture().apply(instance, count));
    }

    @Override
    public boolean takesClicks(int panel) {
        return (panel == 0 ? left : right).isOwn();
    }

    @Override
    public void onClick(HitMap.Spot spot) {
        if (spot.node() != HitMap.NONE) {
            own.visit(spot.node());
        }
    }

    /** The words for the two tours as things stand. */
    public Commentary commentary() {
        return new Commentary(
                left,
                right,
                workspace.document().method().get(),
                shown.solution(),
                proof.optimum().getValue(),
                improvement.origin());
    }

    private void follow() {
        SolvedState before = shown;
        shown = workspace.live().shown();
        Instance was = before.instance();
        Instance is = shown.instance();
        // Nodes that have only been renamed are the same nodes.
        if (!was.labels().equals(is.labels()) && !was.geometry().equals(is.geometry())) {
            forgetTours();
        } else if (was.depot() != is.depot()
                || was.end() != is.end()
                || !was.precedence().equals(is.precedence())
                || !was.cargo().equals(is.cargo())) {
            own.restart();
            improvement.outdate(false);
        } else if (!was.geometry().equals(is.geometry())) {
            improvement.outdate(true);
        }
        if (onShow.get()) {
            suite.update();
            proof.attempt(shown.instance(), workspace.document().dragging().get());
            sources.supply(left);
            sources.supply(right);
        }
        changed.fire();
    }

    private void forgetTours() {
        sources.setOpened(Optional.empty());
        proof.forget();
        improvement.outdate(false);
        own.restart();
        int last = shown.instance().size() - 1;
        player.relocate(last, last);
        for (Side side : List.of(left, right)) {
            side.show(SideTour.none(""));
        }
    }

    private void startAfresh() {
        alone.set(false);
        forgetTours();
        player.seek(player.last().get());
        player.stepsPerSecond().set(Math.max(2, player.last().get() / 12.0));
        followSteps();
        right.contender().set(Contender.of(Contender.Kind.NN));
    }

    /** The left side starts from what plays in Steps. NN has the right side already. */
    private void followSteps() {
        Document document = workspace.document();
        left.contender()
                .set(Contender.of(
                        document.tidying().get().isPresent()
                                ? Contender.Kind.TIDIED
                                : document.heuristic().get() == Heuristic.PAIRS
                                        ? Contender.Kind.PAIRS
                                        : Contender.Kind.ACHCI));
    }

    private void chosen(Side side) {
        if (side.kind() == Contender.Kind.IMPROVED
                && improvement.tour().isEmpty()
                && !improvement.running().get()) {
            improve(opposite(side));
        }
        sources.supply(side);
    }

    private void refreshIf(Side side, Contender.Kind kind) {
        if (side.kind() == kind) {
            sources.supply(side);
        }
    }
}
