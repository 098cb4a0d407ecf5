package org.achci.ui.explore;

import java.util.ArrayList;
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
import org.achci.figure.picture.StrokeKind;
import org.achci.method.Contest;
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

/** Where else the selected node could go: a map of the outcome with it at each spot in view, and the tour at the spot under the pointer. */
public final class NodeMapModel {
    private static final Point ORIGIN = new Point(0, 0);

    /**
     * All that a map depends on, apart from its area.
     *
     * @param instance has the node at the origin. The map tries it everywhere, so dragging it must not count as a change.
     */
    private record Question(Instance instance, int node, TourMethod choice) {
        Instance with(Point spot) {
            return Edits.move(instance, Map.of(node, spot));
        }
    }

    private record Area(Question question, Box box) {}

    private record Spot(Question question, Point at) {}

    private final Workspace workspace;
    private final ObjectProperty<Mark.Heat.Layer> layer;
    private final Derived<Area, OutcomeGrid> map;
    private final Derived<Spot, Contest> probe;
    private Optional<Question> question = Optional.empty();
    private Optional<Box> inView = Optional.empty();
    private Optional<Point> pointer = Optional.empty();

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
        this.probe = workspace.derive(
                "",
                (spot, job) -> Contest.of(
                        spot.question().with(spot.at()), spot.question().choice(), job));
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

    void pointAt(Optional<Point> spot) {
        if (!spot.equals(pointer) && (question.isPresent() || pointer.isPresent())) {
            pointer = spot;
            workspace.current().refresh();
        }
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
        probe.want(
                active.filter(each -> outcomes().isPresent()).flatMap(each -> pointer.map(at -> new Spot(each, at))),
                true);
    }

    /** The contest with the node at the spot under the pointer, or at one that the pointer has just left. */
    Optional<Contest> probed() {
        return probe.latest(
                spot -> pointer.isPresent() && !workspace.dragging() && question.equals(Optional.of(spot.question())));
    }

    /** The tour with the node under the pointer, if that has been solved. */
    List<Mark> probeMarks() {
        List<Mark> marks = new ArrayList<>();
        probed().ifPresent(tried -> {
            Instance moved = tried.instance();
            marks.add(new Mark.Stroke(
                    StrokeKind.PROBE,
                    moved.walk(tried.chosen().result().tour())
                            .nodes()
                            .mapToObj(moved::position)
                            .toList()));
            marks.add(new Mark.Pin(Mark.Pin.Purpose.PROBE, moved.position(node().orElseThrow()), tried.costs()));
        });

        return marks;
    }

    /** How to read the map, or why there is none. */
    String explanation() {
        return Presenter.mapExplanation(workspace.scene())
                + (obstacle().isEmpty() ? " Point at a spot to see its tour." : "");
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
