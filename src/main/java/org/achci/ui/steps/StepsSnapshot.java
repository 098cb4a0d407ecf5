package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import org.achci.explore.Change;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Instance;
import org.achci.ui.canvas.Snapshot;

/**
 * What Steps shows at one moment.
 *
 * @param step missing while the instance is not solved
 * @param change the last change, if the runs before and after it can be compared
 */
public record StepsSnapshot(Instance instance, Optional<StepOnShow> step, Mode mode, Optional<Change> change)
        implements Snapshot {

    /** What the user is doing, as far as it changes the words. */
    public enum Mode {
        READING,
        /** Waiting for a slow solve. */
        WAITING,
        /** Playing too fast to read. */
        RUSHING,
        PREDICTING,
        /** Pointing at a node, to see what it could have done. */
        WHAT_IF
    }

    @Override
    public List<Panel> panels() {
        return step.map(StepOnShow::panels).orElseGet(() -> List.of(Panel.of(Picture.of(instance))));
    }

    public Optional<Candidates> table() {
        return step.flatMap(each -> each.table().get());
    }
}
