package org.achci.figure.export;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.LineMetrics;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.figure.paint.Fonts;
import org.achci.figure.text.Sentence;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * The fonts of one PDF, made from the outlines of just the letters that it uses. PDFBox can embed neither Inter, which
 * has PostScript outlines, nor a system's fallback. As Type 3 fonts both look as on screen, and stay text to search and copy.
 */
final class PdfFonts {
    private static final int EM = 1000;
    private static final int MOST_GLYPHS = 100;

    /** In degrees. Java does not tell the slant of a font file, and a viewer draws the outlines as they are. */
    private static final float USUAL_SLANT = -10;

    /** Up to a hundred glyphs of one face, each of which stands for some text. */
    private record Subset(int number, Font face, List<Glyph> glyphs) {}

    /**
     * One character of a text.
     *
     * @param drawn the text whose outline it has: usually the character itself
     * @param whole the text whose width it shares with the other {@code sharers} characters
     */
    private record Glyph(Font face, String character, String drawn, String whole, int sharers) {}

    private record Code(Subset subset, int index) {}

    private final List<Subset> subsets = new ArrayList<>();
    private final Map<Font, Subset> openSubsets = new HashMap<>();
    private final Map<Glyph, Code> codes = new HashMap<>();

    /** The operators that show a text from the current point on. */
    String show(String text, Font font) {
        Font face = font.deriveFont((float) EM);
        List<Glyph> glyphs = Font.textRequiresLayout(text.toCharArray(), 0, text.length())
                ? shaped(text, Fonts.able(face, text))
                : text.codePoints()
                        .mapToObj(Character::toString)
                        .map(each -> new Glyph(Fonts.able(face, each), each, each, each, 1))
                        .toList();
        StringBuilder out = new StringBuilder();
        int current = -1;
        for (Glyph glyph : glyphs) {
            Code code = codes.computeIfAbsent(glyph, this::add);
            if (code.subset().number() != current) {
                out.append(current < 0 ? "" : "> Tj ")
                        .append("/F" + code.subset().number() + " " + VectorSyntax.numbers(100, font.getSize2D())
                                + " Tf <");
                current = code.subset().number();
            }
            out.append(HexFormat.of().toHexDigits((byte) (code.index() + 1)));
        }
        return current < 0 ? "" : out + "> Tj";
    }

    /** Adds the fonts to the document. Call it after the last page, when all the glyphs are known. */
    void addTo(PDResources resources, PDDocument document) throws IOException {
        for (Subset subset : subsets) {
            resources.put(COSName.getPDFName("F" + subset.number()), new PDType3Font(font(subset, document)));
        }
    }

