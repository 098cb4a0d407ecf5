package org.achci.ui.canvas;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Edits;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.achci.ui.work.Messages;
import org.controlsfx.control.PopOver;

/**
 * The pop-overs in which a label, a position, a load or the capacity is typed. If a text is refused, its box stays open
 * with the reason.
 */
public record FieldBoxes(PictureView view, Document document, Editor editor, Messages messages) {
    public void forLabel(int node) {
        show(view, view.placeOf(node), "Label", instance().label(node), text -> document.rename(node, text));
    }

    /** Opens the box for a node's coordinates, or says in the status line why it has none. */
    public void forPosition(int node) {
        if (messages.attempt(() -> Edits.requireEditable(instance()))) {
            String caption = PositionText.caption(instance(), node);
            show(view, view.placeOf(node), caption, PositionText.of(instance(), node), text -> {
                editor.moveTo(node, text);
                view.bringIntoView(node);
            });
        }
    }

    void forLoad(int node) {
        String caption = "Load of the pair with " + instance().label(node);
        String current = Numbers.exact(Math.abs(instance().loading(node)));
        Consumer<String> change =
                text -> document.edit(shown -> Edits.setLoad(shown, node, Numbers.parse(text, "load")));
        show(view, view.placeOf(node), caption, current, change);
    }

    /** The capacity belongs to no node, so its box opens under the menu that asked for it. */
    public void forCapacity(Node menu) {
        Cargo cargo = instance().cargo();
        String current = cargo.limited() ? Numbers.exact(cargo.capacity()) : "";
        show(menu, new Point(40, 20), "Capacity, or nothing for none", current, text -> {
            double capacity = text.isEmpty() ? Cargo.NO_CAPACITY : Numbers.parse(text, "capacity");
            document.apply(document.revision().withCapacity(capacity));
        });
    }

    /** Opens a box under a point in its owner's coordinates. Enter makes the change and closes the box, or shows why it is refused. */
    private void show(Node owner, Point at, String caption, String text, Consumer<String> change) {
        TextField field = Controls.described(new TextField(text), "field", caption + ". Enter takes it.");
        Label refusal = Controls.withId("refusal", Controls.paragraph("", Styles.DANGER));
        Controls.showWhile(refusal, refusal.textProperty(), reason -> !reason.isEmpty());
        VBox form = new VBox(6, Controls.caption(caption, field), field, refusal);
        Controls.width(form, 300);
        PopOver popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
        // Close when the document changes, because the node or instance being edited may no longer exist.
        Subscription closing = document.revisionProperty().subscribe((before, after) -> popOver.hide());
        popOver.setOnHidden(event -> closing.unsubscribe());
        field.setOnAction(event -> {
            try {
                change.accept(field.getText().strip());
                popOver.hide();
            } catch (InputException e) {
                refusal.setText("Not possible: " + e.getMessage() + ".");
            }
        });
        Point2D anchor = owner.localToScreen(at.x(), at.y() + 12);
        popOver.setArrowSize(0);
        popOver.show(owner, anchor.getX(), anchor.getY());
        field.requestFocus();
        field.selectAll();
    }

    private Instance instance() {
        return document.instance();
    }
}
