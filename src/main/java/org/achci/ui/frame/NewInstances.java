package org.achci.ui.frame;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.scene.Revision;
import org.achci.ui.control.Controls;
import org.achci.ui.document.OpenAndSave;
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
        Form form = new Form("Random cloud", 140);
        form.add("Shape", shape);
        Spinner<Integer> size =
                form.add("Nodes", Controls.spinner("cloud-size", 1, Coordinates.MOST_NODES, 40, "How many nodes"));
        Spinner<Integer> seed = form.add(
                "Seed", Controls.spinner("cloud-seed", 0, Integer.MAX_VALUE, 1, "The same seed gives the same cloud"));
        form.show(owner, Controls.button("create-cloud", "Create", Feather.PLUS, "Open this cloud", () -> {
            Cloud cloud = shape.getValue();
            int nodes = size.getValue();
            int chosenSeed = seed.getValue();
            openAndSave.replace(() -> Revision.of(cloud.generate(nodes, chosenSeed)), () -> {});
        }));
    }
}
