package org.achci.ui.frame;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.achci.ui.control.Controls;
import org.controlsfx.control.PopOver;

/** The Help menu's two pop-overs. */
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
            Ctrl+1 to 7|The lessons
            P|Predict each insertion
            T|Your own tour (Backspace takes back)
            H|Where does ACHCI win with this node?
            I|Improve the tour
            Alt+Y, Alt+M|Choose the layout, the method
            F5, F11|Presentation mode, full screen
            Enter, B|In the experiment: open, filter to its bar
            """, """
            Theme
            Wheel, or Ctrl with = or −|Zoom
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
            (mac ? column.replace("Ctrl", "⌘") : column)
                    .lines()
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

    static void showAbout(Node owner) {
        VBox about = new VBox(
                8,
                Controls.label("ACHCI Visualizer", "heading"),
                Controls.paragraph(
                        "The Adapted Convex Hull Cheapest Insertion heuristic is by Mithun Goutham, Meghna Menon, Sarah Garrow and Stephanie Stockar (arXiv:2303.05333)."),
                Controls.paragraph(
                        "Whatever is marked \"ours\" is this program's addition, and not part of their paper."));
        Controls.width(about, 420);
        Controls.showUnder(Controls.popOver(about, owner, PopOver.ArrowLocation.TOP_LEFT), owner);
    }
}
