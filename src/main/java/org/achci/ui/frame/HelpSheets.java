package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Term;
import org.achci.solve.Method;
import org.achci.ui.control.Controls;
import org.controlsfx.control.PopOver;

/** The Help menu's pop-overs. */
final class HelpSheets {
    /** Key, then what it does; a line without a bar is a heading. */
    private static final List<String> COLUMNS = List.of("""
            Steps
            Space|Play or pause
            → or Page Down|One step on
            ← or Page Up|One step back
            Home, End|The start, the end
            C|Jump to the next child
            1, 2, 3|Steps, Compare, Experiment
            Learn
            Ctrl+1 to 9|The first nine lessons
            P|Predict each insertion
            T|Your own tour (Backspace takes back)
            H|Where does ACHCI win with this node?
            U, I|Tidy the tour up, improve it
            Alt+Y, Alt+M|Choose the layout, the method
            F5, F11|Presentation mode, full screen
            Enter, B|In the experiment: open, filter to its bar
            """, """
            View
            Wheel, or Ctrl with + or −|Zoom
            Drag, or Ctrl+arrows|Pan
            F, R, O|Fit to window, rotate, order strip
            N, Shift+N|Point at the next, the previous node
            Build
            Click, or Enter|Select, or pick, the node pointed at
            Shift with those|Add it to the selection
            Shift+drag|Select all in a box
            Drag a node, or Shift+arrows|Move
            Double-click, or A|Add a node
            Right-drag, Alt+drag, or L|Draw or remove a constraint
            D, F2|Make the depot, rename
            Delete|Delete
            Ctrl+Z, Ctrl+Shift+Z|Undo, redo
            Esc|Clear the selection, or cancel long work
            """);

    private HelpSheets() {}

    static void showKeys(Node owner) {
        HBox sheet = new HBox(36);
        sheet.setId("key-sheet");
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        for (String column : COLUMNS) {
            GridPane grid = new GridPane(16, 5);
            // A Mac has no mnemonics.
            (mac ? column.replace("Ctrl", "⌘") : column)
                    .lines()
                    .filter(line -> !mac || !line.startsWith("Alt+"))
                    .map(line -> line.split("\\|", -1))
                    .forEach(cells -> {
                        if (cells.length == 1) {
                            grid.add(Controls.label(cells[0], "heading"), 0, grid.getRowCount(), 2, 1);
                        } else {
                            grid.addRow(grid.getRowCount(), Controls.label(cells[0], "key"), new Label(cells[1]));
                        }
                    });
            sheet.getChildren().add(grid);
        }
        Controls.showUnder(Controls.popOver(sheet, owner, PopOver.ArrowLocation.TOP_LEFT), owner);
    }

    /** The whole method on one page: its steps, and its words. */
    static void showMethod(Node owner) {
        GridPane steps = new GridPane(12, 7);
        steps.add(Controls.label("The method", "heading"), 0, 0, 2, 1);
        steps.add(
                Controls.paragraph(
                        "Find a short tour from the depot and back that visits each parent before its child."),
                0,
                1,
                2,
                1);
        List<String> texts = Narrator.eightSteps(Method.PAPER);
        for (int i = 0; i < texts.size(); i++) {
            steps.addRow(
                    steps.getRowCount(),
                    Controls.caption(Integer.toString(i + 1), steps),
                    Controls.paragraph(texts.get(i)));
        }
        steps.add(
                Controls.paragraph(
                        "A child waits until its parents are in the subtour. Its valid edges run from the last of them to the end."),
                0,
                steps.getRowCount(),
                2,
                1);
        steps.add(
                Controls.paragraph("The ratio of k between i and j is\n(C(i,k) + C(k,j)) / C(i,j).", "key"),
                0,
                steps.getRowCount(),
                2,
                1);
        Controls.width(steps, 300);

        GridPane words = new GridPane(14, 7);
        words.add(Controls.label("Its words", "heading"), 0, 0, 2, 1);
        for (Term term : Term.values()) {
            Label word = Controls.label(term.word(), "key");
            word.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(word, VPos.TOP);
            words.addRow(words.getRowCount(), word, Controls.paragraph(term.meaning()));
        }
        Controls.width(words, 480);
        HBox sheet = new HBox(36, steps, words);
        sheet.setId("method-sheet");
        Controls.showUnder(Controls.popOver(sheet, owner, PopOver.ArrowLocation.TOP_LEFT), owner);
    }

    private static Node libraries() {
        GridPane grid = new GridPane(14, 2);
        grid.setId("libraries");
        try (InputStream in =
                requireNonNull(HelpSheets.class.getResourceAsStream("/META-INF/licences/libraries.tsv"))) {
            List<String[]> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
            int half = (rows.size() + 1) / 2;
            for (int row = 0; row < rows.size(); row++) {
                grid.addRow(
                        row % half,
                        Controls.label(rows.get(row)[0], "fine"),
                        Controls.label(rows.get(row)[1], Styles.TEXT_MUTED, "fine"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return grid;
    }

    static void showAbout(Node owner) {
        VBox about = new VBox(
                8,
                Controls.label("ACHCI Visualizer", "heading"),
                Controls.paragraph(
                        "The Adapted Convex Hull Cheapest Insertion heuristic is by Mithun Goutham, Meghna Menon, Sarah Garrow and Stephanie Stockar (arXiv:2303.05333)."),
                Controls.paragraph(
                        "Whatever is marked \"ours\" is this program's addition, and not part of their paper."));
        about.getChildren()
                .addAll(
                        Controls.label("Libraries", "heading"),
                        libraries(),
                        Controls.paragraph(
                                "Their notices and licences are in the jar, under META-INF/licences.",
                                Styles.TEXT_MUTED,
                                "fine"));
        Controls.width(about, 760);
        Controls.showUnder(Controls.popOver(about, owner, PopOver.ArrowLocation.TOP_LEFT), owner);
    }
}
