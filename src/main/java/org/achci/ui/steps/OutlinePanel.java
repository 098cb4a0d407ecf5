package org.achci.ui.steps;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.ui.control.Controls;

/** The method in a few lines, with the current one lit. */
final class OutlinePanel extends VBox {
    private List<String> shown = List.of();

    OutlinePanel() {
        setId("outline");
        getStyleClass().add("outline");
        setMinHeight(USE_PREF_SIZE);
    }

    /** With {@code litOnly}, the other lines give up their room. */
    void show(List<String> lines, Set<Integer> lit, boolean litOnly) {
        if (!lines.equals(shown)) {
            shown = lines;
            getChildren()
                    .setAll(IntStream.rangeClosed(1, lines.size())
                            .mapToObj(number -> line(number, lines.get(number - 1)))
                            .toList());
        }
        for (int number = 1; number <= lines.size(); number++) {
            Node line = getChildren().get(number - 1);
            Controls.setState(line, "lit", lit.contains(number));
            line.setAccessibleText((lit.contains(number) ? "Now: " : "") + lines.get(number - 1));
            Controls.show(line, !litOnly || lit.contains(number));
        }
    }

    private static Label line(int number, String text) {
        Label line = Controls.paragraph(text, "line");
        line.setGraphic(Controls.label(Integer.toString(number), "number"));
        line.setMaxWidth(Double.MAX_VALUE);
        return line;
    }
}
