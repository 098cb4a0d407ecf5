package org.achci.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.experiment.chart.Histogram;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Panel;
import org.achci.format.TourFile;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.scene.Contender;
import org.achci.scene.Edit;
import org.achci.solve.Result;
import org.achci.ui.canvas.Clicks;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/**
 * The view model of Compare: two tours, how much of them is drawn, and the verdict. It computes nothing while its tab
 * is hidden.
 */
public final class CompareModel implements Subject, Clicks {
    /** The tours that cannot be recomputed: the user's own, the improved one, and the one from a file. */
    private record Handmade(Tour own, Optional<Tour> improved, String improvedFrom, Optional<Tour> opened) {}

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

    /** The histogram describes point clouds, so by default it is hidden beside an instance that is not one. */
    final BooleanProperty withHistogram = new SimpleBooleanProperty();

    /**
     * The tours that an edit invalidated, keyed by the instance before it, so that undo can restore them. The keys are
     * weak, so an entry is dropped when its instance leaves the undo history.
     */
    private final Map<Instance, Handmade> discarded = new WeakHashMap<>();

    public CompareModel(Workspace workspace) {
        this.workspace = workspace;
        this.own = new OwnTour(workspace);
        this.improvement = new Improvement(workspace.jobs());
        this.suite = new SuiteRatios(workspace.jobs());
        this.left = new Side(MethodChoice.PAPER, workspace.jobs());
        this.right = new Side(MethodChoice.NN, workspace.jobs());
        this.player = new Player(new Player.Script() {}, new SimpleBooleanProperty(true));
        this.proof = new Proof(workspace.jobs());
        this.sources = new TourSources(workspace, own, improvement);
        reset();
        for (Side side : List.of(left, right)) {
            OnChange.of(side.contender()).run(() -> onContenderChosen(side));
            OnChange.of(own.tour()).run(() -> refreshIf(side, Contender.Other.OWN));
            OnChange.of(improvement.changed).run(() -> refreshIf(side, Contender.Other.IMPROVED));
        }
        OnChange.of(left.entry, right.entry, player.position(), proof.optimum, alone)
                .run(changed::fire);
        OnChange.of(own.tour(), left.contender()).run(() -> alone.set(alone.get() && left.isOwn() && !own.complete()));
        Appearance appearance = workspace.appearance();
        OnChange.of(onShow, alone, appearance.charts(), appearance.approximateMaps())
                .run(this::refresh);
        workspace.choice().addListener((source, before, after) -> followSelection(before));
        workspace.live().onShown(this::follow);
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

    /** Whether only the user's own tour is shown, so that no method gives away a solution. */
    public BooleanProperty alone() {
        return alone;
    }

    /** Lets the user try by hand. The method's tour appears beside theirs once theirs is complete. */
    public void tryAlone() {
        left.contender().set(Contender.Other.OWN);
        right.contender().set(new Contender.OfMethod(workspace.choice().get()));
        alone.set(true);
    }

    public Command ownTourCommand() {
        return Command.of("Your own _tour", () -> showContender(Contender.Other.OWN))
                .on("T")
                .helped("Click out a tour of your own");
    }

    public Command improveCommand() {
        return Command.of("_Improve the tour (ours)", this::toggleImproving)
                .on("I")
                .helped("Run our local search, or stop it");
    }

    /** The directions that the selected method chooses between, if it has several. */
    List<Contender> directions() {
        MethodChoice choice = workspace.choice().get();
        return choice.directions().stream()
                .<Contender>map(direction -> new Contender.OfDirection(choice, direction))
                .toList();
    }

    public Histogram histogram() {
        return suite.histogram(suiteKey(), workspace.shown().contest());
    }

    @Override
    public boolean needsMap() {
        return showsOwnTour();
    }

    @Override
    public Clicks clicks() {
        return this;
    }

    /** Puts a tour on the right, unless it is on show already. */
    private void showContender(Contender contender) {
        if (!left.shows(contender)) {
            right.contender().set(contender);
        }
        player.toEnd();
    }

    public boolean showsOwnTour() {
        return left.isOwn() || right.isOwn();
    }

    private void toggleImproving() {
        if (improvement.running().get()) {
            improvement.stop();
        } else {
            improvable().ifPresent(this::improve);
        }
    }

    /** Returns the side whose tour Improve starts from by default. */
    Optional<Side> improvable() {
        Side subject = commentary().subject();
        return Stream.of(subject, opposite(subject))
                .filter(side -> side.result().isPresent() && !alone.get())
                .findFirst();
    }

    /**
     * Starts local search from a side's tour. The result appears on the other side, unless this side already shows the
     * improved tour.
     */
    void improve(Side from) {
        from.result().ifPresent(start -> {
            boolean again = from.shows(Contender.Other.IMPROVED);
            // Recompute the cost, because a side keeps its old cost while a large instance is being solved again.
            String origin =
                    again ? improvement.origin() : from.contender().get().noun();
            improvement.start(instance(), Result.of(instance(), start.tour()), origin);
            (again ? from : opposite(from)).contender().set(Contender.Other.IMPROVED);
            player.toEnd();
        });
    }

    private Side opposite(Side side) {
        return side.equals(left) ? right : left;
    }

    /**
     * Shows a tour from a file on one side.
     *
     * @throws InputException if the tour names a node that the instance lacks
     */
    public void open(TourFile file) {
        sources.opened = Optional.of(file.on(instance()));
        showContender(Contender.Other.OPENED);
        Stream.of(left, right).forEach(side -> refreshIf(side, Contender.Other.OPENED));
    }

    @Override
    public Supplier<List<Panel>> panels() {
        IntFunction<List<Panel>> grown = grown(side -> "");
        int count = player.position().get() + 1;
        return () -> grown.apply(count);
    }

    /** Returns a function from the number of nodes placed to the titled panels. Any thread may call it. */
    public IntFunction<List<Panel>> grown(Function<Side, String> title) {
        IntFunction<Panel> first = grown(left, title.apply(left));
        IntFunction<Panel> second = grown(right, title.apply(right));
        return alone.get()
                ? count -> List.of(first.apply(count))
                : count -> Panel.sideBySide(first.apply(count), second.apply(count));
    }

    private IntFunction<Panel> grown(Side side, String title) {
        Instance instance = instance();
        SideTour tour = side.entry.get();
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

    /** Returns the text about the two tours as they are now. */
    public Commentary commentary() {
        MethodChoice choice = workspace.choice().get();
        Optional<Contest> contest = workspace.shown().contest();
        return new Commentary(left, right, choice, contest, proof.optimum.get(), improvement.origin());
    }

    private void follow(Edit edit) {
        if (edit.kind() == Edit.Kind.OPENED) {
            reset();
        } else if (!edit.keepsTours()) {
            Handmade tours = new Handmade(own.tour().get(), improvement.tour(), improvement.origin(), sources.opened);
            discarded.put(edit.before(), tours);
            if (!edit.keepsNodes()) {
                forgetNodes();
            }
            Handmade none = new Handmade(Tour.of(edit.after().depot()), Optional.empty(), "", sources.opened);
            restore(discarded.getOrDefault(edit.after(), none));
        } else if (edit.kind() == Edit.Kind.MOVED) {
            improvement.reset(improvement.tour(), improvement.origin());
        }
        refresh();
    }

    private void restore(Handmade tours) {
        sources.opened = tours.opened();
        own.tour().set(tours.own());
        improvement.reset(tours.improved(), tours.improvedFrom());
    }

    private void refresh() {
        Appearance appearance = workspace.appearance();
        withHistogram.set(appearance.approximateMaps().get() || !Display.tangle(instance()));
        if (onShow.get() && appearance.charts().get() && withHistogram.get() && !alone.get()) {
            suite.update(suiteKey());
        } else {
            suite.stop();
        }
        if (onShow.get()) {
            proof.attempt(instance(), workspace.dragging());
        } else {
            proof.forget();
        }
        Stream.of(left, right).forEach(this::supply);
        changed.fire();
    }

    private void supply(Side side) {
        if (onShow.get()) {
            sources.supply(side);
        } else {
            side.show(SideTour.none(""));
        }
    }

    private SuiteRatios.Key suiteKey() {
        return SuiteRatios.Key.of(
                workspace.document().revision(), workspace.choice().get());
    }

    private Instance instance() {
        return workspace.shown().instance();
    }

    private void forgetNodes() {
        sources.opened = Optional.empty();
        proof.forget();
        Stream.of(left, right).forEach(side -> side.show(SideTour.none("")));
        int last = instance().size() - 1;
        player.relocate(last, last);
    }

    private void reset() {
        discarded.clear();
        forgetNodes();
        restore(new Handmade(Tour.of(instance().depot()), Optional.empty(), "", Optional.empty()));
        player.toEnd();
        player.stepsPerSecond().set(Math.max(2, player.last().get() / 12.0));
        MethodChoice choice = workspace.choice().get();
        left.contender().set(new Contender.OfMethod(choice));
        right.contender().set(new Contender.OfMethod(choice.yardstick()));
        alone.set(false);
    }

    /** The left side shows the selected method. The right one keeps a tour that the user has chosen for it. */
    private void followSelection(MethodChoice before) {
        MethodChoice choice = workspace.choice().get();
        left.contender().set(new Contender.OfMethod(choice));
        if (right.shows(new Contender.OfMethod(before.yardstick()))
                || right.shows(left.contender().get())) {
            right.contender().set(new Contender.OfMethod(choice.yardstick()));
        }
    }

    private void onContenderChosen(Side side) {
        if (side.shows(Contender.Other.IMPROVED)
                && improvement.tour().isEmpty()
                && !improvement.running().get()) {
            improve(opposite(side));
        }
        supply(side);
    }

    private void refreshIf(Side side, Contender contender) {
        if (side.shows(contender)) {
            supply(side);
        }
    }
}
