package org.achci.ui.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import org.achci.explore.NodeMap;
import org.achci.explore.OutcomeSampler;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.method.TourMethod;
import org.achci.presenter.Presenter;
import org.achci.problem.Box;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Command;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Job;

/** Where else the selected node could go: a map of the outcome with it at each spot in view. */
public final class NodeMapModel {
    private static final Point ORIGIN = new Point(0, 0);

    /**
     * All that a map depends on, apart from its area.
     *
     * @param instance has the node at the origin. The map tries it everywhere, so dragging it must not count as a change.
     */
    private record Question(Instance instance, int node, TourMethod choice) {}

    private record Area(Question question, Box box) {}

    private final Workspace workspace;
    private final ObjectProperty<Mark.Heat.Layer> layer;
    private final Derived<Area, OutcomeGrid> map;

    private Optional<Question> question = Optional.empty();
    private Optional<Box> inView = Optional.empty();

    NodeMapModel(Workspace workspace) {
        this.workspace = workspace;
        this.layer = workspace
                .current()
                .part(
                        scene -> scene.exploration().layer(),
                        (scene, chosen) ->
                                scene.withExploration(scene.exploration().withLayer(chosen)));
        this.map =
                new Derived<>(workspace.jobs().worker("Mapping"), NodeMapModel::sample, workspace.current()::refresh);
    }

    public ObjectProperty<Mark.Heat.Layer> layer() {
        return layer;
    }

    /** Selects a node in Explore, and maps it for as long as it stays the one selected. */
    public void ask(int node) {
        workspace.update(scene -> {
            Scene selected =
                    scene.withTab(Tab.EXPLORE).withShape(Optional.empty()).withSelection(List.of(node));
            return selected.withExploration(selected.exploration().withMapped(true));
        });
    }

    /** Sets the part of the plane that is in view. */
    public void cover(Box area) {
        if (!inView.equals(Optional.of(area))) {
            inView = Optional.of(area);
            workspace.current().refresh();
        }
    }

    /** The map, or a draft of it. After a pan, the map of the earlier area is still true, and stays until the next is drafted. */
    public Optional<OutcomeGrid> outcomes() {
        return map.latest(area -> question.equals(Optional.of(area.question())));
    }

    public Command moveCommand(boolean best) {
        return Command.of(
                "Move the node to its " + (best ? "_best" : "_worst") + " spot",
                () -> shown().flatMap(known -> known.extreme(best)).ifPresent(this::moveTo));
    }

    /** The node whose map has been asked for. */
    OptionalInt node() {
        Scene scene = workspace.scene();
        boolean mapped = scene.tab() == Tab.EXPLORE
                && scene.exploration().mapped()
                && scene.exploration().shape().isEmpty();
        return mapped ? OptionalInt.of(scene.selection().get(0)) : OptionalInt.empty();
    }

    Optional<String> obstacle() {
        return new OutcomeSampler(
                        workspace.scene().instance(), workspace.scene().choice())
                .obstacleToMap();
    }

    void refresh() {
        Scene scene = workspace.scene();
        question = node().stream()
                .boxed()
                .filter(node -> obstacle().isEmpty())
                .map(node -> new Question(Edits.move(scene.instance(), Map.of(node, ORIGIN)), node, scene.choice()))
                .findFirst();
        // A drag needs the cores, so the work waits for its end.
        Optional<Question> active = question.filter(each -> !workspace.dragging());
        map.want(active.flatMap(each -> inView.map(box -> new Area(each, box))));
    }

    /** How to read the map, or why there is none. */
    String explanation() {
        return Presenter.mapExplanation(workspace.scene())
                + (obstacle().isEmpty() ? " Drag the node to see each tour." : "");
    }

    Optional<NodeMap> shown() {
        return outcomes().map(known -> new NodeMap(known, layer.get(), node().orElseThrow()));
    }

    private void moveTo(OutcomeGrid.Sample sample) {
        workspace.messages().attempt(() -> workspace.document().move(Map.of(node().orElseThrow(), sample.spot())));
    }

    private static OutcomeGrid sample(Area area, Job job, Consumer<OutcomeGrid> onDraft) {
        Question asked = area.question();
        return new OutcomeSampler(asked.instance(), asked.choice()).map(asked.node(), area.box(), onDraft, job);
    }
}
