package org.achci.ui.settings;

/**
 * What the tabs show besides their slide, which depends on who is watching.
 *
 * @param presenting whether the window is in presentation mode
 * @param inLesson whether a lesson's scene is on show, with its column of words
 */
public record ViewMode(boolean presenting, boolean inLesson) {
    /** Whether there are the tables, switches and hints that nobody asked for. An audience and a lesson do without them. */
    public boolean showsExtras() {
        return !presenting && !inLesson;
    }

    /** Whether there are the legend and Compare's charts. An audience has them only where a lesson refers to them. */
    public boolean showsLegendAndCharts() {
        return inLesson || !presenting;
    }

    /** Whether Compare's verdict names tours that are on neither side, which a lesson may not have taught yet. */
    public boolean namesOtherTours() {
        return !inLesson;
    }
}
