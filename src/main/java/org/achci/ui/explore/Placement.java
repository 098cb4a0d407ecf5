package org.achci.ui.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.explore.LandscapeSampler;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Landscape;
import org.achci.figure.picture.Mark;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.scene.Edit;
import org.achci.ui.canvas.Grip;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** Where else the selected node could go: a map of the outcome with it at each spot in view. It is never stale. */
public final class Placement {
    /** The method's tour with the node at the spot under the pointer. */
    private record Probe(Point spot, Contest contest) {}

    private final Workspace workspace;
    private final Document document;
    private final BooleanProperty active;
    private final Worker mapper;
    private final Worker prober;
    private final ObjectProperty<Mark.Heat.Layer> layer = new SimpleObjectProperty<>(Mark.Heat.Layer.REGIONS);
    private final BooleanProperty asked = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private Optional<Box> area = Optional.empty();
    private Optional<Landscape> landscape = Optional.empty();
    private Optional<Probe> probe = Optional.empty();

    /** It works only while it is active. */
    Placement(Workspace workspace, BooleanProperty active) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.active = active;
        this.mapper = workspace.jobs().worker("Mapping");
        this.prober = workspace.jobs().worker("");
        mapper.onGivenUp(changed::fire);
        document.onEdit(this::follow);
        OnChange.of(workspace.editor().selection()).run(() -> asked.set(false));
        OnChange.of(asked, workspace.choice(), document.pairWhileDragging(), active)
                .run(this::startAfresh);
        OnChange.of(document.dragging()).run(this::finish);
        OnChange.of(layer).run(changed::fire);
    }

    /** The instance and the method as they stand, with nodes moved as a drag would move them. */
    static LandscapeSampler trials(Workspace workspace) {
        return new LandscapeSampler(
                workspace.document().instance(),
                workspace.choice().get(),
                workspace.document().mover());
    }

    public ObjectProperty<Mark.Heat.Layer> layer() {
        return layer;
    }

    public Signal changed() {
        return changed;
    }

    /** Selects a node, and maps it for as long as it stays the one selected. */
    public void ask(int node) {
        workspace.editor().select(node, false);
        asked.set(true);
    }

    /** The node that is mapped. */
    OptionalInt node() {
        List<Integer> selected = workspace.editor().selection().get();
        return active.get() && asked.get() && selected.size() == 1
                ? OptionalInt.of(selected.get(0))
                : OptionalInt.empty();
    }

    public Optional<Landscape> landscape() {
        return landscape;
    }

    /** Sets the part of the plane that is in view. The map of the last one is still true, and stays until the next is drafted. */
    public void cover(Box inView) {
        if (!area.equals(Optional.of(inView))) {
            area = Optional.of(inView);
            compute();
        }
    }

    /** The sampled spot with the lowest or the highest value of the layer on show. Regions have none. */
    public Optional<Landscape.Sample> extreme(boolean best) {
        Comparator<Landscape.Sample> rising = Comparator.comparingDouble(Landscape.Sample::ratio);
        return landscape
                .filter(map -> layer.get() != Mark.Heat.Layer.REGIONS)
                .flatMap(map -> map.cells().filter(Landscape.Sample::hasRatio).min(best ? rising : rising.reversed()));
    }

    public Command moveCommand(boolean best) {
        return Command.of(
                "Move the node to its " + (best ? "_best" : "_worst") + " spot",
                () -> extreme(best).ifPresent(this::moveTo));
    }

    List<Grip> grips() {
        return Stream.of(true, false)
                .flatMap(best -> extreme(best).stream())
                .map(sample -> new Grip(sample.spot(), () -> moveTo(sample), point -> {}))
                .toList();
    }

    /** Solves with the node at the spot under the pointer. */
    void pointAt(Optional<Point> spot) {
        if (spot.isEmpty() || landscape.isEmpty() || document.dragging().get()) {
            prober.stop();
            show(Optional.empty());
        } else {
            LandscapeSampler trials = trials(workspace);
            int node = node().orElseThrow();
            prober.follow(
                    job -> Contest.of(trials.mover().apply(node, spot.get()), trials.choice(), job),
                    contest -> show(Optional.of(new Probe(spot.get(), contest))));
        }
    }

    boolean probing() {
        return probe.isPresent();
    }

    /** What the map adds to the picture of a contest's tour. */
    List<Mark> marks(Contest contest) {
        List<Mark> marks = new ArrayList<>();
        landscape.ifPresent(map -> marks.add(new Mark.Heat(
                map,
                layer.get(),
                Landscape.fingerprint(contest.chosen().result().tour()),
                contest.instance().size(),
                document.instance().label(node().orElseThrow()),
                contest.chosen().name().noun(),
                contest.yardstick().name().noun())));
        probe.ifPresent(tried -> {
            Instance moved = tried.contest().instance();
            marks.add(new Mark.Stroke(
                    Ink.PROBE,
                    moved.walk(tried.contest().chosen().result().tour())
                            .nodes()
                            .mapToObj(moved::position)
                            .toList()));
            marks.add(new Mark.Pin(
                    Mark.Pin.Purpose.PROBE, tried.spot(), tried.contest().costs()));
        });
        extreme(true)
                .ifPresent(best -> marks.add(new Mark.Pin(Mark.Pin.Purpose.BEST, best.spot(), "best: " + text(best))));
        extreme(false)
                .ifPresent(worst ->
                        marks.add(new Mark.Pin(Mark.Pin.Purpose.WORST, worst.spot(), "worst: " + text(worst))));
        return marks;
    }

    /** How to read the map, or why there is none. */
    String explanation() {
        String node = document.instance().label(node().orElseThrow());
        MethodChoice choice = workspace.choice().get();
        String method = choice.name().noun();
        return trials(workspace)
                .obstacleToMap()
                .orElseGet(() -> switch (layer.get()) {
                            case REGIONS ->
                                "With " + node + " anywhere in the shaded region, " + method
                                        + " visits the nodes in the same order. Across a line the tour changes."
                                        + (document.instance().geometry() instanceof Coordinates points
                                                        && points.rounded()
                                                ? " Rounded distances make the lines ragged."
                                                : "");

                            case RATIO ->
                                "With " + node + " at each spot, " + method + " wins where it is blue, and "
                                        + choice.yardstick().name().noun() + " where it is orange.";
                        }
                        + " Point at a spot to see its tour.");
    }

    private String text(Landscape.Sample sample) {
        return Numbers.fixed(sample.ratio(), 2);
    }

    private void show(Optional<Probe> next) {
        if (probe.isPresent() || next.isPresent()) {
            probe = next;
            changed.fire();
        }
    }

    private void moveTo(Landscape.Sample sample) {
        document.move(Map.of(node().orElseThrow(), sample.spot()));
    }

    private void follow(Edit edit) {
        // Moving the selected node alone changes nothing, since the map already tries it everywhere.
        boolean onlyItMoved = edit.kind() == Edit.Kind.MOVED
                && edit.moved().equals(workspace.editor().selection().get());
        if (edit.kind().compareTo(Edit.Kind.MOVED) >= 0 && !onlyItMoved) {
            startAfresh();
        } else {
            pointAt(Optional.empty());
        }
    }

    private void startAfresh() {
        landscape = Optional.empty();
        pointAt(Optional.empty());
        compute();
        changed.fire();
    }

    /** Stops work as a drag starts, which needs the cores, and takes it up again as the drag ends. */
    private void finish() {
        if (document.dragging().get()
                || landscape
                        .filter(map -> map.complete() && area.equals(Optional.of(map.area())))
                        .isEmpty()) {
            compute();
        }
    }

    private void compute() {
        mapper.stop();
        LandscapeSampler trials = trials(workspace);
        if (node().isPresent()
                && area.isPresent()
                && !document.dragging().get()
                && trials.obstacleToMap().isEmpty()) {
            int node = node().getAsInt();
            Box box = area.get();
            Consumer<Landscape> show = made -> {
                landscape = Optional.of(made);
                changed.fire();
            };
            mapper.submit(
                    job -> trials.map(node, box, draft -> mapper.publish(job, () -> show.accept(draft)), job), show);
        }
    }
}
