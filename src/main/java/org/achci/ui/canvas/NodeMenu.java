package org.achci.ui.canvas;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.achci.figure.text.Sentence;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;

/** The context menu of a node. */
final class NodeMenu extends ContextMenu {
    private static final int MOST_ARCS_LISTED = 8;

    private final FieldBoxes boxes;
    private final Document document;
    private final Editor editor;

    NodeMenu(FieldBoxes boxes, Document document, Editor editor) {
        this.boxes = boxes;
        this.document = document;
        this.editor = editor;
        // The items refer to nodes by index, and an edit may change the indices.
        document.onEdit(edit -> hide());
    }

    void show(int node, double screenX, double screenY) {
        getItems().clear();
        Instance instance = document.instance();
        Precedence precedence = instance.precedence();

        if (!editor.selection().get().contains(node)) {
            editor.select(node, false);
        }
        Stream<Arc> arcs = precedence.arcs().filter(arc -> arc.parent() == node || arc.child() == node);
        for (Arc arc : arcs.limit(MOST_ARCS_LISTED).toList()) {
            add(
                    "Remove the constraint " + Sentence.arrow(instance, arc.parent(), arc.child()),
                    () -> editor.toggle(arc));
        }
        if (instance.cargo().limited() && precedence.parentCount(node) + precedence.childCount(node) > 0) {
            add("Load of this pair…", () -> boxes.forLoad(node));
        }
        add("Rename " + instance.label(node) + "…", () -> boxes.forLabel(node));
        add("Coordinates of " + instance.label(node) + "…", () -> boxes.forPosition(node));
        add("Make " + instance.label(node) + " the depot", () -> {
            editor.select(node, false);
            editor.makeDepot(node);
        });
        IntStream targets = editor.targets().stream().mapToInt(Integer::intValue);
        add("Delete " + Sentence.names(instance, targets).text(), editor::delete);
        show(boxes.view(), screenX, screenY);
    }

    private void add(String text, Runnable action) {
        MenuItem item = Items.item(text, action);
        item.setMnemonicParsing(false);
        getItems().add(item);
    }
}
