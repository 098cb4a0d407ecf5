package org.achci.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.Format;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;

/** Recognises common formats that are not supported, and refuses each with advice on what to do instead. */
final class UnsupportedFormats implements Format {
    private static final String AS_CSV = "; export its places as CSV, with columns lat and lon";
    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|gpx|kml|html|svg|osm)\\b.*");

    /** Throws an {@link InputException} if the first bytes are those of an .xls workbook, a lesson, a PDF or a KMZ file. */
    static void refuseBinary(byte[] start) {
        String bytes = new String(start, 0, Math.min(start.length, 200), StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(
                    "this is an old Excel workbook (.xls), or one with a password; save it as plain .xlsx or as CSV");
        }
        if (bytes.contains("---") && LessonSigns.in(Arrays.copyOf(start, Math.min(start.length, 2_000)))) {
            throw new InputException(
                    "this is a lesson, not an instance; open it in the window, or give it to check or render");
        }
        if (bytes.startsWith("%PDF-")) {
            throw new InputException("this is a PDF; copy its table into a spreadsheet, and save that as CSV");
        }
        if (bytes.startsWith("PK") && bytes.contains(".kml")) {
            throw new InputException("this is zipped KML (KMZ), which is not read" + AS_CSV);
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
        throw new InputException("this is " + kind + ", which is not read" + AS_CSV);
    }
}
