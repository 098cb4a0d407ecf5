package org.achci.figure.walkthrough;

/**
 * A place in a walkthrough that survives an edit, which may make the walkthrough longer or shorter. It counts from the
 * end of its section, so that the subtour there has as many nodes as before.
 *
 * @param left how many positions follow in the section, or {@link #AT_START} for its first position
 */
public record Bookmark(int section, int left) {
    private static final int AT_START = -1;

    public static final Bookmark START = new Bookmark(0, AT_START);
    public static final Bookmark END = new Bookmark(Integer.MAX_VALUE, 0);

    public static Bookmark at(Walkthrough run, int position) {
        Walkthrough.Section section = run.sectionAt(position);
        int left = position == section.from() ? AT_START : section.to() - position;
        return position == run.last() ? END : new Bookmark(run.sections().indexOf(section), left);
    }

    public int positionIn(Walkthrough run) {
        if (section >= run.sections().size()) {
            return run.last();
        }
        Walkthrough.Section within = run.sections().get(section);
        return left == AT_START
                ? within.from()
                : Math.min(within.to(), Math.max(within.from() + 1, within.to() - left));
    }
}
