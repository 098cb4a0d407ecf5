package org.achci.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Detail;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.format.HandIn;
import org.achci.marking.MarkedTour;
import org.achci.method.MethodRun;
import org.achci.method.TourMethod;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Instance;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Edit;
import org.achci.scene.GivenTours;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Result;
import org.achci.ui.canvas.CanvasModel;
import org.achci.ui.canvas.ClickHandler;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;
import org.achci.ui.player.Player;
import org.achci.ui.work.Command;
import org.achci.ui.work.Derived;

/** The view model of Compare: two tours, how much of them is drawn, and the verdict. It computes nothing while its tab is hidden. */
public final class CompareModel implements CanvasModel, ClickHandler {
    private final Workspace workspace;
    private final ObjectProperty<Comparison> comparison;
    private final OwnTour own;
    private final SuiteRatios suite;
    private final TourSource left;
    private final TourSource right;
    private final MarkSource marks;
    private final Derived<Instance, Optional<Result>> optimum;
    private final Player player = new Player(new Player.Script() {}, new SimpleBooleanProperty(true));
    private Solutions.OfComparison solutions;
    private Runnable onPublished = () -> {};

    public CompareModel(Workspace workspace) {
        this.workspace = workspace;
        this.comparison = workspace.current().part(Scene::comparison, Scene::withComparison);
        this.own = new OwnTour(workspace.document(), workspace.editor(), workspace.messages(), comparison);

        this.suite = new SuiteRatios(workspace);
        this.left = new TourSource(workspace, Side.LEFT);
        this.right = new TourSource(workspace, Side.RIGHT);
        this.marks = new MarkSource(workspace);
        this.optimum = workspace.derive("", Commentary::cheapOptimum);
        this.solutions = solutionsAtHand();
        player.onMoved(() -> change(
                now -> now.withUnplaced(player.last().get() - player.position().get())));
        workspace.document().onOpened(this::setPace);
        setPace();
        workspace.current().follow(this::refresh);
    }

    public Player player() {
        return player;
    }

    public OwnTour own() {
        return own;
    }

    public SuiteRatios suite() {
        return suite;
    }

    @Override
    public Presenter presenter() {
        return new Presenter(workspace.scene(), solutions);
    }

    @Override
    public boolean hasOwnTitles() {
        return true;
    }

    public Commentary commentary() {
        return solutions.commentary();
    }

    /** A row for each opened file, or none while they are being marked. */
    public List<MarkedTour> marks() {
        return marks.rows();
    }

    /** Puts a tour on a side.  */
    public void choose(Side side, Contender contender) {
        change(now -> now.with(side, contender));
    }

    /** Shows the first of these files' tours on one side, in place of any that were opened before. */
    public void open(List<HandIn> files) {
        show(GivenTours.Opened.of(files));
    }

    /** Puts another of the opened files on show. */
    public void showOpened(int index) {
        comparison.get().tours().opened().ifPresent(opened -> show(new GivenTours.Opened(opened.files(), index)));
    }

    private void show(GivenTours.Opened opened) {
        change(now -> now.withTours(now.tours().withOpened(opened)).showing(Contender.Other.OPENED));
    }

    /** Sets what the link beside the paper's figure does. */
    public void onPublished(Runnable action) {
        onPublished = action;
    }

    public void followPublished() {
        onPublished.run();
    }

    public Command ownTourCommand() {
        return Command.of("Your own _tour", () -> change(now -> now.showing(Contender.Other.OWN)))
                .helped("Click out a tour of your own");
    }

    /** Switching Why on goes to Compare and shows the tours whole, since it explains finished ones. */
    public Command whyCommand() {
        ObjectProperty<Boolean> shown = workspace.viewing().shows(Detail.WHY);
        return Command.of(
                        "_Why it wins or loses",
                        () -> workspace.update(scene -> {
                            boolean wanted = !scene.view().shows(Detail.WHY) || scene.tab() != Tab.COMPARE;
                            Scene switched = scene.withView(scene.view().with(Detail.WHY, wanted));
                            return wanted
                                    ? switched.withTab(Tab.COMPARE)
                                            .withComparison(scene.comparison().withUnplaced(0))
                                    : switched;
                        }))
                .checkedWhen(shown)
                .helped("Why: the hull, and the forced detours");
    }

