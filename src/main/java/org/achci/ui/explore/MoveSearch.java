package org.achci.ui.explore;

import java.util.Map;
import org.achci.explore.Trials;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Command;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** "Make it worse" and "Make it better": finds the move that changes the cost ratio most, and makes it as an ordinary edit. */
public final class MoveSearch {
    private final Workspace workspace;
    private final Worker worker;

    MoveSearch(Workspace workspace) {
        this.workspace = workspace;
        this.worker = workspace.jobs().worker("Searching");
        // The move that is being looked for would be an answer about another instance or method.
        workspace.document().onEdit(edit -> worker.stop());
        OnChange.of(workspace.selection()).run(worker::stop);
    }

    public Command command(boolean worse) {
        return Command.of(worse ? "Make it wo_rse" : "Make it b_etter", () -> search(worse))
                .on(worse ? "W" : "B")
                .helped("Find the move that " + (worse ? "raises" : "lowers") + " the cost ratio most");
    }

    private void search(boolean worse) {
        Trials trials = Placement.trials(workspace);
        Messages messages = workspace.messages();
        messages.clear();
        trials.obstacleToSearch()
                .ifPresentOrElse(
                        messages::note,
                        () -> worker.submit(
                                job -> trials.search(worse, job),
                                found -> found.ifPresentOrElse(
                                        move -> workspace.document().move(Map.of(move.node(), move.spot())),
                                        () -> messages.note("No move of one node was found that "
                                                + (worse ? "raises" : "lowers") + " the cost ratio."))));
    }
}
