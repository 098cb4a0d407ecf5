package org.achci.ui.canvas;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.achci.problem.InputException;
import org.achci.problem.Point;
import org.achci.scene.Revision;
import org.achci.ui.control.Controls;
import org.achci.ui.document.Document;
import org.controlsfx.control.PopOver;

/** A pop-over with one text field that edits the document. If the text is refused, it stays open with the reason. */
final class FieldBox {
    private final TextField field;
    private final Label refusal = Controls.withId("refusal", Controls.paragraph("", Styles.DANGER));

    private final PopOver popOver;
    private final Node owner;

    FieldBox(Node owner, Document document, String caption, String text) {
        this.owner = owner;
        field = Controls.described(new TextField(text), "field", caption + ". Enter takes it.");
        Controls.show(refusal, false);
        VBox form = new VBox(6, Controls.caption(caption, field), field, refusal);
        Controls.width(form, 300);
        popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
        // Close when the document changes, because the node or instance being edited may no longer exist.
        ChangeListener<Revision> close = (source, before, after) -> popOver.hide();
        document.revisionProperty().addListener(close);
        popOver.setOnHidden(event -> document.revisionProperty().removeListener(close));
    }

    /** Opens the box under a point in its owner's coordinates. Enter makes the change and closes the box, or shows why it is refused. */
    void show(Point at, Consumer<String> change) {
        Point2D anchor = owner.localToScreen(at.x(), at.y() + 12);
        field.setOnAction(event -> {
            try {
                change.accept(field.getText().strip());
                popOver.hide();
            } catch (InputException e) {
                refusal.setText("Not possible: " + e.getMessage() + ".");
                Controls.show(refusal, true);
            }
        });
        popOver.setArrowSize(0);
        popOver.show(owner, anchor.getX(), anchor.getY());
        field.requestFocus();
        field.selectAll();
    }
}
