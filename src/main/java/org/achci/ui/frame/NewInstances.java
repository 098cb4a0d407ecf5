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
import org.achci.ui.control.Controls;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.Revision;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** File ▸ New. */
final class NewInstances {
    private NewInstances() {}

    /** A lone depot to build on. */
    static Revision blank() {
        return Revision.of(Instance.cloud("untitled", Coordinates.of(Metric.EUC_2D, List.of(new Point(500, 500))))
                .constrainedBy(0, Stream.empty()));
    }

    static void askForCloud(Node owner, OpenAndSave openAndSave) {
        ComboBox<Cloud> shape = Controls.choice("cloud-shape", Cloud::toString, "How the points are spread");
        shape.getItems().setAll(Cloud.values());
        shape.setValue(Cloud.UNIFORM);
        Spinner<Integer> size = Controls.spinner("cloud-size", 1, Coordinates.MOST_NODES, 40, "How many nodes");
        Spinner<Integer> seed =
                Controls.spinner("cloud-seed", 0, Integer.MAX_VALUE, 1, "The same seed gives the same cloud");
        GridPane form = new GridPane(12, 8);
        PopOver popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
        Button create = Controls.button("create-cloud", "Create", Feather.PLUS, "Open this cloud", () -> {
            Stream.of(size, seed).forEach(Spinner::commitValue);
            popOver.hide();
            Cloud cloud = shape.getValue();
            int nodes = size.getValue();
            int chosenSeed = seed.getValue();
            openAndSave.replace(() -> Revision.of(cloud.generate(nodes, chosenSeed)), () -> {});
        });
        create.setDefaultButton(true);
        form.add(Controls.label("Random cloud", "heading"), 0, 0, 2, 1);
        form.addRow(1, Controls.caption("Shape", shape), shape);
        form.addRow(2, Controls.caption("Nodes", size), size);
        form.addRow(3, Controls.caption("Seed", seed), seed);
        form.add(create, 1, 4);
        Stream.of(shape, size, seed, create).forEach(control -> Controls.width(control, 140));
        Controls.showUnder(popOver, owner);
    }
}
