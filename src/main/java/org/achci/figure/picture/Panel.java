package org.achci.figure.picture;

import java.util.List;

/**
 * A picture under its title, which may be empty. A figure has one panel, or two side by side.
 *
 * @param winner whether it is marked as the one that is kept
 */
public record Panel(String title, boolean winner, Picture picture) {
    public static Panel of(Picture picture) {
        return new Panel("", false, picture);
    }

    /** Returns two panels in which the edges that both tours share are faded. */
    public static List<Panel> sideBySide(Panel left, Panel right) {
        return List.of(
                left.showing(left.picture.beside(right.picture)), right.showing(right.picture.beside(left.picture)));
    }

    public Panel showing(Picture other) {
        return new Panel(title, winner, other);
    }
}
