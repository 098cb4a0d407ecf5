package org.achci.ui.canvas;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.kordamp.ikonli.feather.Feather;

/** The boxes in which a label, a position, a load or the capacity is typed. */
public final class FieldBoxes {
    private FieldBoxes() {}

    public static void forCapacity(Node owner, Document document) {
        Instance instance = document.instance();
        Cargo cargo = instance.cargo();
        String current = cargo.limited() ? Numbers.exact(cargo.capacity()) : "";
        FieldBox box = new FieldBox(owner, document, "Capacity, or nothing for none", current);
        Consumer<Layout> set = layout -> document.setCapacity(
                layout, box.text().isEmpty() ? Cargo.NO_CAPACITY : Numbers.parse(box.text(), "capacity"));
        Precedence precedence = instance.precedence();
        boolean pairs = IntStream.range(0, instance.size())
                .allMatch(node -> precedence.parentCount(node) + precedence.childCount(node) < 2);
        if (!pairs && !instance.open()) {
            String label = "Use the layout " + Layout.CENTRAL_CHILDREN.title();
            Runnable pairUp = () -> box.attempt(() -> set.accept(Layout.CENTRAL_CHILDREN));
            box.addRemedy(Controls.button(
                    "pair-up", label, Feather.SHUFFLE, "Set the own constraints aside for pairs", pairUp));
        }
        box.show(40, 32, () -> set.accept(document.revision().layout()));
    }

    static void forLoad(PictureView view, Document document, int node) {
        Instance instance = document.instance();
        String current = Numbers.exact(Math.abs(instance.loading(node)));
        FieldBox box = new FieldBox(view, document, "Load of the pair with " + instance.label(node), current);
        UnaryOperator<Instance> setLoad = shown -> Edits.setLoad(shown, node, Numbers.parse(box.text(), "load"));
        Point at = view.placeOf(node);
        box.show(at.x(), at.y() + 12, () -> document.edit(setLoad));
    }

    static void forPosition(PictureView view, Document document, Editor editor, int node) {
        Instance instance = document.instance();
        FieldBox box =
                new FieldBox(view, document, PositionText.caption(instance, node), PositionText.of(instance, node));
        Point at = view.placeOf(node);
        box.show(at.x(), at.y() + 12, () -> {
            editor.moveTo(node, box.text());
            view.bringIntoView(node);
        });
    }

    static void forLabel(PictureView view, Document document, int node) {
        FieldBox box = new FieldBox(view, document, "Label", document.instance().label(node));
        Point at = view.placeOf(node);
        box.show(at.x(), at.y() + 12, () -> document.rename(node, box.text()));
    }
}
