package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.achci.figure.paint.Drawable;
import org.achci.format.text.SafeFile;
import org.achci.solve.Progress;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.COSWriter;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;

/** Drawings as the pages of a PDF: vectors, with real text, and tags for a screen reader. */
public final class PdfFile {
    private final PDDocument document;
    private final PDResources resources = new PDResources();
    private final PdfFonts fonts = new PdfFonts();
    private final PdfTags tags = new PdfTags();
    private final Map<Integer, String> alphaStates = new HashMap<>();

    private PdfFile(PDDocument document) {
        this.document = document;
    }

    /** Returns the content of a PDF with a page for each drawing. The width and the height are in points. */
    public static SafeFile.Body<OutputStream> of(
            String title, int pages, IntFunction<? extends Drawable> page, int width, int height, Progress progress) {
        return out -> {
            // Only a document that would crowd the heap goes on into the temporary folder.
            long inMemory = Runtime.getRuntime().maxMemory() / 8;
            try (PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(inMemory).streamCache)) {
                PdfFile file = new PdfFile(document);
                Pipeline.run(
                        pages,
                        number -> RecordingGraphics.of(page.apply(number), width, height),
                        (number, operations) -> file.add(operations, width, height),
                        progress);
                file.tags.addTo(document);
                PdfMetadata.addTo(document, title);
                file.fonts.addTo(file.resources, document);
                file.save(out);
            }
        };
    }

    private void save(OutputStream out) throws IOException {
        // Without object streams it is PDF 1.4, which every LaTeX includes.
        new COSWriter(out, CompressParameters.NO_COMPRESSION) {
            /**
             * PDFBox searches its whole queue for each object that it adds, which takes quadratic time. The leaves of
             * the tags are most of the objects, so they are written first and never enter the queue.
             */
            @Override
            protected void doWriteBody(COSDocument body) throws IOException {
                for (COSDictionary leaf : tags.leaves()) {
                    doWriteObject(leaf);
                }
                super.doWriteBody(body);
            }
        }.write(document);
    }

    static COSStream stream(PDDocument document, CharSequence content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.toString().getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    private void add(List<DrawOperation> operations, int width, int height) throws IOException {
        PDPage page = new PDPage(new PDRectangle(width, height));
        tags.startPage(page);
        // Flip the y axis, which points down in Java2D and up in PDF.
        StringBuilder out = new StringBuilder("1 0 0 -1 0 " + height + " cm\n");
        for (DrawOperation operation : operations) {
            if (operation instanceof DrawOperation.Clipped clipped) {
                write(clipped, out);
            } else if (operation instanceof DrawOperation.Begin part) {
                tags.begin(part);
            } else {
                tags.end();
            }
        }
        page.setResources(resources);
        page.getCOSObject().setItem(COSName.CONTENTS, stream(document, out));
        document.addPage(page);
    }

    private void write(DrawOperation.Clipped clipped, StringBuilder out) throws IOException {
        out.append(tags.startContent() + " q " + VectorSyntax.rectangle(clipped.clip()) + " re W n\n");
        for (DrawOperation.Visible mark : clipped.marks()) {
            out.append("q ").append(operators(mark)).append(" Q\n");
        }
        out.append("Q EMC\n");
    }

    private String operators(DrawOperation.Visible operation) throws IOException {
        if (operation instanceof DrawOperation.Outline outline) {
            return outline(outline);
        }
        return operation instanceof DrawOperation.Words words ? words(words) : pixels((DrawOperation.Pixels) operation);
    }

    private String outline(DrawOperation.Outline outline) {
        String path = VectorSyntax.pdf(outline.shape());
        if (path.isEmpty()) {
            return "";
        }

        return outline.pen()
                .map(pen -> colour(outline.colour(), "RG") + pen(pen) + path + "S")
                .orElseGet(() -> colour(outline.colour(), "rg") + path + "f");
    }

    /** Java2D numbers its caps and joins as PDF does. */
    private static String pen(BasicStroke pen) {
        return VectorSyntax.numbers(100, pen.getLineWidth()) + " w " + pen.getEndCap() + " J " + pen.getLineJoin()
                + " j [" + VectorSyntax.dashes(100, pen) + "] 0 d ";
    }

    private String words(DrawOperation.Words words) {
        tags.note(words.text());
        AffineTransform upright = new AffineTransform(words.placement());
        upright.scale(1, -1);
        return colour(words.colour(), "rg") + "BT " + VectorSyntax.matrix(upright) + " Tm "
                + fonts.show(words.text(), words.font()) + " ET";
    }

    private String pixels(DrawOperation.Pixels pixels) throws IOException {
        PDImageXObject image = LosslessFactory.createFromImage(document, pixels.image());
        image.setInterpolate(true);
        AffineTransform square = new AffineTransform(pixels.placement());
        square.translate(0, image.getHeight());
        square.scale(image.getWidth(), -image.getHeight());
        return VectorSyntax.matrix(square) + " cm /" + resources.add(image).getName() + " Do";
    }

    private String colour(Color colour, String operator) {
        return (colour.getAlpha() == 255
                        ? ""
                        : "/" + alphaStates.computeIfAbsent(colour.getAlpha(), this::addAlphaState) + " gs ")
                + VectorSyntax.numbers(
                        1000, colour.getRed() / 255.0, colour.getGreen() / 255.0, colour.getBlue() / 255.0)
                + " " + operator + " ";
    }

    private String addAlphaState(int alpha) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant(alpha / 255f);
        state.setStrokingAlphaConstant(alpha / 255f);
        return resources.add(state).getName();
    }
}
