package org.achci.ui.steps;

import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.strip.StripLayout;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.AutoHideBar;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.control.SentenceView;
import org.achci.ui.player.TransportBar;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** The canvas, the side panel that explains it, and the step controller. */
public final class StepsView extends BorderPane {
    /** About what the side panel takes of the width in presentation mode, and the caption of the height, at scale 1. */
    private static final double SIDE_WIDTH = 340;

    private static final double CAPTION_HEIGHT = 80;

    private final Workspace workspace;
    private final PictureView canvas;
    private final SidePanel side;
    private final SentenceView caption = Controls.withId("caption", new SentenceView("caption"));
    private final BorderPane body = new BorderPane();

    public StepsView(Workspace workspace, StepsModel model) {
        this.workspace = workspace;
        side = new SidePanel(
                workspace.appearance(),
                new NarrationPanel(workspace.appearance(), workspace.live()),
                new CandidatesPanel(workspace.document(), workspace.editor(), workspace.live(), model.prediction()));
        canvas = new PictureView("canvas", workspace, model, presenter -> {
            StepsSnapshot snapshot = model.snapshot(presenter);
            return slide -> showWords(slide, snapshot);
        });
        OnChange.of(model.player().phase()).run(canvas::repaint);
        new CameraFollower(workspace, model, canvas::viewport).install();
        // The control that has the focus may be about to disappear, which would leave the keys with no target.
        OnChange.of(model.prediction().on(), workspace.appearance().presenting())
                .run(canvas::requestFocus);
        MenuButton details = Items.button("details", "_Details", "Show more of each step", model.detailCommands());
        // A focused button would keep Space and the arrows, which play the run.
        details.setOnHidden(event -> canvas.requestFocus());
        body.setCenter(canvas);
        body.setMinHeight(0);
        setCenter(body);
        setBottom(AutoHideBar.atBottom(
                new TransportBar(
                        model.player(),
                        workspace.current().watch(model::ruler),
                        workspace.appearance().theme(),
                        "The timeline. A red mark is a step where a constraint forbids something cheaper.",
                        Controls.button("next-child", "", Feather.CHEVRONS_RIGHT, model.nextChildCommand()),
                        details),
                workspace.appearance().withoutTimeline()));
    }

    public PictureView canvas() {
        return canvas;
    }

    private void showWords(Slide slide, StepsSnapshot snapshot) {
        side.show(slide, snapshot);
        int maps = slide.panels().size();
        boolean below = snapshot.step().isPresent()
                && !workspace.appearance().mode().showsExtras()
                && !side.full()
                && (workspace.appearance().mode().inLesson() || largerWithCaption(maps));
        if (below) {
            caption.show(slide.caption());
        }
        Controls.setState(caption, "brief", maps > 1);
        body.setRight(below ? null : side);
        body.setBottom(below ? caption : null);
    }

    /** Whether the maps come out larger with the sentence under them than with it beside them. */
    private boolean largerWithCaption(int maps) {
        Theme theme = workspace.theme();
        double height = getHeight() - theme.px(StripLayout.usualHeight(false));
        return Viewport.of(workspace.camera(), getWidth() / maps, height - theme.px(CAPTION_HEIGHT), theme)
                        .scale()
                > Viewport.of(workspace.camera(), (getWidth() - theme.px(SIDE_WIDTH)) / maps, height, theme)
                        .scale();
    }
}
