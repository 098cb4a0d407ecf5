package org.achci.ui.frame;

import java.util.function.Supplier;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.Film;
import org.achci.figure.export.RunPage;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.method.Contest;
import org.achci.presenter.Presenter;
import org.achci.presenter.SceneSolver;
import org.achci.presenter.Solutions;
import org.achci.scene.Comparison;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.solve.Progress;

/** Gives the exports what the window shows. Call it on the UI thread; any thread may draw the result. */
record Slides(ViewModels models) {
    /** The slide that is on show, at rest. */
    Supplier<Drawable> current() {

        Presenter shown = switch (models.tab().get()) {
            case COMPARE -> models.compare().presenter();
            case EXPLORE -> models.explore().presenter();
            case STEPS, EXPERIMENT -> {
                models.steps().player().seek(models.steps().position());
                Presenter step = models.steps().presenter();
                yield steps(step.scene(), models.workspace().live().settled().orElseThrow())
                        .with(step.interaction());
            }
        };
        Palette palette = palette();
        return () -> new SlideLayout(shown.slide(), palette);
    }

    /** The two tours as they grow in Compare, and the steps of the run in any other tab. */
    Film film(Contest contest) {
        Presenter presenter = comparing()
                ? new Presenter(whole(), models.compare().presenter().solutions())
                : steps(whole(), contest);
        return presenter.film(presenter.lastPosition(), palette());
    }

    /** The steps of the run, and then its tour beside the yardstick's. */
    FileExport page(Contest contest) {
        Scene scene = whole();
        Scene comparison = scene.withTab(Tab.COMPARE)
                .withComparison(Comparison.of(scene.choice(), scene.instance()))
                .withView(scene.view().with(Detail.WHY, false));
        Presenter steps = steps(scene, contest);
        return RunPage.of(
                steps.film(steps.lastPosition(), palette()),
                SceneSolver.of(contest, models.document().unchecked())
                        .solve(comparison, Progress.NONE)
                        .slide());
    }

    boolean comparing() {
        return models.tab().get() == Tab.COMPARE;
    }

    Palette palette() {
        return models.workspace().theme().palette();
    }

    /** A whole run has all of the instance in view. It leaves out the selection and the charts, which would not change. */
    private Scene whole() {
        Scene scene = models.scene();
        return scene.unmarked().withView(scene.view().fitting(scene.instance()).with(Detail.CHARTS, false));
    }

    private static Presenter steps(Scene scene, Contest contest) {
        return new Presenter(scene.withTab(Tab.STEPS), new Solutions.OfRun(contest));
    }
}
