package org.achci.ui.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.achci.explore.Change;
import org.achci.explore.Sweep;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepCurve;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Edit;
import org.achci.scene.Exploration;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Command;
import org.achci.ui.work.Derived;

/** A sweep in the window: its curve, the suite behind it, and the instance at the slider's value, which is only a preview until it is kept. */
public final class SweepModel {
    /** A sweep of one instance by one method. */
    private record Swept(Sweep sweep, TourMethod choice, Instance instance, long seed) {
        Instance at(double value) {
            return sweep.at(instance, value, seed);
        }
    }

    private record Stop(Swept swept, double value) {}

    private record SuiteSweep(Sweep sweep, TourMethod choice, Layout layout) {}

    /** A value of the slider, and the change from the instance to its shape there. */
    private record Preview(double value, Change change) {}

    private final Workspace workspace;
    private final Derived<Swept, SweepCurve> curve;
    private final Derived<SuiteSweep, SweepBand> suiteSweep;
    private final Derived<Stop, Preview> preview;
    private final Map<SuiteSweep, SweepBand> bands = new ConcurrentHashMap<>();
    private Optional<Swept> swept = Optional.empty();
    private List<Double> values = List.of();

    SweepModel(Workspace workspace) {
        this.workspace = workspace;
        this.curve = workspace.derive(
                "Sweeping",
                (each, job) -> SweepCurve.of(each.sweep(), each.choice(), each.instance(), each.seed(), job));
        this.suiteSweep = workspace.derive("Sweeping the suite", (each, job) -> {
            SweepBand band = SweepBand.of(each.sweep(), each.choice(), each.layout(), job);
            bands.put(each, band);
            return band;
        });
        this.preview = workspace.derive("", (stop, job) -> {
            Swept of = stop.swept();
            Contest before = workspace.live().contestOn(of.instance(), of.choice(), job);
            return new Preview(stop.value(), Change.of(before, Contest.of(of.at(stop.value()), of.choice(), job)));
        });
    }

    public Command command(Sweep chosen) {
        String text = switch (chosen) {
            case REVERSE -> "Sweep: _reverse the constraints";
            case SPREAD -> "Sweep: spread the chil_dren";
        };
        return Command.of(text, () -> open(chosen));
    }

    /** The keys that step in Steps move the slider here. */
    public List<Command> stepCommands() {
        return List.of(
                Command.of("The first shape", () -> slideTo(0)).on("Home"),
                Command.of("The shape before", () -> slideTo(index() - 1)).on("Left", "Page Up"),
                Command.of("The next shape", () -> slideTo(index() + 1)).on("Right", "Page Down"),
                Command.of("The last shape", () -> slideTo(last())).on("End"));
    }

    public Optional<Sweep> sweep() {
        return shape().map(Exploration.Shape::sweep);
    }

    public void close() {
        workspace.update(scene -> scene.withShape(Optional.empty()));
    }

    /** The slider's place among the values. */
    public int index() {
        return shape().map(open -> values.indexOf(open.value())).orElse(0);
    }

    /** Moves the slider to a place, or as near to it as it goes. */
    public void slideTo(int index) {
        Optional<Exploration.Shape> moved =
                sweep().map(open -> new Exploration.Shape(open, values.get(Math.max(0, Math.min(last(), index)))));
        workspace.update(scene -> scene.withShape(moved));
    }

    int last() {
        return Math.max(0, values.size() - 1);
    }

    public Optional<SweepCurve> curve() {
        return curve.current();
    }

    public Optional<SweepBand> band() {
        return suiteSweep().map(bands::get);
    }

    /** Presents the open sweep at the value whose shape has been solved, which follows the slider as fast as it can. */
    Presenter presenter(Contest contest) {
        Optional<Preview> solved = preview();
        Scene scene = workspace.scene();
        Optional<Exploration.Shape> shown = sweep().map(open ->
                new Exploration.Shape(open, solved.map(Preview::value).orElse(open.neutral())));
        return new Presenter(
                scene.withExploration(scene.exploration().withShape(shown)),
                new Solutions.OfSweep(contest, curve(), band(), value -> solved.map(Preview::change)));
    }

    /** The shape at the slider, or one that it has just left. It is empty where the instance is as it is. */
    private Optional<Preview> preview() {
        return preview.latest(stop ->
                shape().filter(Exploration.Shape::swept).isPresent() && swept.equals(Optional.of(stop.swept())));
    }

    void refresh() {
        Scene scene = workspace.scene();
        Optional<Swept> now = sweep().map(open -> new Swept(
                open, scene.choice(), scene.instance(), scene.revision().seed()));
        if (now.isPresent()
                && !now.equals(swept)
                && !workspace
                        .messages()
                        .attempt(() ->
                                values = SweepCurve.values(now.get().sweep(), scene.choice(), scene.instance()))) {
            close();
            return;
        }
        swept = now;
        Optional<Swept> active = swept.filter(each -> !workspace.dragging());
        curve.want(active);
        suiteSweep.want(suiteSweep().filter(each -> !bands.containsKey(each)));
        preview.want(
                active.flatMap(
                        each -> shape().filter(Exploration.Shape::swept).map(open -> new Stop(each, open.value()))),
                true);
        boolean cancelled = active.isPresent() && !curve.pending() && curve().isEmpty();
        if (cancelled) {
            close();
        } else if (workspace.camera().fitted()) {
            // Spread children may leave the view, so the camera goes with the preview.
            preview()
                    .ifPresent(shown ->
                            workspace.viewing().fit(shown.change().after().instance()));
        }
    }

    private Optional<Exploration.Shape> shape() {
        return workspace.scene().exploration().shape();
    }

    /** The suite is swept once the instance has been, as both need every core. */
    private Optional<SuiteSweep> suiteSweep() {
        Layout layout = workspace.scene().revision().layout();
        return curve().map(known ->
                new SuiteSweep(known.sweep(), known.choice(), SweepBand.layoutBehind(known.instance(), layout)));
    }

    private void open(Sweep chosen) {
        if (!sweep().equals(Optional.of(chosen))) {
            workspace.update(
                    scene -> scene.withTab(Tab.EXPLORE).withShape(Optional.of(Exploration.Shape.unswept(chosen))));
        }
    }

    public void keep() {
        swept.ifPresent(open -> {
            Instance kept = open.at(shape().orElseThrow().value());
            close();
            if (open.sweep() == Sweep.SPREAD) {
                // As a move, unlike an edit, this keeps the layout.
                Map<Integer, Point> positions = Edit.between(open.instance(), kept).moved().stream()
                        .collect(Collectors.toMap(node -> node, kept::position));
                workspace.messages().attempt(() -> workspace.document().move(positions));
            } else {
                workspace.editor().edit(instance -> kept);
            }
            workspace.viewing().fit();
        });
    }
}
