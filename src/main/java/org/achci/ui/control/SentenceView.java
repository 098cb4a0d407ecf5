package org.achci.ui.control;

import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.achci.figure.text.Sentence;

/** A sentence that wraps, in the fonts and colours of its tones. */
public final class SentenceView extends TextFlow {
    private Sentence shown = Sentence.NONE;

    public SentenceView(String... styles) {
        getStyleClass().addAll(styles);
        setMinHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
    }

    /** Shows a sentence. The Text nodes are reused, because styling new ones at every step would slow playback. */
    public void show(Sentence sentence) {
        if (sentence.equals(shown)) {
            return;
        }
        shown = sentence;
        setAccessibleText(sentence.text());
        List<Sentence.Span> spans = sentence.spans();
        while (getChildren().size() < spans.size()) {
            getChildren().add(new Text());
        }
        for (int i = 0; i < getChildren().size(); i++) {
            Text piece = (Text) getChildren().get(i);
            piece.setText(i < spans.size() ? Sentence.unbroken(spans.get(i).text()) : "");
            if (i < spans.size()) {
                List<String> styles =
                        List.of("text", "tone-" + spans.get(i).tone().name().toLowerCase(Locale.ROOT));
                if (!piece.getStyleClass().equals(styles)) {
                    piece.getStyleClass().setAll(styles);
                }
            }
        }
    }
}
