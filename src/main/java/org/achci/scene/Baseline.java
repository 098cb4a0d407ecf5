package org.achci.scene;

import java.util.Optional;
import org.achci.problem.Edits;
import org.achci.problem.Instance;

/** The instance that counts as "before": the one at the start of the last gesture. */
public record Baseline(Optional<Instance> instance) {
    public static final Baseline NONE = new Baseline(Optional.empty());

    /** The earlier instance, unless the present has all of its positions, costs and constraints. */
    Optional<Instance> differingFrom(Instance present) {
        return instance.filter(earlier -> Edit.between(earlier, present).affectsTours());
    }

    /** Returns the baseline after an edit that is part of a gesture which began at {@code start}. */
    Baseline after(Edit edit, Instance start) {
        if (edit.kind() == Edit.Kind.RENAMED) {
            return new Baseline(instance.map(earlier -> renamedLike(edit, earlier)));
        }
        return edit.affectsTours() ? new Baseline(Optional.of(start)) : this;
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
