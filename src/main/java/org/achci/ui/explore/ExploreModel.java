package org.achci.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Drawing;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.method.Contest;
import org.achci.problem.Point;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Grip;
import org.achci.ui.canvas.Subject;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** The finished tour with what the last change did to it, and whatever the selection or a sweep adds. */
public final class ExploreModel implements Subject {
    private final Workspace workspace;
    private final BooleanProperty onShow = new SimpleBooleanProperty();
    private final BooleanProperty beside = new SimpleBooleanProperty();
    private final Signal changed = new Signal();
    private final Placement placement;
    private final Reshaping reshaping;
    private final Sweeper sweeper;

    public ExploreModel(Workspace workspace) {
        this.workspace = workspace;
        this.sweeper = new Sweeper(workspace, onShow);
        BooleanProperty mapping = new SimpleBooleanProperty();
        OnChange.of(onShow, sweeper.sweep()).run(() -> mapping.set(onShow.get() && !sweeping()));
        this.placement = new Placement(workspace, mapping);
        this.reshaping = new Reshaping(workspace);
        workspace.live().onShown(edit -> changed.fire());
        workspace.document().onOpened(() -> beside.set(false));
        OnChange.of(
                        placement.changed(),
                        sweeper.changed(),
                        beside,
                        workspace.editor().selection())
                .run(changed::fire);
    }

    public BooleanProperty onShow() {
        return onShow;
    }

    public Placement placement() {
        return placement;
    }

    public Reshaping reshaping() {
        return reshaping;
    }

    public Sweeper sweeper() {
        return sweeper;
    }

    public Command pinCommand() {
        return Command.toggle("_Pin \"before\"", workspace.live().baseline().pinned())
                .on("K")
                .helped("Pin \"before\", to add up many moves");
    }

    public Command besideCommand() {
        return Command.toggle("Before be_side now", beside).on("Shift+K").helped("Show before beside now");
    }

    /** Maps the node that is pointed at or selected. If that is mapped already, it shows the other layer. */
    public Command whereElseCommand() {
        return Command.of("Where _else could the node go?", this::whereElse).on("H");
    }

    public boolean sweeping() {
        return sweeper.sweep().getValue().isPresent();
    }

    @Override
    public Signal pictureChanged() {
        return changed;
    }

    @Override
    public Supplier<List<Panel>> panels() {
        SolvedState shown = workspace.live().shown();
        if (sweeper.preview().isPresent()) {
            Change preview = sweeper.preview().orElseThrow();
            return () ->
                    List.of(Panel.of(new ChangePicture(preview, preview.after().instance()).shape()));
        }
        List<Mark> marks = new ArrayList<>(sweeping() ? List.of() : reshaping.marks());
        shown.contest().ifPresent(contest -> marks.addAll(placement.marks(contest)));
        boolean two = beside.get() && !sweeping();
        // The tour under the pointer takes the place of the change, as both at once could not be told apart.
        Optional<Change> change = shown.change().filter(each -> !sweeping() && (two || !placement.probing()));
        return () -> {
            if (change.isPresent() && two) {
                List<Panel> both = new ChangePicture(change.get(), shown.instance()).beside();
                return List.of(
                        both.get(0), both.get(1).showing(both.get(1).picture().with(marks)));
            }
            Picture picture = change.map(each -> new ChangePicture(each, shown.instance()).overlaid())
                    .or(() ->
                            shown.contest().map(contest -> ChangePicture.unchanged(shown.instance(), contest.chosen())))
                    .orElse(Picture.of(shown.instance()));
            return List.of(Panel.of(picture.with(marks)));
        };
    }

    @Override
    public List<Grip> grips() {
        return sweeping()
                ? List.of()
                : Stream.concat(placement.grips().stream(), reshaping.grips().stream())
                        .toList();
    }

    @Override
    public void onPointer(Optional<Point> spot) {
        placement.pointAt(spot);
    }

    /** What is on show, as a slide. During a sweep that is its chart. Any thread may run the supplier. */
    public Supplier<Drawing> slide(Contest contest, Slide.Style style) {
        Optional<SweepCurve> curve = sweeper.curve();
        if (curve.isPresent()) {
            Optional<SweepBand> band = sweeper.band();
            OptionalDouble value = OptionalDouble.of(sweeper.value());
            return () -> SweepChart.slide(curve.get(), band, value, style.palette());
        }
        Optional<Change> change = workspace.live().shown().change();
        placement.pointAt(Optional.empty());
        Sentence caption = change.stream()
                .flatMap(each -> each.lines().stream())
                .reduce((first, next) -> first.then(" ").then(next))
                .orElse(Sentence.of(contest.verdict()));
        List<Mark> ring =
                placement.node().stream().<Mark>mapToObj(Mark.Selected::new).toList();
        Supplier<List<Panel>> panels = panels();
        String heading = change.map(Change::title).orElse("The tour");
        String corner = Slide.nameOf(contest.instance()) + " · "
                + contest.chosen().name().title();
        return () -> {
            List<Panel> all = new ArrayList<>(panels.get());
            Panel last = all.remove(all.size() - 1);
            all.add(last.showing(last.picture().with(ring)));
            return new Slide(heading, corner, all, caption, style);
        };
    }

    private void whereElse() {
        Editor editor = workspace.editor();
        int pointed = editor.pointedAt().get();
        List<Integer> nodes = pointed == Editor.NO_NODE ? editor.selection().get() : List.of(pointed);
        sweeper.close();
        if (nodes.size() != 1) {
            workspace
                    .messages()
                    .note("Select one node first. The map then shows what would happen with it anywhere else.");
        } else if (placement.node().equals(OptionalInt.of(nodes.get(0)))) {
            placement
                    .layer()
                    .set(
                            placement.layer().get() == Mark.Heat.Layer.RATIO
                                    ? Mark.Heat.Layer.REGIONS
                                    : Mark.Heat.Layer.RATIO);
        } else {
            placement.ask(nodes.get(0));
        }
    }
}
