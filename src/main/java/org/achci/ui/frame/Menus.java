package org.achci.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.InputEvent;
import javafx.stage.Stage;
import org.achci.figure.paint.Display;
import org.achci.format.Examples;
import org.achci.format.text.FileNames;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.ui.canvas.CargoBox;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Viewing;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.Contender;
import org.achci.ui.control.Items;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.learn.Course;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.OnChange;

/** The menu bar. Every command is here, with its key. */
final class Menus extends MenuBar {
    private final ViewModels models;
    private final Workspace workspace;
    private final Document document;
    private final Supplier<PictureView> canvas;

    Menus(ViewModels models, Supplier<Exports> exports, Supplier<PictureView> canvas, Stage stage) {
        this.models = models;
        this.workspace = models.workspace();
        this.document = models.document();
        this.canvas = canvas;
        setAccessibleText("Menus");
        Stream.of("_File", "_Edit", "_View", "_Learn", "_Help").map(Menu::new).forEach(getMenus()::add);
        // The first screen needs only the titles. The first touch of mouse or keys fills them, ahead of its own effect.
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
                Items.item("_Keys and gestures", "F1", () -> HelpSheets.showKeys(this)),
                Items.item("_About", () -> HelpSheets.showAbout(this)));
    }

    static List<MenuItem> examples(ViewModels models) {
        return Examples.FILES.stream()
                .map(file -> Items.item(
                        FileNames.stem(file), () -> models.openAndSave().openExample(file, () -> {})))
                .toList();
    }

    private List<MenuItem> file(Exports exports, Stage stage) {
        OpenAndSave openAndSave = models.openAndSave();
        Menu recent = new Menu("Open _recent");
        List<MenuItem> file = List.of(
                Items.menu(
                        "_New",
                        List.of(
                                Items.item(
                                        "_Blank canvas",
                                        "Shortcut+N",
                                        () -> openAndSave.replace(NewInstances::blank, () -> {})),
                                Items.item(
                                        "_Random cloud…",
                                        "Shortcut+R",
                                        () -> NewInstances.askForCloud(this, openAndSave)))),
                Items.item("_Open…", "Shortcut+O", openAndSave::chooseAndOpen),
                recent,
                Items.item("_Columns and encoding…", openAndSave::chooseColumns),
                Items.menu("E_xamples", examples(models)),
                new SeparatorMenuItem(),
                Items.item("_Save", "Shortcut+S", openAndSave::save),
                Items.item("Save _as…", "Shortcut+Shift+S", openAndSave::saveAs),
                Items.menu("_Export", exports.ofInstance(this)),
                new SeparatorMenuItem(),
                Items.item("_Quit", "Shortcut+Q", () -> openAndSave.unlessEditsAreLost(stage::close)));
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
        MenuItem undo = Items.item("_Undo", "Shortcut+Z", document::undo);
        MenuItem redo = Items.item("_Redo", "Shortcut+Shift+Z", document::redo);
        CheckMenuItem unrounded = new CheckMenuItem("Unrounded d_istances");
        unrounded.setOnAction(event -> document.setRounding(!unrounded.isSelected()));
        OnChange.runNowToo(
                () -> {
                    undo.setDisable(!document.canUndo());
                    redo.setDisable(!document.canRedo());
                    Geometry geometry = document.instance().geometry();
                    unrounded.setDisable(!(geometry instanceof Coordinates coordinates
                            && coordinates.metric().rounds()));
                    unrounded.setSelected(geometry instanceof Coordinates coordinates && !coordinates.rounded());
                },
                document.revisionProperty());
        return List.of(
                undo,
                redo,
                new SeparatorMenuItem(),
                Items.menu(
                        "_Select",
                        List.of(
                                onCanvas("Point at the _next node", "N", () -> editor.pointAtNext(1)),
                                onCanvas("Point at the pre_vious node", "Shift+N", () -> editor.pointAtNext(-1)),
                                onCanvas("_All", "Shortcut+A", editor::selectAll))),
                onCanvas("_Add a node", "A", () -> editor.addNear(canvas.get().viewport())),
                onCanvas("Rena_me…", "F2", () -> canvas.get().rename()),
                onCanvas("De_lete", "Delete", editor::delete),
                onCanvas("Draw or remove a _constraint", "L", editor::linkSelection),
                onCanvas("Make the _depot", "D", editor::makeDepot),
                new SeparatorMenuItem(),
                Items.item("Capacit_y…", () -> CargoBox.forCapacity(this, document)),
                Items.check("Re-_pair while dragging", "", document.pairWhileDragging()),
                unrounded);
    }

    private List<MenuItem> view(Stage stage) {
        Appearance appearance = workspace.appearance();
        Viewing viewing = workspace.viewing();
        List<MenuItem> items = new ArrayList<>();
        Stream.of(Page.values())
                .forEach(page -> items.add(Items.item(
                        "_" + page.title,
                        Integer.toString(page.key()),
                        () -> models.page().set(page))));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Items.menu(
                        "_Zoom and turn",
                        List.of(
                                onCanvas("Zoom _in", "Shortcut+Equals", () -> viewing.zoom(1.4)),
                                onCanvas("Zoom _out", "Shortcut+Minus", () -> viewing.zoom(1 / 1.4)),
                                onCanvas("_Fit to window", "F", viewing::fit),
                                onCanvas("Ro_tate", "R", viewing::rotate),
                                Items.check("Follo_w the step when zoomed in", "", appearance.following()))),
                Items.check("Order stri_p", "O", appearance.strip()),
                constraints(appearance.arcs()),
                new SeparatorMenuItem(),
                Items.check("Presentation _mode", "F5", appearance.presenting()),
                Items.item("F_ull screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())),
                Items.check("_Dark theme", "Shortcut+D", appearance.dark()),
                Items.check("_Reduced motion", "", appearance.reducedMotion())));
        return items;
    }

    private static Menu constraints(ObjectProperty<Display.Arcs> arcs) {
        ToggleGroup group = new ToggleGroup();
        return Items.menu(
                "Co_nstraints",
                List.of(
                        Items.choice("_Automatic", group, arcs, Display.Arcs.AUTOMATIC),
                        Items.choice("A_ll", group, arcs, Display.Arcs.ALL),
                        Items.choice("_None", group, arcs, Display.Arcs.NONE)));
    }

    private List<MenuItem> learn() {
        List<MenuItem> lessons = Course.LESSONS.stream()
                .map(lesson -> Items.item(
                        (Course.number(lesson) < 10 ? "_" : "") + Course.number(lesson) + ". " + lesson.title(),
                        Course.number(lesson) < 10 ? "Shortcut+" + Course.number(lesson) : "",
                        () -> models.lessons().start(lesson)))
                .toList();
        return List.of(
                lessons.get(0),
                Items.menu("_More lessons", lessons.subList(1, lessons.size())),
                new SeparatorMenuItem(),
                onCanvas("Jump to the next _child", "C", () -> on(Page.STEPS, models.steps()::nextChild)),
                Items.check(
                        "_Predict each insertion",
                        "P",
                        models.steps().prediction().on()),
                onCanvas(
                        "Your own _tour",
                        "T",
                        () -> on(Page.COMPARE, () -> models.compare().bringOn(Contender.Kind.OWN))),
                onCanvas(
                        "_Where does ACHCI win?",
                        "H",
                        () -> workspace.heat().toggle(workspace.editor().targets())),
                onCanvas("Tidy _up, or stop (ours)", "U", models::toggleTidying),
                onCanvas("_Improve the tour (ours)", "I", () -> on(Page.COMPARE, models.compare()::toggleImproving)));
    }

    private void on(Page page, Runnable action) {
        models.page().set(page);
        action.run();
    }

    /** A command that needs a canvas in view. */
    private MenuItem onCanvas(String text, String key, Runnable action) {
        MenuItem item = Items.item(text, key, action);
        item.disableProperty().bind(models.page().isEqualTo(Page.EXPERIMENT));
        return item;
    }
}
