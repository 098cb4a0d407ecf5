package org.achci.lesson.export;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.LongExport;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Palette;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.SceneSpec;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** A lesson as a PDF, with a slide for each position that a scene walks. */
public final class LessonSlides {
    private static final double SHARE_OF_SOLVING = 0.5;

    private record Page(int scene, int position) {}

    private LessonSlides() {}

    /**
     * Writes the slides. If it is cancelled through its progress, any earlier file stays as it was.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Path path, Lesson lesson, Palette palette, Progress progress) {
        SafeFile.write(path, pdf(lesson, pages(lesson), palette, progress));
    }

    /** Returns the export of {@link #write}, if it is a long one. This call itself solves and draws nothing. */
    public static Optional<LongExport> longExport(Lesson lesson, Palette palette) {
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
            ScenePictures source = new ScenePictures(palette);
            List<IntFunction<ScenePicture>> pictures = new ArrayList<>();
            double each = SHARE_OF_SOLVING / scenes.size();
            for (int scene : scenes) {
                double done = each * pictures.size();
                progress.report(done);
                pictures.add(source.of(lesson.scenes().get(scene).spec(), progress.part(done, done + each)));
            }
            IntFunction<LessonSlide> slide = number -> {
                Page page = pages.get(number);
                ScenePicture picture =
                        pictures.get(scenes.indexOf(page.scene())).apply(page.position());
                return new LessonSlide(lesson, page.scene(), page.position(), picture);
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
