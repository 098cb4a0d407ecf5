package org.achci.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.achci.figure.paint.Figure;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** One canvas of Compare, under the choice of its tour and that tour's cost. */
final class SidePane extends BorderPane {
    final PictureView canvas;

    SidePane(String id, Workspace workspace, CompareModel model, Side side) {
        canvas = new PictureView(
                id + "-canvas", workspace, Figure.Key.NONE, side, () -> model.picture(side), model.changed());
        ComboBox<Contender> choice = Controls.choice(id + "-choice", Contender::title, "The tour on the " + id);
        choice.getItems().setAll(Contender.all());
        choice.valueProperty().bindBidirectional(side.contender());
        choice.setPrefWidth(225);
        Label cost = Controls.label("", "heading");
        Label remark = Controls.label("", Styles.TEXT_MUTED);
        cost.setId(id + "-cost");
        cost.setMinWidth(USE_PREF_SIZE);
        remark.setId(id + "-remark");
        Button back = Controls.button(
                id + "-take-back",
                "",
                Feather.CORNER_UP_LEFT,
                "Take back the last step of your tour (Backspace)",
                model.own()::takeBack);
        Button restart =
                Controls.button(id + "-restart", "", Feather.ROTATE_CCW, "Start your tour again", model.own()::restart);
        setTop(Controls.row("side-head", choice, cost, remark, Controls.spacer(), back, restart));
        setCenter(canvas);
        setMinSize(0, 0);
        getStyleClass().add(id + "-pane");
        OnChange.runNowToo(
                () -> {
                    cost.setText(model.commentary().cost(side));
                    remark.setText(model.commentary().remark(side));
                    Controls.show(cost, !cost.getText().isEmpty());
                    Stream.of(back, restart).forEach(button -> Controls.show(button, side.takesClicks()));
                },
                model.changed(),
                side.contender());
    }
}
