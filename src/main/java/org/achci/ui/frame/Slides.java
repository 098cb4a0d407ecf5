package org.achci.ui.frame;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.figure.export.Film;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Slide;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Timeline;
import org.achci.solve.Solution;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.steps.StepsModel;

/** What the window shows, as a slide or a film. Each is asked for on the UI thread, and may be drawn on any. */
final class Slides {
    private final ViewModels models;

    Slides(ViewModels models) {
        this.models = models;
    }

    Supplier<Drawing> current(Solution solution) {
        Camera camera = models.workspace().viewing().camera().get();
        return comparing() ? comparison(camera, palette()) : step(solution, camera, palette());
    }

    Film film(Solution solution) {
        Timeline timeline = new Timeline(solution.trace());
        return comparing()
                ? Film.ofComparison(solution, solution.instance().size() - 1, palette())
                : Film.ofSteps(timeline, timeline.last(), palette());
    }

    boolean comparing() {
        return models.page().get() == Page.COMPARE;
    }

    Palette palette() {
        return models.workspace().appearance().theme().getValue().palette();
    }

    private Supplier<Drawing> step(Solution solution, Camera camera, Palette palette) {
        StepsModel steps = models.steps();
        steps.player().seek(steps.position());
        Supplier<Picture> picture = steps.picture();
        int position = steps.position();
        // A question makes a slide too, and must not give its answer away.
        boolean asking = steps.prediction().asking();
        return () -> {
            Slide slide = Slide.ofStep(new Timeline(solution.trace()), position, picture.get(), camera, palette);
            return asking
                    ? new Slide(
                            "Your turn",
                            slide.corner(),
                            slide.panels(),
                            "Which node goes in next, and on which edge?",
                            slide.theme())
                    : slide;
        };
    }

    private Supplier<Drawing> comparison(Camera camera, Palette palette) {
        CompareModel compare = models.compare();
        List<Supplier<Slide.Panel>> panels = Stream.of(compare.left(), compare.right())
                .<Supplier<Slide.Panel>>map(side -> {
                    String heading = compare.commentary().heading(side);
                    Supplier<Picture> picture = compare.picture(side);
                    return () -> new Slide.Panel(heading, picture.get(), camera);
                })
                .toList();
        String name = models.document().instance().name();
        String verdict = compare.commentary().verdict();
        return () -> Slide.ofComparison(name, panels.get(0).get(), panels.get(1).get(), verdict, palette);
    }
}
