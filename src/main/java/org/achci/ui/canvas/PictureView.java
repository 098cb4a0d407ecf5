package org.achci.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.HitMap;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.SnapGrid;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.presenter.Presenter;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.work.Events;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Shows a model on a canvas. The figure is built and drawn on a background thread, so a large one never blocks input.
 * Exports use the same drawing code.
 */
public final class PictureView extends Region {
    private record Frame(
            Slide slide,
            Runnable showPixels,
            HitMap hitMap,
            boolean nodeOutside,
            String description,
            Optional<SnapGrid> grid) {}

    private final Workspace workspace;
    private final CanvasModel model;
    private final Function<Presenter, Consumer<Slide>> words;
    private final Worker painter;
    private final Gestures gestures;
    private final FieldBoxes boxes;
    private final PixelCanvas canvas = new PixelCanvas();
    private final Events<HitMap> framed = new Events<>();
    private Optional<HitMap> hitMap = Optional.empty();
    private final Runnable repaint;

    /** Shows the words beside the picture. It is missing if they must be worked out again for the next frame. */
    private @Nullable Consumer<Slide> nextWords;

    private @Nullable Consumer<Slide> wordsOnShow;

    /** The instance of the last frame that was begun. */
    private @Nullable Instance painted;

    private final AnimationTimer nextPulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            painted = null;
            repaint();
        }
    };

    private String description = "The picture is being drawn.";

    /**
     * Makes the canvas.
     *
     * @param words is called as the first frame after a change is begun, and returns the action that shows the text beside the picture. That runs
     *     as the picture reaches the screen, so the two always agree, however slowly the picture is drawn.
     */
    public PictureView(String id, Workspace workspace, CanvasModel model, Function<Presenter, Consumer<Slide>> words) {
        this.words = words;
        this.workspace = workspace;
        this.model = model;
        this.painter = workspace.jobs().worker("");
        setId(id);
        getStyleClass().add("picture");
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("N points at the next node, Enter picks it, and Shift with an arrow moves it.");
        getChildren().add(canvas);
        // When the view shrinks, the canvas overflows it until the next frame. Clipping is slow, so clip only then.
        OnChange.of(widthProperty(), heightProperty(), canvas.boundsInParentProperty())
                .run(() -> {
                    Bounds drawn = canvas.getBoundsInParent();
                    boolean overflows = drawn.getWidth() > getWidth() + 1 || drawn.getHeight() > getHeight() + 1;
                    setClip(overflows ? new Rectangle(getWidth(), getHeight()) : null);
                });
        repaint = workspace.jobs().coalesced(this::paint);

        ObservableValue<Window> window = sceneProperty().flatMap(Scene::windowProperty);
        workspace.current().afterEachRefresh(this::refresh);
        OnChange.of(
                        workspace.appearance().theme(),
                        workspace.appearance().snapping(),
                        widthProperty(),
                        heightProperty(),
                        window.flatMap(Window::renderScaleXProperty))
                .run(this::refresh);
        OnChange.of(workspace.editor().pointedAt()).runNowToo(this::describe);
        boxes = new FieldBoxes(this, workspace.document(), workspace.editor(), workspace.messages());
        gestures = new Gestures(
                this, workspace.document(), workspace.editor(), workspace.viewing(), boxes, model.clicks());
        gestures.install();
        Presenter first = model.presenter();
        words.apply(first).accept(first.slide());
    }

    /** Draws the picture again and leaves the words as they are, which is all that a frame of an animation needs. */
    public void repaint() {
        repaint.run();
    }

    private void refresh() {
        nextWords = null;
        repaint();
    }

    /** Returns the hit map of the displayed frame, or empty before the first frame. */
    public Optional<HitMap> hitMap() {
        return hitMap;
    }

    /** Fires with each new frame. */
    public Events<HitMap> framed() {
        return framed;
    }

    /** Returns the bounds of a panel's map. The maps of all panels have the same size. */
    public Rectangle2D map(int panel) {
        return hitMap.map(HitMap::parts)
                .map(parts -> parts.get(Math.min(panel, parts.size() - 1)).map())
                .orElse(new Rectangle2D.Double(0, 0, getWidth(), getHeight()));
    }

    /**
     * Returns the transform between the plane and pixels measured from a map's corner. It uses the current camera,
     * which may be a frame ahead of the display.
     */
    public FieldBoxes boxes() {
        return boxes;
    }

    public Viewport viewport() {
        return Viewport.of(workspace.camera(), map(0).getWidth(), map(0).getHeight(), workspace.theme());
    }

    /** Acts as a click on the node would, on whichever panel makes something of it. The Enter key calls this. */
    public void pick(int node, boolean toggle) {
        ClickHandler clicks = model.clicks();
        boolean first = clicks.takesClicks(0)
                || (!clicks.takesClicks(1) && clicks.linkAt(0, node).isPresent());
        gestures.pick(new HitMap.Spot(first ? 0 : 1, node, HitMap.NONE, true), toggle);
    }

    /** Centres a zoomed or panned camera on a node that is out of view. A fitted camera fits again by itself. */
    public void bringIntoView(int node) {
        Point at = workspace.document().instance().position(node);
        if (!workspace.camera().fitted() && !viewport().shows(viewport().toScreen(at), 0)) {
            workspace.viewing().camera().set(workspace.camera().centredOn(at));
        }
    }

    /** Returns a node's position in this view, clamped to the view's bounds. */
    Point placeOf(int node) {
        Point at = viewport().place(workspace.document().instance(), node);
        return new Point(
                Math.max(0, Math.min(getWidth(), at.x())), Math.max(0, Math.min(getHeight(), map(0).getY() + at.y())));
    }

    private void describe() {
        int node = workspace.editor().pointedAt().get();
        Instance instance = workspace.document().instance();
        boolean pointing = node != Editor.NO_NODE && node < instance.size();
        // The node comes first, so that someone who goes from node to node need not hear the rest each time.
        setAccessibleText((pointing ? ViewState.describe(instance, node) + ". " : "") + description);
    }

    @SuppressWarnings("ReferenceEquality")
    private void paint() {
        if (getScene() == null
                || getScene().getWindow() == null
                || getWidth() < 1
                || getHeight() < 1
                || workspace.live().catchingUp()) {
            return;
        }
        // A drag is drawn once for each move. Any other news waits for the solution or the next pulse, lest it hold up
        // the next move.
        if (workspace.dragging() && workspace.shown().instance() == painted) {
            if (!workspace.live().solving()) {
                nextPulse.start();
            }
            return;
        }
        nextPulse.stop();
        painted = workspace.shown().instance();

        double scale = getScene().getWindow().getRenderScaleX();
        double width = getWidth();
        double height = getHeight();
        Presenter presenter = model.presenter();
        Consumer<Slide> showWords = nextWords == null ? words.apply(presenter) : nextWords;
        nextWords = showWords;
        UnaryOperator<Picture> overlay = workspace.viewing().overlay();
        Camera camera = workspace.camera();
        Theme theme = workspace.theme();
        Display chosen = workspace.scene().view().display();
        boolean snapping = workspace.appearance().snapping().get()
                && workspace.document().instance().geometry() instanceof Coordinates;
        Display display = chosen.with(Detail.APPROXIMATE_MAPS, chosen.has(Detail.APPROXIMATE_MAPS) || model.needsMap())
                .withLegend(workspace.appearance().mode().showsLegendAndCharts())
                .withGrid(snapping);
        UnaryOperator<Panel> overlaid = model.hasOwnTitles()
                ? panel -> Panel.of(overlay.apply(panel.picture()))
                : panel -> panel.showing(overlay.apply(panel.picture()));
        Function<Slide, Figure> figure =
                slide -> new Figure(slide.panels().stream().map(overlaid).toList(), camera, theme, display);
        painter.follow(job -> render(presenter.slide(), figure, width, height, scale), frame -> {
            if (showWords != wordsOnShow) {
                wordsOnShow = showWords;
                showWords.accept(frame.slide());
            }
            show(frame, camera);
        });
    }

    private Frame render(Slide slide, Function<Slide, Figure> figureOf, double width, double height, double scale) {
        Figure figure = figureOf.apply(slide);
        List<HitMap> layout = new ArrayList<>();
        Runnable showPixels = canvas.render((g, w, h) -> layout.add(figure.paint(g, w, h)), width, height, scale);
        HitMap.Part first = layout.get(0).parts().get(figure.panels().size() - 1);
        Instance instance = first.picture().instance();
        Viewport view = first.viewport();
        IntPredicate inView = node -> view.shows(view.toScreen(instance.position(node)), 4);
        boolean nodeOutside =
                figure.camera().fitted() && !IntStream.range(0, instance.size()).allMatch(inView);
        Optional<SnapGrid> grid = Optional.of(view)
                .filter(each -> figure.display().grid())
                .map(each -> SnapGrid.of(each, figure.theme()));
        return new Frame(slide, showPixels, layout.get(0), nodeOutside, Description.of(figure.panels()), grid);
    }

    private void show(Frame frame, Camera camera) {
        frame.showPixels().run();
        hitMap = Optional.of(frame.hitMap());
        // A frame may arrive after its tab has been left.
        if (getScene() != null) {
            workspace.editor().snapTo(frame.grid());
        }
        description = frame.description();
        describe();
        framed.fire(frame.hitMap());
        // Fit again if a node that was dragged into the margin has gone out of view because the map shrank.
        if (frame.nodeOutside() && !workspace.dragging() && workspace.camera().equals(camera)) {
            List<HitMap.Part> parts = frame.hitMap().parts();
            workspace.viewing().fit(parts.get(parts.size() - 1).picture().instance());
        }
    }
}
