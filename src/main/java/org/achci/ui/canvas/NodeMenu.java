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
final class NodeMenu {
    private static final int MOST_ARCS_LISTED = 8;

    private final Document document;

    private final Editor editor;
    private final ContextMenu menu = new ContextMenu();

    NodeMenu(Document document, Editor editor) {
        this.document = document;

        this.editor = editor;
        // The items refer to nodes by index, and an edit may change the indices.
        document.onEdit(edit -> menu.hide());
    }

    void hide() {
        menu.hide();
    }

    void show(PictureView owner, int node, double screenX, double screenY) {
        menu.getItems().clear();
        Instance instance = document.instance();
        Precedence precedence = instance.precedence();
        if (!editor.selection().get().contains(node)) {
            editor.select(node, false);
        }
        Stream<Arc> arcs = precedence.arcs().filter(arc -> arc.parent() == node || arc.child() == node);
        arcs.limit(MOST_ARCS_LISTED).forEach(arc -> addRemoval(instance, arc));
        if (instance.cargo().limited() && precedence.parentCount(node) + precedence.childCount(node) > 0) {
            add("Load of this pair…", () -> FieldBoxes.forLoad(owner, document, node));
        }
        add("Rename " + instance.label(node) + "…", () -> FieldBoxes.forLabel(owner, document, node));
        add("Coordinates of " + instance.label(node) + "…", () -> owner.typeCoordinates(node));
        add("Make " + instance.label(node) + " the depot", () -> {
            editor.select(node, false);
            editor.makeDepot();
        });
        IntStream targets = editor.targets().stream().mapToInt(Integer::intValue);
        add("Delete " + Sentence.names(instance, targets).text(), editor::delete);
        menu.show(owner, screenX, screenY);
    }

    private void addRemoval(Instance instance, Arc arc) {
        String ends = Sentence.arrow(instance, arc.parent(), arc.child());
        add("Remove the constraint " + ends, () -> editor.toggle(arc));
    }

    private void add(String text, Runnable action) {
        MenuItem item = Items.item(text, action);
        item.setMnemonicParsing(false);
        menu.getItems().add(item);
    }
}
