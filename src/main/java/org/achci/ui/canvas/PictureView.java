package org.achci.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.achci.figure.paint.Figure;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Picture;
import org.achci.problem.Instance;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/**
 * Shows a picture. It is made and drawn in the background, by the same code as an export and at the screen's own
 * resolution, so that however large it is, input never waits for it.
 */
public final class PictureView extends Region {
    private final Workspace workspace;
    private final Figure.Key key;
    private final Clicks clicks;
    private final Supplier<Supplier<Picture>> source;
    private final Worker painter;
    private final ImageView imageView = new ImageView();

    /** Reused between frames. The painter starts on the next only once this one has been copied out. */
    private BufferedImage buffer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

    /**
     * Makes a canvas that follows a model.
     *
     * @param source is asked on the UI thread, and gives a recipe for the picture that any thread may run
     */
    public PictureView(
            String id,
            Workspace workspace,
            Figure.Key key,
            Clicks clicks,
            Supplier<Supplier<Picture>> source,
            ObservableValue<?> changes) {
        this.workspace = workspace;
        this.key = key;
        this.clicks = clicks;
        this.source = source;
        this.painter = workspace.jobs().worker("");
        setId(id);
        getStyleClass().add("picture");
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("N points at the next node, Enter picks it, and Shift with an arrow moves it.");
        imageView.setManaged(false);
        getChildren().add(imageView);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        OnChange.run(
                workspace.jobs().coalesced(this::paint),
                changes,
                workspace.viewing().changed(),
                workspace.appearance().theme(),
                widthProperty(),
                heightProperty(),
                sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty));
        OnChange.runNowToo(this::describe, workspace.editor().pointedAt());
        new Gestures(this, workspace, clicks).install();
    }

    public Viewport viewport() {
        return Figure.viewport(
                workspace.viewing().camera().get(),
                workspace.appearance().theme().getValue(),
                key,
                getWidth(),
                getHeight());
    }

    /** What a click on a node does, and Enter on the one pointed at. */
    public void pick(int node, boolean toggle) {
        if (!clicks.takesClicks()) {
            workspace.editor().select(node, toggle);
        } else if (!clicks.onNode(node)) {
            clicks.onPoint(workspace.document().instance().position(node), viewport());
        }
    }

    private void describe() {
        int node = workspace.editor().pointedAt().get();
        Instance instance = workspace.document().instance();
        setAccessibleText(
                node == Editor.NO_NODE || node >= instance.size()
                        ? "The nodes and the tour"
                        : Viewing.describe(instance, node));
    }

    private void paint() {
        if (getScene() == null || getScene().getWindow() == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        double scale = getScene().getWindow().getRenderScaleX();
        int width = (int) Math.ceil(getWidth() * scale);
        int height = (int) Math.ceil(getHeight() * scale);
        Supplier<Picture> picture = source.get();
        UnaryOperator<Picture> overlay = workspace.viewing().overlay();
        Camera camera = workspace.viewing().camera().get();
        Theme theme = workspace.appearance().theme().getValue();
        painter.follow(
                job -> {
                    if (buffer.getWidth() != width || buffer.getHeight() != height) {
                        buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
                    }
                    new Figure(overlay.apply(picture.get()), camera, theme, key).drawOn(buffer, scale);
                    return buffer;
                },
                drawn -> show(drawn, scale));
    }

    private void show(BufferedImage drawn, double scale) {
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        WritableImage image = imageView.getImage() instanceof WritableImage old
                        && old.getWidth() == width
                        && old.getHeight() == height
                ? old
                : new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbPreInstance(),
                        ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        imageView.setImage(image);
        imageView.setFitWidth(width / scale);
        imageView.setFitHeight(height / scale);
    }
}
