package org.achci.figure.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/**
 * A sequence of slides, as an animated GIF, numbered frames, or the pages of a PDF.
 *
 * @param subject the method's name, or else what the slides are of
 * @param run the run whose steps the slides are. It is empty for two tours that grow side by side.
 * @param last the position of the last slide. The first is at 0.
 */
public record Film(
        Instance instance, String subject, Optional<Walkthrough> run, Film.Slides slides, int last, Palette palette) {
    /** A longer run is sampled evenly, so that a GIF stays a matter of seconds and megabytes. */
    private static final int MOST_GIF_STEPS = 150;

    private static final int MOST_ANIMATED_STEPS = 50;
    private static final int FRAMES_PER_STEP = 10;
    private static final double GIF_SCALE = 0.75;

    /** An export of more PNG frames than these is long. */
    private static final int MOST_QUICK_FRAMES = 200;

    /** The slide for a position, and a phase from 0 to 1 of its animation. */
    @FunctionalInterface
    public interface Slides {
        Slide at(int position, double phase);
    }

    /** Returns the slide of a position, at rest. */
    public Drawable still(int position) {
        return new SlideLayout(slides.at(position, 1), palette);
    }

    /** Returns evenly spaced positions from 0 to {@code last}, at most {@code mostSteps + 1} of them. */
    public static int[] sample(int last, int mostSteps) {
        int steps = Math.min(last, mostSteps);
        return IntStream.rangeClosed(0, steps)
                .map(step -> steps == 0 ? 0 : (int) ((long) step * last / steps))
                .toArray();
    }

    /** Returns a PDF with a page for every position. */
    public FileExport pdf() {
        String title = instance.name() + " · " + subject + ", step by step";
        return FileExport.ofSlides(
                last + 1, progress -> PdfFile.of(title, last + 1, this::still, Slide.WIDTH, Slide.HEIGHT, progress));
    }

    /** Returns a looping GIF. The steps of a short run are animated, and a long run is sampled. */
    public FileExport gif() {
        return new FileExport(progress -> out -> writeGif(out, progress), Optional.empty(), List.of());
    }

    /**
     * Writes a PNG for every position, from step-00.png on, and deletes frames that an earlier run left in the folder.
     *
     * @return the number of frames
     * @throws InputException if the folder cannot be written to
     */
    public int writeFrames(Path folder, Progress progress) {
        SafeFile.createFolder(folder);
        List<Path> frames = frames(folder).stream().map(OutputFile::path).toList();
        Pipeline.run(
                last + 1,
                position -> Images.png(still(position), Slide.WIDTH, Slide.HEIGHT),
                (position, png) -> SafeFile.write(frames.get(position), out -> out.write(png)),
                progress);
        deleteEarlierFrames(folder, Set.copyOf(frames));
        return last + 1;
    }

    private static void deleteEarlierFrames(Path folder, Set<Path> kept) {
        FileErrors.naming("cannot tidy " + folder, () -> {
            try (DirectoryStream<Path> frames = Files.newDirectoryStream(
                    folder, file -> FileNames.name(file).matches("step-\\d{2,}\\.png"))) {
                for (Path frame : frames) {
                    if (!kept.contains(frame) && Images.unnamedFile(frame).isOurs()) {
                        Files.delete(frame);
                    }
                }
            }
            return folder;
        });
    }

    /** Returns the files of {@link #writeFrames}. */
    public List<OutputFile> frames(Path folder) {
        String pattern = "step-%0" + Math.max(2, Integer.toString(last).length()) + "d.png";
        return IntStream.rangeClosed(0, last)
                .mapToObj(position -> Images.unnamedFile(folder.resolve(String.format(Locale.ROOT, pattern, position))))
                .toList();
    }

    /** Returns a warning, if {@link #writeFrames} takes long. */
    public Optional<String> longFrames() {
        return FileExport.warning(last + 1, "frame", MOST_QUICK_FRAMES);
    }

    private void writeGif(OutputStream out, Progress progress) throws IOException {
        int[] positions = sample(last, MOST_GIF_STEPS);
        boolean animated = run.isPresent() && last <= MOST_ANIMATED_STEPS;
        // A step has this many frames in motion, and then one at rest.
        int moving = animated ? FRAMES_PER_STEP : 0;
        int frames = positions.length * (moving + 1);
        int rest = animated ? 1_000 : Math.max(80, Math.min(600, 12_000 / Math.max(1, positions.length - 1)));
        IntFunction<BufferedImage> draw = frame -> {
            double phase = animated ? (double) (frame % (moving + 1)) / moving : 1;
            Slide slide = slides.at(positions[frame / (moving + 1)], phase);
            return Images.raster(new SlideLayout(slide, palette), Slide.WIDTH, Slide.HEIGHT, GIF_SCALE);
        };
        IntUnaryOperator millis = frame -> frame == frames - 1 ? 3_000 : frame % (moving + 1) == moving ? rest : 70;
        try (GifWriter gif = new GifWriter(out, palette)) {
            Pipeline.run(frames, draw, (frame, image) -> gif.add(image, millis.applyAsInt(frame)), progress);
        }
    }
}
