package org.achci.ui.explore;

import javafx.beans.property.Property;
import org.achci.method.Contest;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.ui.canvas.CanvasModel;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.document.SolvedState;
import org.achci.ui.work.Command;

/** The finished tour with what the last change did to it, and whatever the selection or a sweep adds. */
public final class ExploreModel implements CanvasModel {
    private final Workspace workspace;
    private final NodeMapModel nodeMap;

    private final SweepModel sweepModel;

    public ExploreModel(Workspace workspace) {
        this.workspace = workspace;
        this.sweepModel = new SweepModel(workspace);
        this.nodeMap = new NodeMapModel(workspace);
        workspace.current().follow(sweepModel::refresh);
        workspace.current().follow(nodeMap::refresh);
    }

    public NodeMapModel nodeMap() {
        return nodeMap;
    }

    public SweepModel sweepModel() {
        return sweepModel;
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
        return sweepModel.sweep().isPresent();
    }

    @Override
    public Presenter presenter() {
        SolvedState shown = workspace.shown();
        if (shown.contest().isEmpty()) {
            return new Presenter(workspace.scene(), new Solutions.None(shown.instance()));
        }
        Contest contest = shown.contest().get();
        return sweeping()
                ? sweepModel.presenter(contest)
                : new Presenter(
                        workspace.scene(),
                        new Solutions.OfChange(shown.instance(), contest, shown.change(), nodeMap.shown()));
    }
}
