package org.achci.figure.paint;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.achci.figure.picture.Presence;
import org.achci.problem.Role;

/** What a figure's legend must explain. The map and the strip add each kind of mark as they draw it. */
public final class LegendEntries {
    /** The entries, in the order that they are listed. Those that persist from step to step come first. */
    public enum Key {
        NOT_YET_IN("not yet in"),
        WAITING("waiting"),
        ARC("constraint"),
        HULL("hull"),
        SUBTOUR("subtour"),
        ORDER("start to end"),
        SHARED("in both"),
        FORESEEN("the tour to come"),
        TOUR("tour"),
        KEPT("kept"),
        GAINED("gained"),
        LOST("lost"),
        TO_BE_LOST("lost"),
        TRACE("moved from"),
        PROBE("tour with the node at the pointer"),
        REVERSED("reversed"),
        REACH("reach of an edge"),
        GOING_IN("goes in"),
        VALID_SEGMENT("valid segment"),
        OLD_EDGE("old edge"),
        NEW_EDGES("new"),
        WHAT_IF("would add"),
        FORBIDDEN("forbidden"),
        FORBIDDEN_BAR("lower, but forbidden"),
        OVERLOADED("overloaded"),
        WRONG_GUESS("guess"),
        BROKEN_ARC("broken constraint");

        public final String text;

        Key(String text) {
            this.text = text;
        }
    }

    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private final Set<Key> keys = EnumSet.noneOf(Key.class);

    public void add(Key key) {
        keys.add(key);
    }

    public void add(Role role, Presence presence) {
        roles.add(role);
        if (presence != Presence.INSERTED) {
            keys.add(presence == Presence.READY ? Key.NOT_YET_IN : Key.WAITING);
        }
    }

    public Set<Role> roles() {
        return Collections.unmodifiableSet(roles);
    }

    public Set<Key> keys() {
        return Collections.unmodifiableSet(keys);
    }
}
