package org.achci.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.Format;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;

/** Recognises common formats that are not supported, and refuses each with advice on what to do instead. */
final class UnsupportedFormats implements Format {
    private static final String ADVICE =
            ", which is not read; save its content as plain text, or a table as CSV or .xlsx";
    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|gpx|kml|html|svg|osm)\\b.*");

    /** The formats that are no plain text, by the signature at their start. */
    private static final Map<String, String> BINARIES = Map.of(
            "\u00D0\u00CF\u0011\u00E0", "an old Excel workbook (.xls) or Word document (.doc), or one with a password",
            "%PDF-", "a PDF",
            "\\{\\\\rtf", "rich text (RTF)",
            "PK\3\4(?!.*xl/workbook).*word/document", "a Word document",
            "PK\3\4.{0,99}opendocument\\.text", "an OpenDocument text",
            "PK.{0,194}\\.kml", "zipped KML (KMZ)",
            "\u0089PNG|\u00FF\u00D8\u00FF|GIF8[79]a|\0...ftyp|RIFF....WEBP", "a picture");

    /** Throws an {@link InputException} if the first bytes are those of a lesson, a picture or an office document. */
    static void refuseBinary(byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        BINARIES.forEach((signature, name) -> {
            if (Pattern.compile(signature, Pattern.DOTALL).matcher(bytes).lookingAt()) {
                throw new InputException("this is " + name + ADVICE);
            }
        });
        if (bytes.lastIndexOf("---", 200) >= 0 && LessonSigns.in(Arrays.copyOf(start, Math.min(start.length, 2_000)))) {
            throw new InputException(
                    "this is a lesson, not an instance; open it in the window, or give it to check or render");
        }
    }

    @Override
    public boolean recognises(TextFile text) {
        return MARKUP.matcher(text.head().get(0).text()).lookingAt();
    }

    @Override
    public Parsed read(TextFile text) {
        String kind = Stream.of("GPX", "KML", "HTML")
                .filter(name -> text.head().stream()
                        .anyMatch(line -> line.text().toUpperCase(Locale.ROOT).contains("<" + name)))
                .findFirst()
                .orElse("XML");
        throw new InputException("this is " + kind + ADVICE);
    }
}
