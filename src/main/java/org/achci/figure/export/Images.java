package org.achci.figure.export;

import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Path;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Drawable;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** One drawing as PNG, SVG or PDF. */
public final class Images {
    /** Makes a slide 1920 by 1080. */
    private static final double PIXELS_PER_UNIT = 1.5;

    private Images() {}

    /**
     * Returns a picture of the size of a slide, in the format that the file's extension names.
     *
     * @throws InputException if the extension is not png, svg or pdf
     */
    public static SafeFile.Body<OutputStream> ofSlide(Path path, Drawable slide) {
        return content(path, slide, Slide.WIDTH, Slide.HEIGHT);
    }

    /**
     * Returns the content of a file with a drawing, in the format that the file's extension names.
     *
     * @throws InputException if the extension is not png, svg or pdf
     */
    public static SafeFile.Body<OutputStream> content(Path path, Drawable drawing, int width, int height) {
        String title = drawing.title().isEmpty() ? FileNames.stem(path.toString()) : drawing.title();
        return switch (FileNames.ending(path)) {
            case "png" -> out -> out.write(png(drawing, width, height));
            case "pdf" -> PdfFile.of(title, 1, page -> drawing, width, height, Progress.NONE);
            case "svg" -> SafeFile.text(out -> Svg.write(out, drawing, width, height));
            default ->
                throw new InputException(
                        "cannot write " + path + ": the name of a picture must end in .png, .svg or .pdf");
        };
    }

    /** Returns a picture or a PDF whose name is made up by the program, so that it may replace only one of ours. */
    public static OutputFile unnamedFile(Path path) {
        return switch (FileNames.ending(path)) {
            case "svg" -> OutputFile.withFirstLine(path, Svg.FIRST_LINE::equals);
            case "pdf" -> OutputFile.withLine(path, ("/Producer (" + OutputFile.SIGNATURE + ")")::equals);
            default -> OutputFile.withLine(path, line -> line.contains("Software\0" + OutputFile.SIGNATURE));
        };
    }

    static byte[] png(Drawable drawing, int width, int height) {
        return Png.of(raster(drawing, width, height, PIXELS_PER_UNIT));
    }

    static BufferedImage raster(Drawable drawing, int width, int height, double pixelsPerUnit) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * pixelsPerUnit),
                (int) Math.round(height * pixelsPerUnit),
                BufferedImage.TYPE_INT_RGB);
        drawing.drawOn(image, pixelsPerUnit);
        return image;
    }
}
