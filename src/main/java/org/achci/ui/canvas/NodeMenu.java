package org.achci.ui.canvas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.achci.figure.text.Sentence;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;

/** The context menu of a node, or of an empty spot on the map. */
final class NodeMenu {
    private static final int MOST_ARCS_LISTED = 8;

    private final Document document;
    private final ViewState viewing;
    private final Editor editor;
    private final ContextMenu menu = new ContextMenu();

    NodeMenu(Document document, Editor editor, ViewState viewing) {
        this.document = document;
        this.viewing = viewing;
        this.editor = editor;
        // The items refer to nodes by index, and an edit may change the indices.
        document.onEdit(edit -> menu.hide());
    }

    void hide() {
        menu.hide();
    }

    void show(PictureView owner, int node, Point spot, double screenX, double screenY) {
        menu.getItems().clear();
        if (node == Editor.NO_NODE) {
            add("Add a node here", () -> editor.add(spot));
            add("Fit to window", viewing::fit);
        } else {
            addItemsFor(owner, node);
        }
        menu.show(owner, screenX, screenY);
    }

    private void addItemsFor(PictureView owner, int node) {
        Instance instance = document.instance();
        Precedence precedence = instance.precedence();
        List<Integer> selected = editor.selection().get();
        if (!selected.contains(node)) {
            editor.select(node, false);
        }
        add(
                "Where else could " + instance.label(node) + " go?",
                () -> editor.askedWhereElse().fire(node));
        menu.getItems().add(new SeparatorMenuItem());
        int parent = selected.size() == 1 ? selected.get(0) : node;
        boolean atDepot = parent == instance.depot() || node == instance.depot();
        if (parent != node && !atDepot && !precedence.has(new Arc(parent, node))) {
            addArc("Draw", instance, new Arc(parent, node));
        }
        Stream<Arc> arcs = precedence.arcs().filter(arc -> arc.parent() == node || arc.child() == node);
        arcs.limit(MOST_ARCS_LISTED).forEach(arc -> addArc("Remove", instance, arc));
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
    }

    private void addArc(String verb, Instance instance, Arc arc) {
        String ends = Sentence.arrow(instance, arc.parent(), arc.child());
        add(verb + " the constraint " + ends, () -> editor.toggle(arc));
    }

    private void add(String text, Runnable action) {
        MenuItem item = Items.item(text, action);
        item.setMnemonicParsing(false);
        menu.getItems().add(item);
    }
}
