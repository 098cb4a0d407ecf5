package org.achci.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.achci.ui.control.Controls;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;

/** What stands over one map of Compare: the choice of its tour, and that tour's cost. */
final class SideHead extends HBox {
    SideHead(String id, CompareModel model, Side side) {
        ComboBox<Contender> choice = Controls.choice(id + "-choice", Contender::title, "The tour on the " + id);
        choice.getItems().setAll(Contender.all());
        choice.valueProperty().bindBidirectional(side.contender());
        Controls.width(choice, 205);
        choice.disableProperty().bind(model.alone());
        Label cost = Controls.label("", "heading");
        Label remark = Controls.label("", Styles.TEXT_MUTED, "fine");
        remark.setWrapText(true);
        remark.maxHeightProperty().bind(choice.heightProperty());
        choice.setMinWidth(USE_PREF_SIZE);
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
        getChildren().addAll(choice, cost, remark, Controls.spacer(), back, restart);
        getStyleClass().addAll("row", "side-head");
        setMinWidth(0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        OnChange.runNowToo(
                () -> {
                    cost.setText(model.commentary().cost(side));
                    remark.setText(model.commentary().remark(side));
                    Controls.show(cost, !cost.getText().isEmpty());
                    Stream.of(back, restart).forEach(button -> Controls.show(button, side.isOwn()));
                },
                model.pictureChanged(),
                side.contender());
    }
}
