package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.achci.figure.legend.Legend;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Theme;
import org.achci.figure.text.Term;
import org.achci.method.achci.Narrator;
import org.achci.solve.Method;
import org.achci.ui.canvas.PixelCanvas;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.work.Command;
import org.apache.commons.io.IOUtils;
import org.controlsfx.control.PopOver;

/** The Help menu's pop-overs. */
final class HelpSheets {
    /** The mouse gestures. They are listed by hand because, unlike the keys, they have no Command. */
    private static final List<List<String>> GESTURES = List.of(
            List.of("Drag a node", "Move it"),
            List.of("Drag, wheel", "Pan, zoom"),
            List.of("Click", "Select; with Shift, add"),
            List.of("Shift+drag", "Select all in a box"),
            List.of("Double-click", "Add a node"),
            List.of("Right-drag", "Draw or remove a constraint"),
            List.of("Right-click", "All that can be done with a node"));

    private HelpSheets() {}

    /** Lists the commands that have a key and a line of help: first those that are in no menu, and then by menu. */
    static void showKeys(Node owner, List<Command> loose, List<Menu> menus) {
        List<GridPane> columns = List.of(new GridPane(14, 3), new GridPane(14, 3), new GridPane(14, 3));
        addSection(columns.get(0), "Step and move", lines(loose.stream()), "shortcut");

        for (Menu menu : menus) {
            addSection(columns.get(1), menu.getText().replace("_", ""), lines(Items.commandsOf(menu)), "shortcut");
        }
        addSection(columns.get(2), "Mouse", GESTURES, "gesture");
        show(Controls.withId("key-sheet", new HBox(30, columns.toArray(Node[]::new))), owner);
    }

    private static List<List<String>> lines(Stream<Command> commands) {
        return commands.filter(
                        command -> !command.keys().isEmpty() && !command.help().isEmpty())
                .map(command -> List.of(command.keysInWords(), command.help()))
                .toList();
    }

    private static void addSection(GridPane grid, String heading, List<List<String>> lines, String style) {
        addWide(grid, Controls.label(heading, "heading"));
        lines.forEach(line -> addRow(grid, Controls.label(line.get(0), "key", style), new Label(line.get(1))));
    }

    /** Shows the whole method on one page: its steps and a glossary. */
    static void showMethod(Node owner) {
        GridPane steps = new GridPane(12, 7);
        String goal = "Find a short tour from the depot and back that visits each parent before its child.";
        String waiting =
                "A child waits until its parents are in the subtour. Its valid edges run from the last of them to the"
                        + " end.";
        addWide(steps, Controls.label("The method", "heading"));
        addWide(steps, Controls.paragraph(goal));
        List<String> texts = Narrator.outline(Method.PAPER);
        for (int i = 0; i < texts.size(); i++) {
            addRow(steps, Controls.caption(Integer.toString(i + 1), steps), Controls.paragraph(texts.get(i)));
        }
        addWide(steps, Controls.paragraph(waiting));
        addWide(steps, Controls.paragraph("The ratio of k between i and j is\n(C(i,k) + C(k,j)) / C(i,j).", "key"));
        Controls.width(steps, 300);

        GridPane words = new GridPane(14, 7);
        addWide(words, Controls.label("Its words", "heading"));
        for (Term term : Term.values()) {
            Label word = Controls.label(term.word(), "key");
            word.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(word, VPos.TOP);
            addRow(words, word, Controls.paragraph(term.meaning()));
        }
        Controls.width(words, 480);
        show(Controls.withId("method-sheet", new HBox(36, steps, words)), owner);
    }

    /** Shows every mark that a picture can have. A picture's own legend has only a few. */
    static void showLegend(Node owner, Theme theme) {
        double width = theme.px(640);
        double height = theme.px(270);
        PixelCanvas canvas = new PixelCanvas();
        Drawable legend = (g, w, h) -> {
            g.setColor(theme.palette().paper());
            g.fill(new Rectangle2D.Double(0, 0, w + 1, h + 1));
            Legend.whole(theme).drawIn(g, theme.px(10), 0, w, h);
        };
        double pixelsPerUnit = owner.getScene().getWindow().getRenderScaleX();
        canvas.render(legend, width, height, pixelsPerUnit).run();
        Pane holder = Controls.withId("whole-legend", new Pane(canvas));
        holder.setMinSize(width, height);
        holder.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        holder.setAccessibleText(Stream.of(LegendKey.values())
                .map(LegendKey::text)
                .distinct()
                .collect(joining(", ", "Samples of the marks: ", ".")));
        show(new VBox(10, Controls.label("The whole legend", "heading"), holder), owner);
    }

    private static Node libraries() {
        GridPane grid = Controls.withId("libraries", new GridPane(14, 2));
        try {
            List<String> rows = IOUtils.resourceToString("/META-INF/licences/libraries.tsv", UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
            int half = (rows.size() + 1) / 2;
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split("\t", -1);
                grid.addRow(row % half, Controls.label(cells[0], "fine"), Controls.finePrint(cells[1]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return grid;
    }

    static void showAbout(Node owner) {
        String authors =
                "The Adapted Convex Hull Cheapest Insertion heuristic is by Mithun Goutham, Meghna Menon, Sarah Garrow"
                        + " and Stephanie Stockar (arXiv:2303.05333).";
        String ours = "Whatever is marked \"ours\" is this program's addition, and not part of their paper.";
        String licences = "Their notices and licences are in the jar, under META-INF/licences.";
        VBox about = new VBox(8, Controls.label("ACHCI Visualizer", "heading"));
        about.getChildren().addAll(Controls.paragraph(authors), Controls.paragraph(ours));
        about.getChildren().addAll(Controls.label("Libraries", "heading"), libraries());
        about.getChildren().add(Controls.paragraph(licences, Styles.TEXT_MUTED, "fine"));
        Controls.width(about, 760);
        show(about, owner);
    }

    private static void addRow(GridPane grid, Node left, Node right) {
        grid.addRow(grid.getRowCount(), left, right);
    }

    private static void addWide(GridPane grid, Node node) {
        grid.add(node, 0, grid.getRowCount(), 2, 1);
    }

    private static void show(Node sheet, Node owner) {
        Controls.showUnder(Controls.popOver(sheet, owner, PopOver.ArrowLocation.TOP_LEFT), owner);
    }
}
