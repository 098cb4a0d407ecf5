package org.achci.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.format.table.TableShape;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.ui.canvas.PixelCanvas;
import org.achci.ui.control.Controls;
import org.achci.ui.document.ColumnChoice;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/** A picture of each way in which a table can be read. A click on one chooses it. */
final class ReadingCards extends HBox {
    private static final int GAP = 8;
    private static final int HEIGHT = 190;

    /** The pixels of a card's width that its padding and border use. */
    private static final int FRAME = 26;

    private final Theme theme;
    private final ColumnChoice choice;
    private final double width;
    private final Worker painter;

    ReadingCards(Theme theme, Jobs jobs, ColumnChoice choice, double width) {
        super(GAP);
        this.theme = theme.scaled(1);
        this.choice = choice;
        this.width = width;
        this.painter = jobs.worker("");
        setAlignment(Pos.CENTER);
        setMinHeight(HEIGHT + 44);
    }

    void show(ColumnChoice.Trial trial, double pixelsPerUnit) {
        boolean focused = isFocusWithin();
        double each = (width + GAP) / Math.max(1, trial.readings().size()) - GAP - FRAME;
        List<Supplier<Runnable>> maps = new ArrayList<>();
        getChildren().clear();
        trial.readings().forEach((shape, instance) -> {
            PixelCanvas canvas = new PixelCanvas();
            List<Panel> panels = List.of(Panel.of(Picture.of(instance)));
            Figure map = new Figure(panels, Camera.fitting(instance), theme, Display.MAP_ONLY.withLegend(false));
            maps.add(() -> canvas.render(map, each, HEIGHT, pixelsPerUnit));
            ToggleButton card = card(shape, instance, canvas, each);
            card.setSelected(trial.chosen().equals(Optional.of(shape)));
            card.setOnAction(event -> {
                card.setSelected(true);
                if (!trial.chosen().equals(Optional.of(shape))) {
                    choice.setShape(shape);
                }
            });
            getChildren().add(card);
            if (focused && card.isSelected()) {
                card.requestFocus();
            }
        });
        if (maps.isEmpty()) {
            getChildren().add(Controls.label("The map shows here once the columns give one.", Styles.TEXT_MUTED));
        }
        painter.submit(job -> maps.stream().map(Supplier::get).toList(), drawn -> drawn.forEach(Runnable::run));
    }

    private static ToggleButton card(TableShape shape, Instance instance, PixelCanvas canvas, double width) {
        Pane map = new Pane(canvas);
        map.setMinSize(width, HEIGHT);
        map.setMaxSize(width, HEIGHT);
        ToggleButton card = Controls.withId(
                "as-" + shape, new ToggleButton(shape.title() + ", " + Numbers.count(instance.size(), "node"), map));
        card.setContentDisplay(ContentDisplay.TOP);
        return card;
    }
}
