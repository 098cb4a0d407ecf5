package org.achci.scene;

import java.util.Optional;
import org.achci.problem.Edits;
import org.achci.problem.Instance;

/**
 * The instance that counts as "before": the one at the start of the last gesture, unless it is pinned.
 *
 * @param pinned whether it outlasts further gestures, so that they add up
 */
public record Baseline(Optional<Instance> instance, boolean pinned) {
    public static final Baseline NONE = new Baseline(Optional.empty(), false);

    /** Pinning takes the present if there has been no gesture yet. */
    public Baseline withPin(boolean wanted, Instance present) {
        return new Baseline(wanted ? instance.or(() -> Optional.of(present)) : instance, wanted);
    }

    /** The earlier instance, unless the present has all of its positions, costs and constraints. */
    Optional<Instance> differingFrom(Instance present) {
        return instance.filter(earlier -> Edit.between(earlier, present).affectsTours());
    }

    /** Returns the baseline after an edit that is part of a gesture which began at {@code start}. */
    Baseline after(Edit edit, Instance start) {
        if (edit.kind() == Edit.Kind.RENAMED) {
            return new Baseline(instance.map(earlier -> renamedLike(edit, earlier)), pinned);
        }
        return pinned || !edit.affectsTours() ? this : new Baseline(Optional.of(start), false);
    }

    /** Nodes are matched by their labels, so a node must get its new label in the earlier instance too. */
    private static Instance renamedLike(Edit renaming, Instance earlier) {
        Instance renamed = earlier;
        for (int node = 0; node < renaming.after().size(); node++) {
            String was = renaming.before().label(node);
            String now = renaming.after().label(node);
            if (!was.equals(now)) {
                renamed = relabelled(renamed, was, now);
            }
        }
        return renamed;
    }

    /** A node that has since been deleted may hold the new label. It gets a prime, as it is another node. */
    private static Instance relabelled(Instance instance, String was, String now) {
        Instance freed = instance.labels().contains(now) ? relabelled(instance, now, now + "′") : instance;
        int node = instance.labels().indexOf(was);
        return node < 0 ? freed : Edits.rename(freed, node, now);
    }
}
