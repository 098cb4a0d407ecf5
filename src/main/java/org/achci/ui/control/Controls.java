package org.achci.ui.control;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import javafx.util.converter.IntegerStringConverter;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes controls that all have an id, a tooltip and accessible text. */
public final class Controls {
    private Controls() {}

    public static <C extends Control> C described(C control, String id, String description) {
        control.setId(id);
        // A tooltip is a window of its own and slow to make, so it is made only when the pointer first enters.
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip();
                tooltip.textProperty().bind(control.accessibleHelpProperty());
                tooltip.setShowDelay(Duration.millis(500));
                control.setTooltip(tooltip);
            }
        });
        control.setAccessibleHelp(description);
        if (!(control instanceof Labeled labeled) || labeled.getText().isEmpty()) {
            control.setAccessibleText(description);
        }
        if (control instanceof ButtonBase) {
            control.setMinWidth(Region.USE_PREF_SIZE);
        }
        return control;
    }

    public static Button button(String id, String text, Ikon icon, String description, Runnable action) {
        Button button = described(new Button(text, new FontIcon(icon)), id, description);
        button.setOnAction(event -> action.run());
        if (text.isEmpty()) {
            button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        }
        return button;
    }

    public static Button button(String id, String text, Ikon icon, Command command) {
        return button(id, text, icon, command.tooltip(), command.action());
    }

    /** A button that stays down while its command is checked. */
    public static ToggleButton toggle(String id, String text, Command command) {
        ToggleButton button = described(new ToggleButton(text), id, command.tooltip());
        ObservableValue<Boolean> on = command.checked().orElseThrow();
        OnChange.of(on).runNowToo(() -> button.setSelected(on.getValue()));
        // The arrow keys select within a group without firing an action, and a click on a chosen button must not
        // release it.
        OnChange.of(button.selectedProperty()).run(() -> {
            if (button.isSelected() && !on.getValue()) {
                command.action().run();
            }
        });
        button.setOnAction(event -> {
            if (!button.isSelected()) {
                command.action().run();
            }
            button.setSelected(on.getValue());
        });
        return button;
    }

    /** A button that opens a menu, and shows what has been chosen from it. */
    public static MenuButton chooser(String id, ObservableValue<String> chosen, String description) {
        MenuButton button = described(new MenuButton(), id, description);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_COMPUTED_SIZE);
        button.textProperty().bind(chosen);
        button.accessibleTextProperty().bind(chosen.map(text -> description + ": " + text));
        return styled(button, "chooser");
    }

    /** Makes a spinner for an integer. It accepts only digits, and clamps the value to the range. */
    public static Spinner<Integer> spinner(String id, int least, int most, int initial, String description) {
        Spinner<Integer> spinner = described(new Spinner<>(least, most, initial), id, description);
        spinner.setEditable(true);
        width(spinner, 84);
        spinner.setMinWidth(Region.USE_PREF_SIZE);
        UnaryOperator<TextFormatter.Change> digitsOnly =
                change -> change.getControlNewText().matches("\\d{0,9}") ? change : null;
        spinner.getEditor().setTextFormatter(new TextFormatter<String>(digitsOnly));
        spinner.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                return text.isEmpty() ? spinner.getValue() : Math.max(least, Math.min(most, Integer.parseInt(text)));
            }
        });
        return spinner;
    }

    /** Makes a slider that follows a position from 0 to the last, and asks for another when the user moves it. */
    public static Slider stepSlider(
            String id,
            String description,
            ObservableValue<? extends Number> position,
            ObservableValue<? extends Number> last,
            IntConsumer seek) {
        Slider slider = styled(described(new Slider(0, 1, 0), id, description), Styles.SMALL);
        slider.setBlockIncrement(1);
        OnChange.of(position, last).runNowToo(() -> {
            int at = position.getValue().intValue();
            int most = Math.max(at, Math.max(1, last.getValue().intValue()));
            // A maximum below the thumb would push it, which looks like a move by the user.
            slider.setMax(Math.max(most, slider.getValue()));
            slider.setValue(at);
            slider.setMax(most);
        });
        OnChange.of(slider.valueProperty()).run(() -> {
            int wanted = (int) Math.round(slider.getValue());
            if (wanted != position.getValue().intValue()) {
                seek.accept(wanted);
            }
        });
        return slider;
    }

    public static <T> ComboBox<T> choice(String id, Function<T, String> title, String description) {
        ComboBox<T> box = described(new ComboBox<>(), id, description);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : title.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the box is not editable");
            }
        });
        return box;
    }

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** Makes a label in small, muted type. */
    public static Label finePrint(String text) {
        return label(text, Styles.TEXT_MUTED, "fine");
    }

    /** Adds CSS style classes to a node, and returns the node. */
    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Gives a node the id by which stylesheets and tests find it, and returns the node. */
    public static <N extends Node> N withId(String id, N node) {
        node.setId(id);
        return node;
    }

    /** Switches a CSS pseudo-class of a node on or off. */
    public static void setState(Node node, String pseudoClass, boolean active) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), active);
    }

    /** Makes a short label that names a control, and whose mnemonic focuses it. */
    public static Label caption(String text, Node control) {
        Label label = label(text, Styles.TEXT_MUTED);
        label.setLabelFor(control);
        label.setMnemonicParsing(true);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Text that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(String style, Node... children) {
        return styled(new HBox(children), "row", style);
    }

    /** Lets a column fill the room that it is given, and scroll if that is too little. */
    public static ScrollPane scrolling(Region column) {
        ScrollPane pane = new ScrollPane(column);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setFocusTraversable(false);
        VBox.setVgrow(pane, Priority.ALWAYS);
        return pane;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Makes a grid of equal cells that fills the available space, whatever the cells' preferred sizes. */
    public static GridPane grid(int columns, Node... cells) {
        GridPane grid = new GridPane();
        for (int i = 0; i < cells.length; i++) {
            grid.add(cells[i], i % columns, i / columns);
        }
        for (int column = 0; column < columns; column++) {
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(constraints);
        }
        for (int row = 0, rows = grid.getRowCount(); row < rows; row++) {
            RowConstraints constraints = new RowConstraints();
            constraints.setPercentHeight(100.0 / rows);
            constraints.setVgrow(Priority.ALWAYS);
            grid.getRowConstraints().add(constraints);
        }
        return grid;
    }

    /** Sets a preferred width in pixels at the normal font size. It scales with the font in presentation mode. */
    public static void width(Region region, double pixels) {
        region.setStyle("-fx-pref-width: " + Math.round(100 * pixels / 13) / 100.0 + "em;");
    }

    /** Returns a container that creates its node when it is first shown, and takes no room while it is hidden. */
    public static Pane whenShown(ObservableValue<Boolean> shown, Supplier<Node> maker) {
        StackPane place = new StackPane();
        OnChange.of(shown).runNowToo(() -> {
            // The place is shown first, so that the new node can take the focus.
            show(place, shown.getValue());
            if (shown.getValue() && place.getChildren().isEmpty()) {
                place.getChildren().add(maker.get());
            }
        });
        return place;
    }

    /** Shows a node for as long as an observable value passes a test, and hides it otherwise. */
    public static <T> void showWhile(Node node, ObservableValue<T> value, Predicate<T> test) {
        OnChange.of(value).runNowToo(() -> show(node, test.test(value.getValue())));
    }

    /** Shows or hides a node. A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <R> TableColumn<R, String> column(
            String title, double width, Function<R, String> text, String... styles) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.getStyleClass().addAll(styles);
        return column;
    }

    public static <R> TableView<R> table(String id, String description) {
        TableView<R> table = new TableView<>();
        table.setId(id);
        table.setAccessibleText(description);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setMinHeight(0);
        return table;
    }

    public static PopOver popOver(Node content, Node owner, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content);
        // PopOver's own stylesheet outranks the scene's and has no dark theme, so ours is added after it.
        popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
        // This is a filter, because a text field inside would consume Esc before a handler saw it.
        popOver.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                popOver.hide();
            }
        });
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(arrow);
        content.getStyleClass().add("pop-over-content");
        return popOver;
    }

    /** Shows a pop-over below the start of a wide control, with no arrow. */
    public static void showUnder(PopOver popOver, Node owner) {
        Bounds bounds = owner.localToScreen(owner.getBoundsInLocal());
        popOver.setArrowSize(0);
        popOver.show(owner, bounds.getMinX() + 40, bounds.getMaxY() + 4);
    }
}
