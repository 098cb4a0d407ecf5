package org.achci.figure.export;

import java.awt.Dimension;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Drawing;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.solve.Progress;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes one drawing as PNG, SVG or PDF. */
public final class Images {
    /** Makes a slide 1920 by 1080. */
    private static final double PIXELS_PER_UNIT = 1.5;

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    private Images() {}

    /**
     * Writes a drawing at the size of a slide.
     *
     * @throws InputException if the extension is not png, svg or pdf, or the file cannot be written
     */
    public static void writeSlide(Path path, Drawing slide) {
        write(path, slide, Slide.WIDTH, Slide.HEIGHT);
    }

    /**
     * Writes a drawing in the format that the file's extension names.
     *
     * @throws InputException if the extension is not png, svg or pdf, or the file cannot be written
     */
    public static void write(Path path, Drawing drawing, int width, int height) {
        switch (FileNames.ending(path)) {
            case "png" -> SafeFile.write(path, png(drawing, width, height)::writeTo);
            case "pdf" -> PdfFile.write(path, drawing.title(), 1, page -> drawing, width, height, Progress.NONE);
            case "svg" -> SafeFile.writeText(path, out -> writeSvg(out, drawing, width, height));
            default ->
                throw new InputException(
                        "cannot write " + path + ": the name of a picture must end in .png, .svg or .pdf");
        }
    }

    static ByteArrayOutputStream png(Drawing drawing, int width, int height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writePng(raster(drawing, width, height, PIXELS_PER_UNIT), bytes);
        return bytes;
    }

    /** Buffers in memory. Given a plain stream, ImageIO would need the temporary folder. */
    private static void writePng(RenderedImage image, OutputStream png) {
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BufferedImage raster(Drawing drawing, int width, int height, double pixelsPerUnit) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * pixelsPerUnit),
                (int) Math.round(height * pixelsPerUnit),
                BufferedImage.TYPE_INT_RGB);
        drawing.drawOn(image, pixelsPerUnit);
        return image;
    }

    private static void writeSvg(Writer out, Drawing drawing, int width, int height) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        // Encode embedded images with ImageIO, since Batik's PNG encoder would be another dependency.
        context.setImageHandler(new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream png) {
                writePng(image, png);
            }
        });
        context.setPrecision(3);
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        g.setSVGCanvasSize(new Dimension(width, height));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.draw(g, width, height);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            makePortable((Element) elements.item(i));
        }
        try {
            // Batik's own writer adds a DOCTYPE, which makes some XML parsers fetch the DTD from the network.
            TransformerFactory.newInstance().newTransformer().transform(new DOMSource(root), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Names fallback fonts for a viewer that lacks Inter, and removes from text what XML forbids. */
    private static void makePortable(Element element) {
        if (element.hasAttribute("font-family")) {
            element.setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
        }
        if (element.getTagName().equals("text")) {
            element.getFirstChild().setNodeValue(withoutControls(element.getTextContent()));
        }
    }

    /** Replaces the characters that XML forbids with spaces. */
    static String withoutControls(String text) {
        return NOT_IN_XML.matcher(text).replaceAll(" ");
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
