package org.achci.ui.frame;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.util.Duration;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Slides the current message in over the foot of its content, where it hides the status bar rather than the picture. */
final class MessagePane extends NotificationPane {
    private static final Duration READING_TIME_PER_LETTER = Duration.millis(50);

    MessagePane(Messages messages) {
        setId("messages");
        setMinHeight(0);
        setShowFromTop(false);
        PauseTransition timeout = new PauseTransition();
        timeout.setOnFinished(event -> messages.clear());
        setOnHiding(event -> messages.clear());
        Runnable refresh = () -> {
            timeout.stop();
            messages.current()
                    .getValue()
                    .ifPresentOrElse(
                            message -> {
                                boolean note = message.kind() == Messages.Kind.NOTE;
                                pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), !note);
                                setText(message.text());
                                setGraphic(new FontIcon(note ? Feather.INFO : Feather.ALERT_CIRCLE));
                                show();
                                if (message.kind() != Messages.Kind.ERROR) {
                                    timeout.setDuration(READING_TIME_PER_LETTER.multiply(
                                            60.0 + message.text().length()));
                                    timeout.playFromStart();
                                }
                            },
                            this::hide);
        };
        // Later, so that a message that replaces another does not slide out and in again.
        OnChange.run(() -> Platform.runLater(refresh), messages.current());
    }
}