    /**
     * In scripts that join their letters or run from right to left, a letter's shape depends on its neighbours. So the
     * first glyph draws the whole text, and the others are blank. They are there to be copied, and stand in the order
     * of the page, from which a viewer works out the order of reading.
     */
    private static List<Glyph> shaped(String text, Font face) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] offsets = IntStream.range(0, text.length())
                .filter(at -> !Character.isLowSurrogate(text.charAt(at)) && !Sentence.isDirectionMark(text.charAt(at)))
                .boxed()
                .toArray(Integer[]::new);
        byte[] levels = new byte[offsets.length];
        for (int at = 0; at < offsets.length; at++) {
            levels[at] = (byte) bidi.getLevelAt(offsets[at]);
        }
        Bidi.reorderVisually(levels, 0, offsets, 0, offsets.length);
        return IntStream.range(0, offsets.length)
                .mapToObj(at -> new Glyph(
                        face,
                        Character.toString(text.codePointAt(offsets[at])),
                        at == 0 ? text : " ",
                        text,
                        offsets.length))
                .toList();
    }

    private Code add(Glyph glyph) {
        Subset subset = openSubsets.get(glyph.face());
        if (subset == null || subset.glyphs().size() == MOST_GLYPHS) {
            subset = new Subset(subsets.size(), glyph.face(), new ArrayList<>());
            subsets.add(subset);
            openSubsets.put(glyph.face(), subset);
        }
        subset.glyphs().add(glyph);
        return new Code(subset, subset.glyphs().size() - 1);
    }

    private static COSDictionary font(Subset subset, PDDocument document) throws IOException {
        COSDictionary procedures = new COSDictionary();
        COSArray names = new COSArray(List.of(COSInteger.ONE));
        COSArray widths = new COSArray();
        StringBuilder unicodes = new StringBuilder();
        Rectangle2D all = new Rectangle2D.Double();
        for (int code = 1; code <= subset.glyphs().size(); code++) {
            Glyph glyph = subset.glyphs().get(code - 1);
            // PDF/UA lets no glyph stand for a byte order mark. Inside a text, the word joiner means the same.
            String text = glyph.character().replace('\uFEFF', '\u2060');
            // In a glyph, the y axis points up.
            Shape outline = new TextLayout(glyph.drawn(), subset.face(), Fonts.MEASURE)
                    .getOutline(AffineTransform.getScaleInstance(1, -1));
            Rectangle2D box = outline.getBounds2D();
            all.add(box);
            int width = Math.round(
                    new TextLayout(glyph.whole(), subset.face(), Fonts.MEASURE).getAdvance() / glyph.sharers());
            // PDF viewers estimate a Type 3 font's size from the glyph named "m", so letters keep their own names.
            String name = glyph.whole().matches("[A-Za-z]") ? text : "g" + code;
            String metrics = VectorSyntax.numbers(
                    1, width, 0, box.getMinX() - 1, box.getMinY() - 1, box.getMaxX() + 1, box.getMaxY() + 1);
            String shape = box.isEmpty() ? "" : VectorSyntax.pdf(outline) + "f\n";
            procedures.setItem(name, PdfFile.stream(document, metrics + " d1\n" + shape));
            names.add(COSName.getPDFName(name));
            widths.add(COSInteger.get(width));
            unicodes.append("<" + HexFormat.of().toHexDigits((byte) code) + "> <"
                    + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE)) + ">\n");
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setName(COSName.NAME, subset.face().getPSName());
        // A viewer may cut a glyph off at the font's box, so that must enclose every glyph's own.
        Rectangle around = all.getBounds();
        around.grow(2, 2);
        PDRectangle bounds = new PDRectangle(around.x, around.y, around.width, around.height);
        font.setItem(COSName.FONT_BBOX, bounds);
        font.setItem(COSName.FONT_DESC, descriptor(subset.face(), bounds));
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, procedures);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, subset.glyphs().size());
        font.setItem(COSName.WIDTHS, widths);
        String toUnicode =
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Letters def /CMapType 2 def\n"
                        + "1 begincodespacerange <00> <FF> endcodespacerange\n"
                        + subset.glyphs().size() + " beginbfchar\n" + unicodes
                        + "endbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end";
        font.setItem(COSName.TO_UNICODE, PdfFile.stream(document, toUnicode));
        return font;
    }

    /** A Type 3 font need not state its stems or the height of its capitals. */
    private static PDFontDescriptor descriptor(Font face, PDRectangle bounds) {
        LineMetrics line = face.getLineMetrics("I", Fonts.MEASURE);

        PDFontDescriptor descriptor = new PDFontDescriptor(new COSDictionary());
        descriptor.getCOSObject().setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setFontName(face.getPSName());
        descriptor.setFontFamily(face.getFamily(Locale.ROOT));
        descriptor.setFontWeight(face.isBold() || face.getPSName().contains("Bold") ? 700 : 400);
        // A font counts as symbolic unless it is confined to the standard Latin characters and their names.
        descriptor.setSymbolic(true);
        descriptor.setItalic(face.isItalic() || face.getPSName().contains("Italic"));
        descriptor.setItalicAngle(descriptor.isItalic() ? USUAL_SLANT : 0);
        descriptor.setFontBoundingBox(bounds);
        descriptor.setAscent(Math.round(line.getAscent()));
        descriptor.setDescent(-Math.round(line.getDescent()));
        return descriptor;
    }
}
