package org.achci.ui.frame;

import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import org.achci.ui.control.Controls;
import org.controlsfx.control.PopOver;

/** A pop-over with a heading, a captioned control on each row, and a button that submits it. */
final class Form {
    private final GridPane grid = new GridPane(12, 8);
    private final double controlWidth;

    Form(String heading, double controlWidth) {
        this.controlWidth = controlWidth;
        grid.add(Controls.label(heading, "heading"), 0, 0, 2, 1);
    }

    /** Adds a row, and returns its control. */
    <C extends Control> C add(String caption, C control) {
        Controls.width(control, controlWidth);
        grid.addRow(grid.getRowCount(), Controls.caption(caption, control), control);
        return control;
    }

    /** Opens the form. The button, or Enter, commits any typed numbers and closes the form before its action runs. */
    void show(Node owner, Button submit) {
        PopOver popOver = Controls.popOver(grid, owner, PopOver.ArrowLocation.TOP_LEFT);
        submit.addEventFilter(ActionEvent.ACTION, event -> {
            for (Node control : grid.getChildren()) {
                if (control instanceof Spinner<?> spinner) {
                    spinner.commitValue();
                }
            }
            popOver.hide();
        });
        submit.setDefaultButton(true);
        Controls.width(submit, controlWidth);
        grid.add(submit, 1, grid.getRowCount());
        Controls.showUnder(popOver, owner);
    }
}