    /** The directions that the selected method chooses between, if it has several. */
    List<Contender> directions() {
        TourMethod choice = workspace.scene().choice();
        return choice.directions().stream()
                .<Contender>map(direction -> new Contender.OfMethod(choice, Optional.of(direction)))
                .toList();
    }

    @Override
    public boolean needsMap() {
        return comparison.get().shows(Contender.Other.OWN);
    }

    @Override
    public ClickHandler clicks() {
        return this;
    }

    @Override
    public boolean takesClicks(int panel) {
        return comparison.get().on(panel == 0 ? Side.LEFT : Side.RIGHT) == Contender.Other.OWN;
    }

    /** A node with a forced detour leads to the step at which it went in. */
    @Override
    public Optional<Runnable> linkAt(int panel, int node) {
        Side side = panel == 0 ? Side.LEFT : Side.RIGHT;
        Commentary commentary = commentary();
        return commentary
                .tour(side)
                .reason()
                .filter(reason -> commentary.explained().contains(side)
                        && commentary.comparison().unplaced() == 0)
                .flatMap(reason ->
                        reason.why().forcedAt(node).map(detour -> () -> goToStep(reason.solved(), detour.position())));
    }

    /** Shows a step of a side's run, which makes that run's method the chosen one. */
    void goToStep(MethodRun solved, int position) {
        workspace.update(scene ->
                scene.withChoice(solved.method()).withTab(Tab.STEPS).withStep(Bookmark.at(solved.run(), position)));
    }

    @Override
    public void onClick(HitMap.Spot spot) {
        if (spot.node() != HitMap.NONE) {
            own.visit(spot.node());
        }
    }

    private void change(UnaryOperator<Comparison> change) {
        comparison.set(change.apply(comparison.get()));
    }

    private void setPace() {
        player.stepsPerSecond().set(Math.max(2, (workspace.document().instance().size() - 1) / 12.0));
    }

    private void refresh() {
        Scene scene = workspace.scene();

        player.relocate(
                scene.instance().size() - 1 - scene.comparison().unplaced(),
                scene.instance().size() - 1);

        if (workspace.live().catchingUp()) {
            return;
        }
        boolean onShow = scene.tab() == Tab.COMPARE;
        left.want(onShow);
        right.want(onShow);
        marks.want(onShow);
        optimum.want(
                Optional.of(workspace.shown().instance()).filter(instance -> onShow && namesOtherTours()),
                workspace.dragging());
        suite.want(onShow
                && scene.view().shows(Detail.CHARTS)
                && !scene.comparison().alone()
                && suite.applies());
        if (onShow) {
            solutions = solutionsAtHand();
        }
    }

    private Solutions.OfComparison solutionsAtHand() {
        SolvedState shown = workspace.shown();
        // During a drag the last optimum stays until the next is ready.
        Optional<Result> best = optimum.latest(solved -> workspace.dragging()
                        ? Edit.between(solved, shown.instance()).keepsNodes()
                        : solved.equals(shown.instance()))
                .flatMap(known -> known);
        return new Solutions.OfComparison(
                shown.instance(),
                new Commentary(
                        comparison.get(),
                        left.tour(),
                        right.tour(),
                        workspace.scene().choice(),
                        shown.contest(),
                        best.filter(known -> namesOtherTours()),
                        workspace.scene().view().shows(Detail.WHY),
                        !namesOtherTours(),
                        workspace.document().unchecked()),
                suite.histogram());
    }

    private boolean namesOtherTours() {
        return workspace.appearance().mode().namesOtherTours();
    }
}
