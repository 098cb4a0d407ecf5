package org.achci.ui.frame;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.Region;
import org.achci.scene.Tab;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/** What presentation mode adds for a presenter's remote: blanking the screen, and a way back from Compare. */
final class Presentation {
    private final ViewModels models;
    private final BooleanProperty presenting;
    private final Region blind = Controls.withId("blind", Controls.styled(new Region(), "blind"));

    Presentation(ViewModels models) {
        this.models = models;
        this.presenting = models.workspace().appearance().presenting();
        blind.setVisible(false);
        blind.setOnMouseClicked(event -> blind.setVisible(false));
        OnChange.of(presenting).run(() -> blind.setVisible(false));
    }

    /** The black sheet that covers the window while it is blanked. */
    Region blind() {
        return blind;
    }

    /** Ends the blanking, and returns whether there was any. The key that does this must do nothing else. */
    boolean unblank() {
        boolean blank = blind.isVisible();
        blind.setVisible(false);
        return blank;
    }

    List<Command> commands() {
        boolean atComparison = presenting.get()
                && models.tab().get() == Tab.COMPARE
                && models.scene().comparison().unplaced() == 0;
        return List.of(
                Command.of("Blank the screen, when presenting", this::blank)
                        .on("B", "Period")
                        .enabledWhen(presenting),
                Command.of("", () -> models.tab().set(Tab.STEPS))
                        .on("Page Up")
                        .enabledWhen(new SimpleBooleanProperty(atComparison)));
    }

    private void blank() {
        models.player().ifPresent(player -> player.seek(player.position().get()));
        blind.setVisible(true);
    }
}
