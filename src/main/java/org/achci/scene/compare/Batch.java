package org.achci.scene.compare;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.experiment.Ratios;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.BulkEdits;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.solve.Progress;

/** What a suite is solved with for Compare's histogram: the layout and the method that are most like a scene's. */
public record Batch(Layout layout, long seed, TourMethod choice) {
    public static Batch of(Scene scene) {
        Revision revision = scene.revision();
        Layout layout = revision.layout() == Layout.FILE ? BulkEdits.resembled(revision.instance()) : revision.layout();
        return new Batch(
                layout, revision.layout() == Layout.RANDOM ? revision.seed() : Layout.DEFAULT_SEED, scene.choice());
    }

    /** The suite consists of point clouds, so by default it is not shown beside an instance that is not one. Nor does it say anything of the table reading. */
    public static boolean appliesTo(Scene scene) {
        return !scene.comparison().shows(Contender.Other.TABLE)
                && (scene.view().shows(Detail.APPROXIMATE_MAPS) || !Display.isAsymmetricMatrix(scene.instance()));
    }

    public Ratios solve(Suite suite, Progress progress) {
        return suite.ratios(layout, seed, choice::costRatio, progress);
    }

    /**
     * Returns the histogram with a contest marked, unless its instance has a capacity, which the suite lacks.
     *
     * @param state follows the title, to say why there are no ratios
     */
    public Histogram histogram(Suite suite, Ratios ratios, Optional<Contest> marked, String state) {
        OptionalDouble ratio = marked
                .filter(contest -> !contest.instance().cargo().limited())
                .stream()
                .mapToDouble(Contest::costRatio)
                .findFirst();
        String title = suite.name() + ", " + layout.title().toLowerCase(Locale.ROOT) + state;
        return Histogram.marking(choice.name(), choice.yardstick().name(), ratio, title, ratios);
    }
}
