package org.achci.ui.canvas;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.controlsfx.control.PopOver;

/** A pop-over with one text field that edits the document. If the text is refused, it stays open with the reason. */
final class FieldBox {
    private final TextField field;
    private final Label refusal = Controls.withId("refusal", Controls.paragraph("", Styles.DANGER));
    private final VBox form = new VBox(6);
    private final PopOver popOver;
    private final Node owner;

    FieldBox(Node owner, Document document, String caption, String text) {
        this.owner = owner;
        field = Controls.described(new TextField(text), "field", caption + ". Enter takes it.");
        Controls.show(refusal, false);
        form.getChildren().addAll(Controls.caption(caption, field), field, refusal);
        Controls.width(form, 300);
        popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
        // Close when the document changes, because the node or instance being edited may no longer exist.
        ChangeListener<Revision> close = (source, before, after) -> popOver.hide();
        document.revisionProperty().addListener(close);
        popOver.setOnHidden(event -> document.revisionProperty().removeListener(close));
    }

    String text() {
        return field.getText().strip();
    }

    /** Adds a control that appears only once the text has been refused. */
    void addRemedy(Node control) {
        form.getChildren().add(Controls.whenShown(refusal.visibleProperty(), () -> control));
    }

    /** Makes a change and closes the box, or shows why it is refused. */
    void attempt(Runnable change) {
        try {
            change.run();
            popOver.hide();
        } catch (InputException e) {
            refusal.setText("Not possible: " + e.getMessage() + ".");
            Controls.show(refusal, true);
        }
    }

    /** Opens the box at a point in its owner's coordinates. Pressing Enter attempts the change. */
    void show(double x, double y, Runnable change) {
        Point2D anchor = owner.localToScreen(x, y);
        field.setOnAction(event -> attempt(change));
        popOver.setArrowSize(0);
        popOver.show(owner, anchor.getX(), anchor.getY());
        field.requestFocus();
        field.selectAll();
    }
}
