package org.achci.lesson.export;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.LongExport;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.SceneSpec;
import org.achci.presenter.Presenter;
import org.achci.presenter.SceneSolver;
import org.achci.solve.Progress;

/** A lesson as a PDF, with a slide for each position that a scene walks. */
public final class LessonSlides {
    private static final double SHARE_OF_SOLVING = 0.5;

    private record Page(int scene, int position) {}

    private LessonSlides() {}

    /** Returns the PDF. Nothing is solved until its content is written. */
    public static FileExport of(Lesson lesson, Palette palette) {
        return new FileExport(
                progress -> pdf(lesson, pages(lesson), palette, progress), longExport(lesson, palette), List.of());
    }

    /** A scene with a goal of predicting shows its first question in place of the step, as the window does. */
    static Slide slide(SceneSpec spec, Presenter solved, int position) {
        Presenter step = solved.at(position);
        boolean predicting = spec.goal().filter(Goal.Predict.class::isInstance).isPresent();
        return (predicting ? step.nextQuestion().orElse(step) : step).slide();
    }

    private static Optional<LongExport> longExport(Lesson lesson, Palette palette) {
        List<Page> pages = pages(lesson);
        long nodes = pages.stream()
                .mapToLong(page -> lesson.scenes()
                        .get(page.scene())
                        .spec()
                        .start()
                        .instance()
                        .size())
                .sum();
        return LongExport.ofPdf(
                pages.size(),
                nodes,
                (count, typical) -> pdf(
                        lesson,
                        IntStream.range(0, count)
                                .map(typical)
                                .mapToObj(pages::get)
                                .toList(),
                        palette,
                        Progress.NONE));
    }

    private static List<Page> pages(Lesson lesson) {
        List<Page> pages = new ArrayList<>();
        for (int scene = 0; scene < lesson.scenes().size(); scene++) {
            SceneSpec spec = lesson.scenes().get(scene).spec();
            for (int position = spec.step(); position <= spec.until(); position++) {
                pages.add(new Page(scene, position));
            }
        }
        return pages;
    }

    /** The scenes are solved only once the file is open, so that a path which cannot be written is refused at once. */
    private static SafeFile.Body<OutputStream> pdf(
            Lesson lesson, List<Page> pages, Palette palette, Progress progress) {
        return out -> {
            List<Integer> scenes = pages.stream().map(Page::scene).distinct().toList();
            SceneSolver solver = SceneSolver.forLesson();
            List<Presenter> solved = new ArrayList<>();
            double each = SHARE_OF_SOLVING / scenes.size();
            for (int scene : scenes) {
                double done = each * solved.size();
                progress.report(done);
                solved.add(solver.solve(lesson.scenes().get(scene).spec().start(), progress.part(done, done + each)));
            }
            IntFunction<Drawing> slide = number -> {
                Page page = pages.get(number);
                SceneSpec spec = lesson.scenes().get(page.scene()).spec();
                return new SlideLayout(
                        slide(spec, solved.get(scenes.indexOf(page.scene())), page.position()),
                        palette,
                        Optional.of(new LessonSlide(lesson, page.scene(), page.position(), palette)));
            };
            PdfFile.of(
                            lesson.title(),
                            pages.size(),
                            slide,
                            Slide.WIDTH,
                            Slide.HEIGHT,
                            progress.part(SHARE_OF_SOLVING, 1))
                    .writeTo(out);
        };
    }
}
