package org.achci.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.achci.figure.picture.Mark;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.ui.control.Controls;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.settings.Appearance;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The map of the one selected node, or an offer of it, or else a hint. */
final class SelectionPanel extends VBox {
    private final CurrentScene current;
    private final Appearance appearance;
    private final NodeMapModel nodeMap;
    private final Label title = Controls.paragraph("", "heading");
    private final Label text = Controls.paragraph("", Styles.TEXT_MUTED);
    private final SegmentedButton layers = new SegmentedButton();
    private final Node ask;
    private final Node spots;

    SelectionPanel(CurrentScene current, Appearance appearance, NodeMapModel nodeMap) {
        this.current = current;
        this.appearance = appearance;
        this.nodeMap = nodeMap;
        getStyleClass().addAll("section", "below");
        title.setId("selection-title");
        text.setId("selection-text");

        for (Mark.Heat.Layer layer : Mark.Heat.Layer.values()) {
            Command choice =
                    Command.choice(layer.title(), nodeMap.layer(), layer).helped(layer.title() + " on the map");
            layers.getButtons()
                    .add(Controls.toggle("layer-" + layer.name().toLowerCase(Locale.ROOT), layer.title(), choice));
        }
        layers.getStyleClass().add("small");
        layers.setFocusTraversable(false);
        ask = Controls.row(
                "small",
                Controls.button(
                        "where-else",
                        "_Where else could it go?",
                        Feather.MAP,
                        "Solve with this node at every spot in view",
                        () -> nodeMap.ask(current.get().selection().get(0))));
        spots = Controls.row(
                "small",
                Controls.button("to-best", "To the best spot", Feather.TRENDING_DOWN, nodeMap.moveCommand(true)),
                Controls.button("to-worst", "To the worst", Feather.TRENDING_UP, nodeMap.moveCommand(false)));
        getChildren().addAll(title, ask, layers, text, spots);
        OnChange.of(appearance.presenting()).run(this::refresh);
    }

    void refresh() {
        Instance instance = current.get().instance();

        boolean one = nodeMap.node().isPresent();
        List<Integer> selected = current.get().selection();
        boolean offered = !one && selected.size() == 1;

        boolean mapped = one && nodeMap.obstacle().isEmpty();
        if (one) {
            title.setText("Where else could " + instance.label(nodeMap.node().orElseThrow()) + " go?");
            text.setText(nodeMap.explanation());
        } else if (offered) {
            title.setText(instance.label(selected.get(0)) + " selected");
        } else {
            text.setText("Click a node to ask where else it could go.");
        }
        boolean presenting = appearance.presenting().get();
        Controls.show(this, instance.geometry() instanceof Coordinates && (one || !presenting));
        Controls.show(title, one || offered);
        Controls.show(ask, offered);
        Controls.show(text, !offered);
        Controls.show(layers, mapped);
        Controls.show(spots, mapped && nodeMap.layer().get() != Mark.Heat.Layer.REGIONS);
    }
}
