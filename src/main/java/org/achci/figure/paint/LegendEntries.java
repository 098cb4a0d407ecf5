package org.achci.figure.paint;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.picture.NodeState;
import org.achci.problem.Role;

/** What a figure's legend must explain. The map and the strip add each kind of mark as they draw it. */
public final class LegendEntries {
    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private final Set<Role> labelled = EnumSet.noneOf(Role.class);
    private final Set<LegendKey> keys = EnumSet.noneOf(LegendKey.class);

    /** Leaves out a role whose node the picture names in place. */
    public void labelledInPlace(Role role) {
        labelled.add(role);
    }

    public void add(LegendKey key) {
        keys.add(key);
    }

    public void add(Role role, NodeState nodeState) {
        roles.add(role);
        if (nodeState != NodeState.INSERTED) {
            keys.add(nodeState == NodeState.READY ? LegendKey.NOT_YET_IN : LegendKey.WAITING);
        }
    }

    public Stream<Role> roles() {
        return roles.stream().filter(role -> !labelled.contains(role));
    }

    public Stream<LegendKey> keys() {
        return keys.stream();
    }
}
