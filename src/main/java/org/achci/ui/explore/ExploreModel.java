package org.achci.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import org.achci.explore.Change;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Drawing;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.method.Contest;
import org.achci.problem.Point;
import org.achci.scene.Tab;
import org.achci.ui.canvas.CanvasModel;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Grip;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Command;

/** The finished tour with what the last change did to it, and whatever the selection or a sweep adds. */
public final class ExploreModel implements CanvasModel<ExploreSnapshot> {
    private final Workspace workspace;
    private final WhereElse whereElse;
    private final Reshaping reshaping;
    private final Sweeper sweeper;
    private ExploreSnapshot snapshot;

    public ExploreModel(Workspace workspace) {
        this.workspace = workspace;
        this.sweeper = new Sweeper(workspace);
        this.whereElse = new WhereElse(workspace);
        this.reshaping = new Reshaping(workspace);
        this.snapshot = takeSnapshot();
        workspace.editor().askedWhereElse().subscribe(whereElse::ask);
        workspace.current().follow(sweeper::refresh);
        workspace.current().follow(whereElse::refresh);
        workspace.current().follow(() -> {
            if (workspace.scene().tab() == Tab.EXPLORE && !workspace.live().catchingUp()) {
                snapshot = takeSnapshot();
            }
        });
    }

    public WhereElse whereElse() {
        return whereElse;
    }

    public Reshaping reshaping() {
        return reshaping;
    }

    public Sweeper sweeper() {
        return sweeper;
    }

    public Command besideCommand() {
        Property<Boolean> beside = workspace
                .current()
                .part(
                        scene -> scene.exploration().beside(),
                        (scene, wanted) ->
                                scene.withExploration(scene.exploration().withBeside(wanted)));
        return Command.toggle("Before be_side now", beside).on("Shift+K").helped("Show before beside now");
    }

    /** Maps the node that is pointed at or selected. If that is mapped already, it shows the other layer. */
    public Command whereElseCommand() {
        return Command.of("Where _else could the node go?", this::askWhereElse).on("H");
    }

    public boolean sweeping() {
        return sweeper.sweep().isPresent();
    }

    @Override
    public ExploreSnapshot snapshot() {
        return snapshot;
    }

    @Override
    public List<Grip> grips() {
        return whereElse.grips();
    }

    @Override
    public void onPointer(Optional<Point> spot) {
        whereElse.pointAt(spot);
    }

    /** What is on show, as a slide. During a sweep that is its chart. Any thread may run the supplier. */
    public Supplier<Drawing> slide(Contest contest, Slide.Style style) {
        Optional<SweepCurve> curve = sweeper.curve();
        if (curve.isPresent()) {
            Optional<SweepBand> band = sweeper.band();
            OptionalDouble value = OptionalDouble.of(
                    workspace.scene().exploration().shape().orElseThrow().value());
            return () -> SweepChart.slide(curve.get(), band, value, style.palette());
        }
        Optional<Change> change = workspace.live().shown().change();
        whereElse.pointAt(Optional.empty());
        Sentence caption = change.map(Change::caption).orElse(Sentence.of(contest.costs() + "."));
        List<Mark> ring =
                whereElse.node().stream().<Mark>mapToObj(Mark.Selected::new).toList();
        ExploreSnapshot shown = snapshot;
        String heading =
                change.map(each -> each.title() + ": " + each.headline()).orElse("The tour");
        String corner = Slide.nameOf(contest.instance()) + " · "
                + contest.chosen().name().title();
        return () -> {
            List<Panel> all = new ArrayList<>(shown.panels());
            Panel last = all.remove(all.size() - 1);
            all.add(last.showing(last.picture().with(ring).naming(caption)));
            return new Slide(heading, corner, all, caption, style);
        };
    }

    private ExploreSnapshot takeSnapshot() {
        List<Mark> marks = new ArrayList<>();
        workspace.shown().contest().ifPresent(contest -> marks.addAll(whereElse.marks(contest)));
        return new ExploreSnapshot(workspace.shown(), showing(), sweeper.preview(), marks);
    }

    private ExploreSnapshot.Showing showing() {
        if (!sweeping() && workspace.scene().exploration().beside()) {
            return ExploreSnapshot.Showing.BESIDE;
        }
        return sweeping() || whereElse.probed().isPresent()
                ? ExploreSnapshot.Showing.HIDDEN
                : ExploreSnapshot.Showing.OVERLAID;
    }

    private void askWhereElse() {
        Editor editor = workspace.editor();
        int pointed = editor.pointedAt().get();
        List<Integer> nodes = pointed == Editor.NO_NODE ? editor.selection().get() : List.of(pointed);

        if (nodes.size() != 1) {
            workspace
                    .messages()
                    .note("Select one node first. The map then shows what would happen with it anywhere else.");
        } else if (whereElse.node().equals(OptionalInt.of(nodes.get(0)))) {
            whereElse
                    .layer()
                    .set(
                            whereElse.layer().get() == Mark.Heat.Layer.RATIO
                                    ? Mark.Heat.Layer.REGIONS
                                    : Mark.Heat.Layer.RATIO);
        } else {
            whereElse.ask(nodes.get(0));
        }
    }
}
