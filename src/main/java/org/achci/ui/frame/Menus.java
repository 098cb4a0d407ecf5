package org.achci.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.InputEvent;
import javafx.stage.Stage;
import org.achci.figure.paint.Display;
import org.achci.format.Examples;
import org.achci.format.text.FileNames;
import org.achci.problem.Coordinates;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.FieldBoxes;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Viewing;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.learn.Course;
import org.achci.ui.learn.Lesson;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Command;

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

    Menus(ViewModels models, Supplier<Exports> exports, Supplier<PictureView> canvas, Stage stage, Keys keys) {
        this.keys = keys;
        this.models = models;
        this.workspace = models.workspace();
        this.document = models.document();
        this.canvas = canvas;
        setAccessibleText("Menus");
        Stream.of("_File", "_Edit", "_View", "_Learn", "_Help").map(Menu::new).forEach(getMenus()::add);
        // For a quick start the menus are filled at the first input event, in a filter, so that its key already works.
        stage.addEventFilter(InputEvent.ANY, event -> fill(exports, stage));
        getMenus().forEach(menu -> menu.addEventHandler(Menu.ON_SHOWING, event -> fill(exports, stage)));
    }

    private void fill(Supplier<Exports> exports, Stage stage) {
        if (getMenus().get(0).getItems().isEmpty()) {
            List<List<MenuItem>> items = List.of(file(exports.get(), stage), edit(), view(stage), learn(), help());
            IntStream.range(0, items.size())
                    .forEach(menu -> getMenus().get(menu).getItems().setAll(items.get(menu)));
        }
    }

    private List<MenuItem> help() {
        return List.of(
                Items.item("The _method", () -> HelpSheets.showMethod(this)),
                Items.item(Command.of("_Keys and gestures", () -> HelpSheets.showKeys(this, keys.listed(), getMenus()))
                        .on("F1")),
                Items.item("_About", () -> HelpSheets.showAbout(this)));
    }

    static Stream<Command> examples(ViewModels models) {
        return Examples.FILES.stream()
                .map(file -> Command.of(
                        FileNames.stem(file), () -> models.openAndSave().openExample(file)));
    }

    private List<MenuItem> file(Exports exports, Stage stage) {
        OpenAndSave openAndSave = models.openAndSave();
        Menu recent = new Menu("Open _recent");
        List<MenuItem> file = List.of(
                Items.menu(
                        "_New",
                        Stream.of(
                                Command.of("_Blank canvas", () -> openAndSave.replace(NewInstances::blank, () -> {}))
                                        .on("Shortcut+N"),
                                Command.of("_Random cloud…", () -> NewInstances.askForCloud(this, openAndSave))
                                        .on("Shortcut+R"))),
                Items.item(openAndSave.openCommand()),
                recent,
                Items.item("_Columns and encoding…", openAndSave::chooseColumns),
                Items.menu("E_xamples", examples(models)),
                new SeparatorMenuItem(),
                Items.item(Command.of("_Save", openAndSave::save).on("Shortcut+S")),
                Items.item(Command.of("Save _as…", openAndSave::saveAs).on("Shortcut+Shift+S")),
                Items.menu("_Export", Items.separated(exports.ofInstance(this))),
                new SeparatorMenuItem(),
                Items.item(Command.of("_Quit", () -> openAndSave.unlessEditsAreLost(stage::close))
                        .on(QUIT_KEYS)));
        getMenus().get(0).setOnShowing(event -> {
            recent.getItems()
                    .setAll(models.settings().recentFiles().stream()
                            .map(path -> Items.item(path.toString().replace("_", "__"), () -> openAndSave.open(path)))
                            .toList());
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
        return List.of(
                Items.item(Command.of("_Undo", document::undo).on("Shortcut+Z").enabledWhen(document.canUndo())),
                Items.item(Command.of("_Redo", document::redo)
                        .on("Shortcut+Shift+Z")
                        .enabledWhen(document.canRedo())),
                new SeparatorMenuItem(),
                Items.menu(
                        "_Select",
                        List.of(
                                onCanvas(Command.of("Point at the _next node", () -> editor.pointAtNext(1))
                                        .on("N")),
                                onCanvas(Command.of("Point at the pre_vious node", () -> editor.pointAtNext(-1))
                                        .on("Shift+N")),
                                onCanvas(Command.of("Select _all", editor::selectAll)
                                        .on("Shortcut+A")))),
                onCanvas(Command.of(
                                "_Add a node", () -> editor.addNear(canvas.get().viewport()))
                        .on("A")),
                onCanvas(Command.of("Rena_me…", () -> canvas.get().rename()).on("F2")),
                onCanvas(Command.of("De_lete", editor::delete).on("Delete")),
                onCanvas(Command.of("Draw or remove a _constraint", editor::linkSelection)
                        .on("L")),
                onCanvas(Command.of("Make the _depot", editor::makeDepot).on("D")),
                new SeparatorMenuItem(),
                Items.item("Capacit_y…", () -> FieldBoxes.forCapacity(this, document)),
                Items.item(Command.toggle("Re-_pair while dragging", document.pairWhileDragging())),
                Items.item(Command.of("Unrounded d_istances", () -> document.setRounding(unrounded.getValue()))
                        .checkedWhen(unrounded)
                        .enabledWhen(rounding.map(Optional::isPresent))));
    }

    private List<MenuItem> view(Stage stage) {
        Appearance appearance = workspace.appearance();
        Viewing viewing = workspace.viewing();
        List<MenuItem> items = new ArrayList<>(Stream.of(Page.values())
                .map(page -> Items.item(page.command(models.page())))
                .toList());
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Items.menu(
                        "_Zoom and turn",
                        List.of(
                                onCanvas(Command.of("Zoom _in", () -> viewing.zoom(1.4))
                                        .on("Shortcut+Equals")),
                                onCanvas(Command.of("Zoom _out", () -> viewing.zoom(1 / 1.4))
                                        .on("Shortcut+Minus")),
                                onCanvas(Command.of("_Fit to window", viewing::fit)
                                        .on("F")),
                                onCanvas(Command.of("Ro_tate", viewing::rotate).on("R")),
                                Items.item(Command.toggle("Follo_w the step when zoomed in", appearance.following())))),
                Items.item(Command.toggle("Order stri_p", appearance.strip()).on("O")),
                Items.menu(
                        "Co_nstraints",
                        Stream.of(
                                Command.choice("_Automatic", appearance.arcs(), Display.Arcs.AUTOMATIC),
                                Command.choice("A_ll", appearance.arcs(), Display.Arcs.ALL),
                                Command.choice("_None", appearance.arcs(), Display.Arcs.NONE))),
                Items.item(Command.toggle("Map and _histogram for a SOP", appearance.approximateMaps())),
                new SeparatorMenuItem(),
                Items.item(Command.toggle("Presentation _mode", appearance.presenting())
                        .on("F5")),
                Items.item(Command.of("F_ull screen", () -> stage.setFullScreen(!stage.isFullScreen()))
                        .on("F11")),
                Items.item(Command.toggle("_Dark theme", appearance.dark()).on("Shortcut+D")),
                Items.item(Command.toggle("_Reduced motion", appearance.reducedMotion()))));
        return items;
    }

    private List<MenuItem> learn() {
        return List.of(
                Items.item(lesson(Course.LESSONS.get(0)).helped("Lesson 1, and so on up to 9")),
                Items.menu("_More lessons", Course.LESSONS.stream().skip(1).map(this::lesson)),
                new SeparatorMenuItem(),
                onPage(Page.STEPS, models.steps().nextChildCommand()),
                Items.item(models.steps().prediction().command()),
                onPage(Page.COMPARE, models.compare().ownTourCommand()),
                onCanvas(Command.of(
                                "_Where does the method win?",
                                () -> workspace.heat().toggle(workspace.editor().targets()))
                        .on("H")),
                Items.item(models.tidyCommand()),
                onPage(Page.COMPARE, models.compare().improveCommand()));
    }

    private Command lesson(Lesson lesson) {
        int number = Course.number(lesson);
        Command command = Command.of(
                        (number < 10 ? "_" : "") + number + ". " + lesson.title(),
                        () -> models.lessons().start(lesson))
                .helped("");
        return number < 10 ? command.on("Shortcut+" + number) : command;
    }

    /** A command that first goes to the tab that it is about. */
    private MenuItem onPage(Page page, Command command) {
        return onCanvas(command.after(() -> models.page().set(page)));
    }

    /** A command that needs a canvas in view. */
    private MenuItem onCanvas(Command command) {
        return Items.item(command.enabledWhen(models.page().isNotEqualTo(Page.EXPERIMENT)));
    }
}
