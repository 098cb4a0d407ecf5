package org.achci.ui;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Figure;
import org.achci.figure.paint.Theme;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.format.Examples;
import org.achci.problem.Instance;

/** Work for the other core while JavaFX starts, so that the first screen finds its code and fonts loaded. */
final class Rehearsal {
    /** The larger classes of the first screen, in the order that it needs them. */
    private static final List<String> SKINS = List.of(
            "MenuBar",
            "MenuButton",
            "Label",
            "Button",
            "ComboBoxListView",
            "ListView",
            "ListCell",
            "ToggleButton",
            "Slider");

    private Rehearsal() {}

    static void start() {
        Thread thread = new Thread(
                () -> {
                    drawFirstPicture();
                    loadControls();
                },
                "achci-rehearsal");
        thread.setDaemon(true);
        // Whatever fails here fails again in the window, which says so.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        thread.start();
    }

    private static void drawFirstPicture() {
        Instance example = Examples.open(Examples.OPENING).instance();
        List<Panel> panels = List.of(Panel.of(Picture.of(example)));
        new Figure(panels, Camera.fitting(example), Theme.PLAIN, Display.WITH_STRIP)
                .drawOn(new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB_PRE), 1);
    }

    /** Asking for its constructors has a class verified, but not initialised, which only the UI thread may do. */
    private static void loadControls() {
        Stream<Class<?>> plain = Stream.of(
                javafx.scene.layout.Region.class,
                javafx.scene.control.Labeled.class,
                javafx.scene.text.Text.class,
                javafx.scene.control.Slider.class,
                javafx.scene.control.ComboBox.class,
                javafx.scene.control.MenuItem.class,
                javafx.css.CssParser.class,
                javafx.scene.Scene.class,
                javafx.scene.control.ListView.class,
                javafx.scene.control.skin.VirtualFlow.class,
                javafx.scene.control.skin.LabeledSkinBase.class);
        Stream.concat(plain, SKINS.stream().map(Rehearsal::skin))
                .flatMap(type -> Stream.of(type.getNestMembers()))
                .map(Class::getDeclaredConstructors)
                .forEach(constructors -> {});
    }

    private static Class<?> skin(String control) {
        try {
            return Class.forName(
                    "javafx.scene.control.skin." + control + "Skin", false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
