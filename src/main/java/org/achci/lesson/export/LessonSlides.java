package org.achci.lesson.export;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.PdfFile;
import org.achci.figure.paint.Palette;
import org.achci.lesson.Lesson;
import org.achci.solve.Progress;

/** A lesson as a PDF, with a slide for each position that a scene walks, and one for its answer. */
public final class LessonSlides {
    private LessonSlides() {}

    /** Returns the PDF. The scenes are solved only once the file is open, so that a bad path is refused at once. */
    public static FileExport of(Lesson lesson, Palette palette) {
        int count = lesson.scenes().stream()
                .mapToInt(scene ->
                        SolvedScene.lastPage(scene.spec()) - scene.spec().step() + 1)
                .sum();
        return FileExport.ofSlides(count, progress -> out -> {
            List<LessonSlide> pages = SolvedScene.allOf(lesson, progress).stream()
                    .flatMap(scene -> IntStream.rangeClosed(scene.spec().step(), SolvedScene.lastPage(scene.spec()))
                            .mapToObj(position -> new LessonSlide(scene, position, palette)))
                    .toList();
            Progress drawing = progress.part(SolvedScene.SHARE, 1);
            PdfFile.of(lesson.title(), count, page -> pages.get(page).whole(), Slide.WIDTH, Slide.HEIGHT, drawing)
                    .writeTo(out);
        });
    }
}
