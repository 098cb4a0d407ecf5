package org.achci.ui.player;

import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.ui.control.Controls;
import org.achci.ui.settings.Styling;
import org.achci.ui.work.OnChange;

/** The timeline: a slider over a ruler. */
final class Scrubber extends VBox {
    /** Half the slider's thumb, by which its track is shorter at each end. */
    private static final double INSET = 8;

    private static final double RULER_HEIGHT = 22;

    private static final double ROOM_FOR_KEY = 300;

    private final Player player;
    private final Canvas canvas = new Canvas(1, RULER_HEIGHT);

    Scrubber(Player player, ObservableValue<Ruler> ruler, ObservableValue<Theme> theme, String description) {
        this.player = player;
        Slider slider = Controls.stepSlider("timeline", description, player.position(), player.last(), player::seek);
        Pane holder = new Pane(canvas);
        holder.setMinWidth(0);
        holder.setPrefWidth(0);
        canvas.heightProperty().bind(theme.map(each -> RULER_HEIGHT * each.scale()));
        holder.minHeightProperty().bind(canvas.heightProperty());
        canvas.widthProperty().bind(holder.widthProperty());
        canvas.setOnMousePressed(event -> player.seek((int) Math.round((event.getX() - INSET)
                / (canvas.getWidth() - 2 * INSET)
                * player.last().get())));
        getChildren().addAll(slider, holder);
        OnChange.of(ruler, theme, player.last(), canvas.widthProperty())
                .run(() -> draw(ruler.getValue(), theme.getValue()));
    }

    private void draw(Ruler ruler, Theme theme) {
        Palette palette = theme.palette();
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        g.setFill(Styling.fx(palette.alarm()));
        boolean dense = x(1) - x(0) < 8;
        // Where many steps share a pixel, draw translucent marks, so that opacity shows how many are marked.
        g.setGlobalAlpha(dense ? Math.min(1, Math.max(0.02, 0.7 * (x(1) - x(0)))) : 1);
        ruler.marks().stream().mapToDouble(this::x).forEach(x -> {
            if (dense) {
                g.fillRect(x - 0.6, 1, 1.2, 4);
            } else {
                g.fillPolygon(new double[] {x, x + 3.5, x - 3.5}, new double[] {0, 6, 6}, 3);
            }
        });
        g.setGlobalAlpha(1);
        g.setFont(Font.font("Inter", 11 * theme.scale()));
        g.setFill(Styling.fx(palette.muted()));
        for (Walkthrough.Section section : ruler.sections()) {
            boolean first = section.from() == 0 && section.to() < player.last().get();
            boolean last = section.from() == player.last().get();
            if (!first && section.from() > 0) {
                g.fillRect(Math.rint(x(section.from() - 0.5)), 0, 1, 7);
            }
            g.setTextAlign(first ? TextAlignment.LEFT : last ? TextAlignment.RIGHT : TextAlignment.CENTER);
            double at = first ? INSET : last ? canvas.getWidth() : x((section.from() + section.to()) / 2.0);
            // The marks are explained once, under the first section that has some and room for the words.
            boolean explains = ruler.marks().nextSetBit(0) >= section.from()
                    && ruler.marks().nextSetBit(0) <= section.to()
                    && x(section.to() + 1) - x(section.from()) > ROOM_FOR_KEY * theme.scale();
            g.fillText(
                    section.name() + (explains ? " · red: a cheaper edge is not allowed" : ""), at, 18 * theme.scale());
        }
    }

    private double x(double position) {
        return INSET
                + (canvas.getWidth() - 2 * INSET)
                        * position
                        / Math.max(1, player.last().get());
    }
}
