package org.achci.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.achci.figure.paint.FontFile;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.FeatherIkonHandler;

/** Styles a scene with AtlantaFX's Primer theme, our own stylesheet, and the figures' colours. */
public final class Styling {
    private Styling() {}

    /** Call this before creating any control, or JavaFX wastes time loading its default theme. */
    public static void prepare(Appearance appearance) {
        OnChange.of(appearance.dark())
                .runNowToo(() -> Application.setUserAgentStylesheet(
                        (appearance.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
        Stream.of(FontFile.REGULAR.url(), FontFile.BOLD.url(), new FeatherIkonHandler().getFontResource())
                .forEach(Styling::loadFont);
    }

    /** Only a lesson's words can be in italics, so those fonts are not loaded at the start. */
    public static void loadItalics() {
        Stream.of(FontFile.ITALIC.url(), FontFile.BOLD_ITALIC.url()).forEach(Styling::loadFont);
    }

    private static void loadFont(URL resource) {
        Font.loadFont(resource.toExternalForm(), 13);
    }

    public static void apply(Scene scene, Appearance appearance) {
        String ours = requireNonNull(Styling.class.getResource("achci.css")).toExternalForm();
        OnChange.of(scene.widthProperty(), scene.heightProperty())
                .runNowToo(() -> appearance.fitWindow(scene.getWidth(), scene.getHeight()));
        ObservableValue<Theme> theme = appearance.theme();
        OnChange.of(theme).runNowToo(() -> {
            scene.getStylesheets().setAll(stylesheet(theme.getValue()), ours);
            scene.setFill(fx(theme.getValue().palette().paper()));
        });
        scene.getRoot().getStyleClass().add("main");
    }

    public static Color fx(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    /** Generates a stylesheet from the theme, so that each colour is defined once and sizes scale with the font. */
    private static String stylesheet(Theme theme) {
        Palette palette = theme.palette();
        String font = String.format(Locale.ROOT, ".root {-fx-font-size: %.2fpx;} ", 13 * theme.scale());
        String icons = String.format(
                Locale.ROOT, ".root .button .ikonli-font-icon {-fx-icon-size: %.0fpx;} ", 16 * theme.scale());
        String colours = colour("old-edge", palette.oldEdge())
                + colour("band", palette.chosenRow())
                + colour("accent", palette.accent())
                + colour("loss", palette.tint(palette.loss(), 0.25));
        String css = font + icons + ".root {" + colours + "}";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }

    private static String colour(String role, java.awt.Color colour) {
        return String.format(Locale.ROOT, "-achci-%s: #%06X; ", role, colour.getRGB() & 0xFFFFFF);
    }
}
