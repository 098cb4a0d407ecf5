package org.achci.ui.canvas;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Edits;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** The boxes in which the capacity, or a pair's load, is set. A refused number stays in its box, with the reason. */
public final class CargoBox {
    private final TextField field;
    private final Label refusal = Controls.paragraph("", Styles.DANGER);
    private final VBox form = new VBox(6);
    private final PopOver popOver;

    private CargoBox(Node owner, String caption, String text) {
        field = Controls.described(new TextField(text), "amount", caption + ". Enter takes it.");
        refusal.setId("refusal");
        Controls.show(refusal, false);
        form.getChildren().addAll(Controls.caption(caption, field), field, refusal);
        Controls.width(form, 300);
        popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
    }

    public static void forCapacity(Node owner, Document document) {
        Cargo cargo = document.instance().cargo();
        CargoBox box = new CargoBox(
                owner, "Capacity, or nothing for none", cargo.limited() ? Numbers.exact(cargo.capacity()) : "");
        Consumer<Layout> set = layout -> document.setCapacity(
                layout, box.field.getText().isBlank() ? Cargo.NO_CAPACITY : box.number("capacity"));
        Button pairUp = Controls.button(
                "pair-up",
                "Use the layout " + Layout.CENTRAL_CHILDREN.title(),
                Feather.SHUFFLE,
                "Set the own constraints aside for pairs",
                () -> box.attempt(() -> set.accept(Layout.CENTRAL_CHILDREN)));
        Controls.show(pairUp, false);
        box.field.setOnAction(event -> {
            box.attempt(() -> set.accept(document.revision().layout()));
            Controls.show(
                    pairUp,
                    box.refusal.getText().contains("pairs")
                            && !document.instance().open());
        });
        document.offeredCapacity()
                .ifPresent(offered -> box.form
                        .getChildren()
                        .add(Controls.button(
                                "file-capacity",
                                "Take the file's: " + Numbers.grouped(offered),
                                Feather.FILE,
                                "Use the capacity that the file states",
                                () -> {
                                    box.field.setText(Numbers.exact(offered));
                                    box.field.fireEvent(new ActionEvent());
                                })));
        box.form.getChildren().add(pairUp);
        box.show(owner);
    }

    static void forLoad(Node owner, Document document, int node) {
        Instance instance = document.instance();
        CargoBox box = new CargoBox(
                owner,
                "Load of the pair with " + instance.label(node),
                Numbers.exact(Math.abs(instance.loading(node))));
        // The box may have stayed open over an undo, which numbers the nodes anew.
        box.field.setOnAction(event -> box.attempt(() -> {
            if (document.instance().sameConstraintsAs(instance)) {
                document.edit(shown -> Edits.setLoad(shown, node, box.number("load")));
            }
        }));
        box.show(owner);
    }

    private double number(String what) {
        return Numbers.parse(field.getText().strip(), what);
    }

    private void attempt(Runnable change) {
        try {
            change.run();
            popOver.hide();
        } catch (InputException e) {
            refusal.setText("Not possible: " + e.getMessage() + ".");
            Controls.show(refusal, true);
        }
    }

    private void show(Node owner) {
        Bounds bounds = owner.localToScreen(owner.getBoundsInLocal());
        popOver.setArrowSize(0);
        popOver.show(owner, bounds.getMinX() + 40, bounds.getMinY() + 32);
        field.requestFocus();
        field.selectAll();
    }
}
