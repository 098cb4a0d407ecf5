package org.achci.ui.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.explore.Change;
import org.achci.explore.Shapes;
import org.achci.explore.Sweep;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepCurve;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Edit;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;
import org.achci.ui.work.Worker;

/** A sweep in the window: its curve, the suite behind it, and the instance at the slider's value, which is only a preview until it is kept. */
public final class Sweeper {
    private record BandKey(Sweep sweep, MethodChoice choice, Layout layout) {}

    private final Workspace workspace;
    private final Document document;
    private final Worker curves;
    private final Worker bands;
    private final Worker previews;
    private final ObjectProperty<Optional<Sweep>> sweep = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty index = new SimpleIntegerProperty();
    private final Signal changed = new Signal();
    private final Map<BandKey, SweepBand> knownBands = new HashMap<>();
    private List<Double> values = List.of();
    private Optional<SweepCurve> curve = Optional.empty();
    private Optional<Change> preview = Optional.empty();

    Sweeper(Workspace workspace, BooleanProperty onShow) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.curves = workspace.jobs().worker("Sweeping");
        this.bands = workspace.jobs().worker("Sweeping the suite");
        this.previews = workspace.jobs().worker("");
        curves.onGivenUp(this::close);
        document.onEdit(edit -> {
            if (edit.kind() == Edit.Kind.OPENED) {
                close();
            } else {
                restart();
            }
        });
        OnChange.of(sweep, workspace.choice(), document.dragging()).run(this::restart);
        OnChange.of(onShow).run(() -> sweep.set(sweep.get().filter(each -> onShow.get())));
        OnChange.of(index).run(this::solvePreview);
    }

    public Command command(Sweep chosen) {
        return Command.of("Sweep: " + chosen.title().toLowerCase(Locale.ROOT), () -> sweep.set(Optional.of(chosen)))
                .on(chosen == Sweep.REVERSE ? "Shift+X" : "Shift+W");
    }

    public Command keepCommand() {
        return Command.of("Keep this shape", this::keep).helped("Make the shape on show the instance, as one edit");
    }

    public void close() {
        sweep.set(Optional.empty());
    }

    public ObservableValue<Optional<Sweep>> sweep() {
        return sweep;
    }

    /** The slider's place among the values. */
    public IntegerProperty index() {
        return index;
    }

    /** The keys that step in Steps move the slider here. */
    public List<Command> stepCommands() {
        return List.of(
                Command.of("The first shape", () -> step(-last())).on("Home"),
                Command.of("The shape before", () -> step(-1)).on("Left", "Page Up"),
                Command.of("The next shape", () -> step(1)).on("Right", "Page Down"),
                Command.of("The last shape", () -> step(last())).on("End"));
    }

    /** Moves the slider by so many values, as far as it goes. */
    public void step(int by) {
        if (!values.isEmpty()) {
            index.set(Math.max(0, Math.min(last(), index.get() + by)));
        }
    }

    int last() {
        return Math.max(0, values.size() - 1);
    }

    Signal changed() {
        return changed;
    }

    public Optional<SweepCurve> curve() {
        return curve;
    }

    public Optional<SweepBand> band() {
        return curve.map(known -> knownBands.get(keyOf(known)));
    }

    double value() {
        return values.get(index.get());
    }

    /** From the document to the shape at the slider, unless that is the document's own. */
    public Optional<Change> preview() {
        return preview;
    }

    private BandKey keyOf(SweepCurve known) {
        Layout layout = document.revision().layout();
        return new BandKey(
                known.sweep(),
                known.choice(),
                Layout.OF_THE_PAPER.contains(layout) ? layout : Shapes.resembled(known.instance()));
    }

    private void restart() {
        Stream.of(curves, bands, previews).forEach(Worker::stop);
        curve = Optional.empty();
        values = List.of();
        show(Optional.empty());
        sweep.get().filter(each -> !document.dragging().get()).ifPresent(this::start);
    }

    private void start(Sweep chosen) {
        Instance instance = document.instance();
        MethodChoice choice = workspace.choice().get();
        long seed = document.revision().seed();
        if (!workspace.messages().attempt(() -> values = SweepCurve.values(chosen, choice, instance))) {
            close();
            return;
        }
        index.set(values.indexOf(chosen.neutral()));
        changed.fire();
        curves.submit(job -> SweepCurve.of(chosen, choice, instance, seed, job), made -> {
            curve = Optional.of(made);
            changed.fire();
            BandKey key = keyOf(made);
            if (!knownBands.containsKey(key)) {
                bands.submit(job -> SweepBand.of(chosen, choice, key.layout(), job), band -> {
                    knownBands.put(key, band);
                    changed.fire();
                });
            }
        });
    }

    private void solvePreview() {
        Sweep chosen = sweep.get().orElseThrow();
        Instance instance = document.instance();
        MethodChoice choice = workspace.choice().get();
        Optional<Contest> present = workspace.live().settled();
        double value = value();
        long seed = document.revision().seed();
        previews.follow(
                job -> value == chosen.neutral()
                        ? Optional.<Change>empty()
                        : Optional.of(Change.of(
                                present.orElseGet(() -> Contest.of(instance, choice, job)),
                                Contest.of(chosen.at(instance, value, seed), choice, job))),
                this::show);
        changed.fire();
    }

    private void show(Optional<Change> next) {
        boolean refit = preview.isPresent() || next.isPresent();
        preview = next;
        // Spread children may leave the view, so the camera goes with the preview, and back with it.
        if (refit) {
            workspace
                    .viewing()
                    .fit(next.map(change -> change.after().instance()).orElse(document.instance()));
        }
        changed.fire();
    }

    private void keep() {
        sweep.get().filter(chosen -> !values.isEmpty()).ifPresent(chosen -> {
            Instance swept =
                    chosen.at(document.instance(), value(), document.revision().seed());
            List<Integer> moved = Edit.between(document.instance(), swept).moved();
            close();
            if (chosen == Sweep.SPREAD) {
                document.move(moved.stream().collect(Collectors.toMap(node -> node, swept::position)));
            } else {
                workspace.editor().edit(instance -> swept);
            }
            workspace.viewing().fit(document.instance());
        });
    }
}
