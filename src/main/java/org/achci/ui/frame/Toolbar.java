package org.achci.ui.frame;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.achci.figure.paint.Theme;
import org.achci.format.Examples;
import org.achci.format.text.FileNames;
import org.achci.method.MethodName;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** Open, the examples, the layout and the method, and the switch between the tabs. */
final class Toolbar extends FlowPane {
    private static final double NARROW = 1100;

    private final Document document;
    private final Messages messages;
    private final MenuButton layout;
    private final HBox choices = Controls.row("choices");
    private final Node tabs;

    Toolbar(ViewModels models) {
        this.document = models.document();
        this.messages = models.workspace().messages();
        getStyleClass().add("top-bar");
        MenuButton examples =
                Controls.described(new MenuButton("E_xamples"), "examples", "Open one of the built-in instances");
        Examples.FILES.forEach(file -> examples.getItems()
                .add(Items.item(FileNames.stem(file), () -> models.openAndSave().openExample(file))));
        MenuButton method = methods(models);

        layout = Controls.chooser(
                "layout",
                document.revisionProperty().map(revision -> revision.layout().title()),
                "How the nodes are paired into parents and children");
        layout.setOnShowing(event -> layout.getItems()
                .setAll(document.revision().layouts().stream()
                        .map(this::layoutItem)
                        .toList()));
        Controls.width(layout, 156);
        layout.setMinWidth(USE_PREF_SIZE);

        layout.disableProperty().bind(models.tab().isEqualTo(Tab.EXPERIMENT));

        Button open = Controls.button(
                "open", "Open…", Feather.FOLDER, models.openAndSave().openCommand());
        ObservableValue<Theme> theme = models.workspace().appearance().theme();
        OnChange.of(widthProperty(), theme).runNowToo(() -> {
            boolean narrow = getWidth() < NARROW * theme.getValue().scale();
            open.setContentDisplay(narrow ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
        });
        ObservableValue<Boolean> random = document.revisionProperty().map(each -> each.layout() == Layout.RANDOM);
        choices.getChildren().addAll(open, examples);
        choices.getChildren()
                .addAll(Controls.caption("La_yout", layout), layout, Controls.whenShown(random, this::seed));
        choices.getChildren().addAll(Controls.caption("_Method", method), method);
        tabs = tabs(models);
        getChildren().addAll(choices, tabs);
    }

    /** Keeps the tabs at the right end. Where the row is too short for them, they wrap onto a second one. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        tabs.relocate(
                Math.floor(getWidth()
                        - snappedRightInset()
                        - tabs.getLayoutBounds().getWidth()),
                tabs.getLayoutY());
    }

    private static MenuButton methods(ViewModels models) {
        ObjectProperty<TourMethod> choice = models.workspace().choice();
        MenuButton button = Controls.chooser(
                "method",
                models.workspace()
                        .current()
                        .watch(() -> nameOnShow(models.workspace()).title()),
                "The method that every tab shows");
        Function<TourMethod, Command> command =
                method -> Command.of(method.name().title(), () -> choice.set(method))
                        .checkedWhen(choice.map(chosen -> chosen.untidied().equals(method)));
        List<MenuItem> items = button.getItems();
        Methods.MAIN.forEach(method -> items.add(Items.item(command.apply(method))));
        items.add(Items.menu("ACHCI's variants", Methods.VARIANTS.stream().map(command)));
        items.add(new SeparatorMenuItem());
        items.add(Items.item(models.tidyCommand()));
        MenuItem key = new MenuItem("(ours) marks what is not in the paper");
        key.setDisable(true);
        items.add(key);
        return button;
    }

    /** The chosen method's name, unless its tour is overloaded and another is tidied up in its place. */
    private static MethodName nameOnShow(Workspace workspace) {
        TourMethod choice = workspace.scene().choice();
        return workspace
                .shown()
                .contest()
                .filter(contest -> contest.asked().equals(choice))
                .map(contest -> contest.chosen().name())
                .orElse(choice.name());
    }

    private MenuItem layoutItem(Layout choice) {
        return Items.item(Command.of(
                        choice.title(), () -> layOut(choice, document.revision().seed()))
                .checkedWhen(new SimpleBooleanProperty(document.revision().layout() == choice)));
    }

    private Node seed() {
        Spinner<Integer> seed = Controls.spinner("seed", 0, Integer.MAX_VALUE, 1, "The seed of the random pairs");
        IntSupplier current = () -> (int)
                Math.max(0, Math.min(Integer.MAX_VALUE, document.revision().seed()));
        // After Enter, take the focus out of the field, so that the keys control the steps again.
        seed.getEditor().addEventHandler(ActionEvent.ACTION, event -> requestFocus());
        seed.disableProperty().bind(layout.disableProperty());
        OnChange.of(document.revisionProperty())
                .runNowToo(() -> seed.getValueFactory().setValue(current.getAsInt()));
        OnChange.of(seed.valueProperty()).run(() -> {
            if (seed.getValue() != current.getAsInt()) {
                layOut(Layout.RANDOM, seed.getValue());
            }
        });
        return Controls.row("seed", Controls.caption("Seed", seed), seed);
    }

    private void layOut(Layout choice, long seed) {
        messages.attempt(() -> document.layOut(choice, seed));
    }

    private static Node tabs(ViewModels models) {
        SegmentedButton tabs = new SegmentedButton();
        for (Tab tab : Tab.values()) {
            tabs.getButtons()
                    .add(Controls.toggle(
                            "tab-" + tab.title().toLowerCase(Locale.ROOT), tab.title(), models.tabCommand(tab)));
        }
        tabs.setFocusTraversable(false);
        tabs.setMinWidth(USE_PREF_SIZE);
        return tabs;
    }
}
