package org.achci.ui.canvas;

import atlantafx.base.theme.Styles;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.control.Controls;
import org.controlsfx.control.PopOver;

/** The box in which a node gets another label. A refused label stays in it, with the reason. */
final class RenameBox {
    private RenameBox() {}

    static void show(PictureView view, Workspace workspace, int node) {
        Instance instance = workspace.document().instance();
        TextField field = Controls.described(
                new TextField(instance.label(node)), "new-label", "The node's new label. Enter takes it.");
        Label refusal = Controls.paragraph("", Styles.DANGER);
        refusal.setId("refusal");
        Controls.show(refusal, false);
        VBox form = new VBox(6, Controls.caption("Label", field), field, refusal);
        Controls.width(form, 240);
        PopOver popOver = Controls.popOver(form, view, PopOver.ArrowLocation.TOP_CENTER);
        field.setOnAction(event -> {
            try {
                // The box may have stayed open over an undo, which numbers the nodes anew.
                if (workspace.document().instance().labels().equals(instance.labels())) {
                    workspace.document().rename(node, field.getText());
                }
                popOver.hide();
            } catch (InputException e) {
                refusal.setText("Not possible: " + e.getMessage() + ".");
                Controls.show(refusal, true);
            }
        });
        Point at = view.viewport().place(instance, node);
        Point2D anchor = view.localToScreen(
                Math.max(0, Math.min(view.getWidth(), at.x())),
                Math.max(0, Math.min(view.getHeight(), view.map(0).getY() + at.y() + 12)));
        popOver.show(view, anchor.getX(), anchor.getY());
        field.requestFocus();
        field.selectAll();
    }
}
