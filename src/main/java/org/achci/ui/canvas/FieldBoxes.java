package org.achci.ui.canvas;

import javafx.scene.Node;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.document.Document;

/** The boxes in which a label, a position, a load or the capacity is typed. */
public final class FieldBoxes {
    private FieldBoxes() {}

    public static void forCapacity(Node owner, Document document) {
        Cargo cargo = document.instance().cargo();
        String current = cargo.limited() ? Numbers.exact(cargo.capacity()) : "";
        new FieldBox(owner, document, "Capacity, or nothing for none", current)
                .show(
                        new Point(40, 20),
                        text -> document.apply(document.revision()
                                .withCapacity(text.isEmpty() ? Cargo.NO_CAPACITY : Numbers.parse(text, "capacity"))));
    }

    static void forLoad(PictureView view, Document document, int node) {
        Instance instance = document.instance();
        String current = Numbers.exact(Math.abs(instance.loading(node)));
        FieldBox box = new FieldBox(view, document, "Load of the pair with " + instance.label(node), current);
        box.show(
                view.placeOf(node),
                text -> document.edit(shown -> Edits.setLoad(shown, node, Numbers.parse(text, "load"))));
    }

    static void forPosition(PictureView view, Document document, Editor editor, int node) {
        Instance instance = document.instance();
        FieldBox box =
                new FieldBox(view, document, PositionText.caption(instance, node), PositionText.of(instance, node));
        box.show(view.placeOf(node), text -> {
            editor.moveTo(node, text);
            view.bringIntoView(node);
        });
    }

    static void forLabel(PictureView view, Document document, int node) {
        FieldBox box = new FieldBox(view, document, "Label", document.instance().label(node));
        box.show(view.placeOf(node), text -> document.rename(node, text));
    }
}
