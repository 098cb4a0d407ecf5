package org.achci.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.scene.Contender;
import org.achci.scene.Side;
import org.achci.scene.compare.Commentary;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.work.Command;
import org.kordamp.ikonli.feather.Feather;

/** The header above one map of Compare: a menu to choose the tour, and that tour's cost. */
final class SideHead extends FlowPane {
    private static final double MARGINS = 24;

    private final Side side;
    private final StringProperty title = new SimpleStringProperty("");
    private final MenuButton choice;
    private final Label cost = Controls.label("", "heading");
    private final Label remark = Controls.finePrint("");
    private final List<Button> ofOwnTour;

    SideHead(ObservableValue<TourMethod> method, CompareModel model, Side side) {
        this.side = side;
        String id = side.name().toLowerCase(Locale.ROOT);
        choice = Controls.chooser(id + "-choice", title, "The tour on the " + id);
        choice.setOnShowing(event -> choice.getItems().setAll(items(method.getValue(), model, side)));
        cost.setId(id + "-cost");
        remark.setId(id + "-remark");
        remark.setWrapText(true);
        Stream.of(choice, remark)
                .forEach(part -> part.maxWidthProperty().bind(widthProperty().subtract(MARGINS)));
        Button back = Controls.button(
                id + "-take-back", "", Feather.CORNER_UP_LEFT, model.own().takeBackCommand());
        Button restart =
                Controls.button(id + "-restart", "", Feather.ROTATE_CCW, "Start your tour again", model.own()::restart);
        getChildren().addAll(choice, cost, remark, back, restart);
        getStyleClass().add("side-head");
        setMinWidth(0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        ofOwnTour = List.of(back, restart);
    }

    /** Beside the list of files the header stays on one line, so that the maps keep their size from file to file. */
    void show(Commentary commentary, boolean withList) {
        boolean listed = withList && commentary.comparison().on(side) == Contender.Other.OPENED;
        title.set(listed ? commentary.contender(side).title() : commentary.title(side));
        choice.setDisable(commentary.comparison().alone());
        cost.setText(commentary.cost(side));
        remark.setText(
                listed && !commentary.tour(side).violations().isEmpty() ? "Infeasible" : commentary.remark(side));
        Controls.show(cost, !cost.getText().isEmpty());
        ofOwnTour.forEach(button -> Controls.show(button, commentary.contender(side) == Contender.Other.OWN));
    }

    /** Lists the choices most used in teaching first, and the rest in submenus. */
    private static List<MenuItem> items(TourMethod choice, CompareModel model, Side side) {
        Function<Contender, Command> pick =
                contender -> Command.of(contender.title(), () -> model.choose(side, contender));
        Function<TourMethod, Contender> plain = method -> new Contender.OfMethod(method);
        Stream<Contender> first = Stream.concat(
                Methods.MAIN.stream().map(plain),
                Stream.of(
                        new Contender.OfMethod(choice.withTidying(true)),
                        Contender.Other.OWN,
                        Contender.Other.OPTIMUM));
        Stream<Contender> more = Stream.concat(
                model.directions().stream(),
                Stream.of(Contender.Other.BEST, Contender.Other.TABLE, Contender.Other.OPENED));
        List<MenuItem> items = new ArrayList<>(first.map(pick).map(Items::item).toList());
        items.add(new SeparatorMenuItem());
        items.add(Items.menu(
                "ACHCI's variants", Methods.VARIANTS.stream().map(plain).map(pick)));
        items.add(Items.menu("More", more.map(pick)));
        return items;
    }
}
