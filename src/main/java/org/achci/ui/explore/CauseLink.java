package org.achci.ui.explore;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.ui.control.Controls;

/** Says where a run parts from its run before. A click on it opens that step. */
final class CauseLink extends Hyperlink {
    private Optional<Cause> shown = Optional.empty();

    CauseLink(Consumer<Cause> showParting) {
        super("Parting step");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setOnAction(event -> shown.ifPresent(showParting));
    }

    void show(Change change, Optional<Cause> cause) {
        shown = cause;
        cause.ifPresent(flip -> setText(change.parting(flip) + " ›"));
        Controls.show(this, cause.isPresent());
    }
}
