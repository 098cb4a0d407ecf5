package org.achci.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.Property;
import org.achci.figure.picture.Mark;
import org.achci.method.Contest;
import org.achci.presenter.Interaction;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Point;
import org.achci.ui.canvas.CanvasModel;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Grip;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;
import org.achci.ui.work.Command;

/** The finished tour with what the last change did to it, and whatever the selection or a sweep adds. */
public final class ExploreModel implements CanvasModel {
    private final Workspace workspace;
    private final WhereElse whereElse;
    private final Reshaping reshaping;
    private final Sweeper sweeper;

    public ExploreModel(Workspace workspace) {
        this.workspace = workspace;
        this.sweeper = new Sweeper(workspace);
        this.whereElse = new WhereElse(workspace);
        this.reshaping = new Reshaping(workspace);

        workspace.editor().askedWhereElse().subscribe(whereElse::ask);
        workspace.current().follow(sweeper::refresh);
        workspace.current().follow(whereElse::refresh);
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
    public Presenter presenter() {
        SolvedState shown = workspace.shown();
        if (shown.contest().isEmpty()) {
            return new Presenter(workspace.scene(), new Solutions.None(shown.instance()));
        }
        Contest contest = shown.contest().get();
        return sweeping()
                ? sweeper.presenter(contest)
                : new Presenter(
                        workspace.scene(),
                        new Solutions.OfChange(shown.instance(), contest, shown.change(), whereElse.shown()),
                        new Interaction(1, Optional.empty(), whereElse.probeMarks()));
    }

    @Override
    public List<Grip> grips() {
        return whereElse.grips();
    }

    @Override
    public void onPointer(Optional<Point> spot) {
        whereElse.pointAt(spot);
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
