package org.achci.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.Property;
import org.achci.method.Contest;
import org.achci.presenter.Interaction;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.problem.Point;
import org.achci.ui.canvas.CanvasModel;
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
        return Command.toggle("Before be_side now", beside).helped("Show before beside now");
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
}
