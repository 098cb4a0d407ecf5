package org.achci.ui.frame;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.scene.Revision;
import org.achci.ui.control.Controls;
import org.achci.ui.document.OpenAndSave;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** Makes the instances of the File ▸ New menu. */
final class NewInstances {
    private NewInstances() {}

    /**
     * Returns an instance with only a depot, in the middle of a field from 0 to 100. At that scale the distances are
     * whole numbers of two digits, which can be added by hand, and rounding them distorts little.
     */
    static Revision blank() {
        Coordinates middle = Coordinates.of(Metric.EUC_2D, List.of(new Point(50, 50)));
        return Revision.of(Instance.cloud("untitled", List.of("Home"), middle).constrainedBy(0, Stream.empty()));
    }

    static void askForCloud(Node owner, OpenAndSave openAndSave) {
        ComboBox<Cloud> shape = Controls.choice("cloud-shape", Cloud::toString, "How the points are spread");
        shape.getItems().setAll(Cloud.values());
        shape.setValue(Cloud.UNIFORM);
        Spinner<Integer> size = Controls.spinner("cloud-size", 1, Coordinates.MOST_NODES, 40, "How many nodes");
        Spinner<Integer> seed =
                Controls.spinner("cloud-seed", 0, Integer.MAX_VALUE, 1, "The same seed gives the same cloud");
        GridPane grid = new GridPane(12, 8);
        PopOver popOver = Controls.popOver(grid, owner, PopOver.ArrowLocation.TOP_LEFT);
        Button create = Controls.button("create-cloud", "Create", Feather.PLUS, "Open this cloud", () -> {
            Stream.of(size, seed).forEach(Spinner::commitValue);
            popOver.hide();
            Cloud cloud = shape.getValue();
            int nodes = size.getValue();
            int chosenSeed = seed.getValue();
            openAndSave.replace(() -> Revision.of(cloud.generate(nodes, chosenSeed)), () -> {});
        });
        create.setDefaultButton(true);
        Stream.of(shape, size, seed, create).forEach(control -> Controls.width(control, 140));
        grid.add(Controls.label("Random cloud", "heading"), 0, 0, 2, 1);
        grid.addRow(1, Controls.caption("Shape", shape), shape);
        grid.addRow(2, Controls.caption("Nodes", size), size);
        grid.addRow(3, Controls.caption("Seed", seed), seed);
        grid.add(create, 1, 4);
        Controls.showUnder(popOver, owner);
    }
}
