package org.achci.ui.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.lesson.file.BundledLesson;
import org.achci.problem.Coordinates;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.FieldBoxes;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.ViewState;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.learn.Lessons;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Command;
import org.achci.ui.work.Lazy;

/** The menu bar. The sheet of keys is made from its commands. */
final class Menus extends MenuBar {
    /** On a Mac the application menu already has this key, and a second binding would ask about edits twice. */
    private static final String[] QUIT_KEYS =
            System.getProperty("os.name", "").startsWith("Mac") ? new String[0] : new String[] {"Shortcut+Q"};

    private final ViewModels models;
    private final Workspace workspace;
    private final Document document;
    private final Supplier<PictureView> canvas;
    private final Keys keys;

    Menus(ViewModels models, Exports exports, Supplier<PictureView> canvas, Stage stage, Keys keys) {
        this.keys = keys;
        this.models = models;
        this.workspace = models.workspace();
        this.document = models.document();
        this.canvas = canvas;
        setAccessibleText("Menus");
        Stream.of("_File", "_Edit", "_View", "_Learn", "_Help").map(Menu::new).forEach(getMenus()::add);
        // To start faster, fill the menus on the first key or click. A filter runs early enough for that key's shortcut
        // to work.
        stage.addEventFilter(KeyEvent.ANY, event -> fill(exports, stage));
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> fill(exports, stage));
        getMenus().forEach(menu -> menu.addEventHandler(Menu.ON_SHOWING, event -> fill(exports, stage)));
    }

    private void fill(Exports exports, Stage stage) {
        if (getMenus().get(0).getItems().isEmpty()) {
            List<List<MenuItem>> items = List.of(file(exports, stage), edit(), view(stage), learn(), help());
            IntStream.range(0, items.size())
                    .forEach(menu -> getMenus().get(menu).getItems().setAll(items.get(menu)));
        }
    }

    private List<MenuItem> help() {
        return List.of(
                Items.item("The _method", () -> HelpSheets.showMethod(this)),
                Items.item("The whole _legend", () -> HelpSheets.showLegend(this, workspace.theme())),
                item("_Keys and gestures", "F1", () -> HelpSheets.showKeys(this, keys.listed(), getMenus())),
                Items.item("_About", () -> HelpSheets.showAbout(this)));
    }

    private List<MenuItem> file(Exports exports, Stage stage) {
        OpenAndSave openAndSave = models.openAndSave();
        Lazy<ExportDialog> exportDialog = new Lazy<>(() -> new ExportDialog(
                stage,
                exports,
                workspace
                        .current()
                        .watch(() -> models.lessons().document().lesson().isPresent())));
        Menu recent = new Menu("Open _recent");
        List<MenuItem> fresh = List.of(
                Items.item("_Blank canvas", () -> openAndSave.replace(NewInstances::blank, () -> {})),
                Items.item("_Random cloud…", () -> NewInstances.askForCloud(this, openAndSave)));
        List<MenuItem> marking = List.of(
                Items.item("From a _folder…", () -> new ClassMarking(models).ask(false)),
                Items.item("From a _zip…", () -> new ClassMarking(models).ask(true)));
        List<MenuItem> file = List.of(
                Items.menu("_New", fresh),
                Items.item(openAndSave.openCommand()),
                recent,
                Items.item("_Columns and encoding…", openAndSave::chooseColumns),
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", () -> models.authoring().save(false)),
                Items.item("Save _as…", () -> models.authoring().save(true)),
                Items.item("_Export…", () -> exportDialog.get().show()),
                Items.menu("_Mark a class", marking),
                new SeparatorMenuItem(),
                Items.item(Command.of("_Quit", () -> models.lessons().unlessWorkIsLost(stage::close))
                        .on(QUIT_KEYS)));
        getMenus().get(0).setOnShowing(event -> {
            recent.getItems().clear();
            for (Path path : models.settings().recentFiles()) {
                recent.getItems().add(Items.item(path.toString().replace("_", "__"), () -> openAndSave.open(path)));
            }
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private List<MenuItem> edit() {
        Editor editor = workspace.editor();
        ObservableValue<Optional<Coordinates>> rounding = document.revisionProperty()
                .map(revision -> revision.instance().geometry() instanceof Coordinates points
                                && points.metric().rounds()
                        ? Optional.of(points)
                        : Optional.empty());
        ObservableValue<Boolean> unrounded =
                rounding.map(points -> points.filter(each -> !each.rounded()).isPresent());
        List<MenuItem> select = List.of(
                onCanvas("Point at the _next node", "N", () -> editor.pointAtNext(1)),
                onCanvas("Point at the pre_vious node", () -> editor.pointAtNext(-1)),
                onCanvas("Select _all", editor::selectAll));

        return List.of(
                Items.item(models.authoring().historyCommand(true)),
                Items.item(models.authoring().historyCommand(false)),
                new SeparatorMenuItem(),
                Items.menu("_Select", select),
                onCanvas("_Add a node", () -> editor.addNear(canvas.get().viewport())),
                onNode("Rena_me…", "that is to be renamed", node -> boxes().forLabel(node)),
                onNode("C_oordinates…", "whose coordinates are to be typed", node -> boxes().forPosition(node)),
                onCanvas("De_lete", "Delete", editor::delete),
                onCanvas("Draw or remove a _constraint", editor::linkSelection),
                onNode("Make the _depot", "that is to be the depot", editor::makeDepot),
                new SeparatorMenuItem(),
                Items.item("Capacit_y…", () -> boxes().forCapacity(this)),
                Items.item(
                        Command.toggle("Snap to a _grid", workspace.appearance().snapping())),
                Items.item(Command.of(
                                "Unrounded d_istances",
                                () -> document.apply(document.revision().withRounding(unrounded.getValue())))
                        .checkedWhen(unrounded)
                        .enabledWhen(rounding.map(Optional::isPresent))));
    }

    private List<MenuItem> view(Stage stage) {
        Appearance appearance = workspace.appearance();
        ViewState viewing = workspace.viewing();
        List<MenuItem> zoom = List.of(
                onCanvas("Zoom _in", "Shortcut+Equals", () -> viewing.zoom(1.4)),
                onCanvas("Zoom _out", "Shortcut+Minus", () -> viewing.zoom(1 / 1.4)),
                onCanvas("_Fit to window", "F", viewing::fit),
                onCanvas("Ro_tate", viewing::rotate),
                Items.item(Command.toggle("Follo_w the step when zoomed in", appearance.following())));
        Stream<Command> arcs = Stream.of(
                Command.choice("_Automatic", viewing.arcs(), Display.Arcs.AUTOMATIC),
                Command.choice("A_ll", viewing.arcs(), Display.Arcs.ALL),
                Command.choice("_None", viewing.arcs(), Display.Arcs.NONE));
        List<MenuItem> items = new ArrayList<>();
        Stream.of(Tab.values()).forEach(tab -> items.add(Items.item(models.tabCommand(tab))));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Items.menu("_Zoom and turn", zoom),
                Items.item(Command.toggle("Order stri_p", viewing.shows(Detail.STRIP))),
                Items.item(models.compare().whyCommand()),
                Items.menu("Co_nstraints", arcs),
                Items.item(
                        Command.toggle("Map and _histogram for one-way costs", viewing.shows(Detail.APPROXIMATE_MAPS))),
                new SeparatorMenuItem(),
                Items.item(Command.toggle("Presentation _mode", appearance.presenting())
                        .on("F5")
                        .helped("Present; the controls come at the edges")),
                item(
                        "F_ull screen",
                        KeyAliases.fullScreenKey(System.getProperty("os.name", "")),
                        () -> stage.setFullScreen(!stage.isFullScreen())),
                Items.item(Command.toggle("_Dark theme", appearance.dark())),
                Items.item(Command.toggle("_Reduced motion", appearance.reducedMotion()))));
        return items;
    }

    private List<MenuItem> learn() {

        Lessons lessons = models.lessons();
        ObservableValue<Boolean> open = workspace.current().watch(lessons::active);
        return List.of(
                Items.menu(
                        "_Lessons",
                        Stream.of(BundledLesson.values())
                                .map(each -> Command.of(each.title(), () -> lessons.open(each)))),
                Items.item(lessons.resetCommand()),
                Items.item(models.authoring().addCommand()),
                Items.item(Command.of("Cl_ose the lesson", lessons::close).enabledWhen(open)),
                new SeparatorMenuItem(),
                onCanvas(models.steps()
                        .nextChildCommand()
                        .after(() -> models.tab().set(Tab.STEPS))),
                Items.item(models.steps().prediction().command()));
    }

    private FieldBoxes boxes() {
        return canvas.get().boxes();
    }

    /** Makes an item that needs exactly one node, and otherwise asks for the node that the words describe. */
    private MenuItem onNode(String text, String which, IntConsumer action) {
        return onCanvas(
                text,
                () -> workspace
                        .editor()
                        .target("Select the one node " + which + ".")
                        .ifPresent(action));
    }

    /** Makes an item that is enabled only on a tab with a canvas. */
    private MenuItem onCanvas(Command command) {
        return Items.item(command.enabledWhen(models.tab().isNotEqualTo(Tab.EXPERIMENT)));
    }

    private MenuItem onCanvas(String text, Runnable action) {
        return onCanvas(Command.of(text, action));
    }

    private MenuItem onCanvas(String text, String key, Runnable action) {
        return onCanvas(Command.of(text, action).on(key));
    }

    private static MenuItem item(String text, String key, Runnable action) {
        return Items.item(Command.of(text, action).on(key));
    }
}
