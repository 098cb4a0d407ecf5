package org.achci.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.achci.format.table.WorkbookSheet;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.format.text.TextFile;
import org.achci.format.tour.CvrplibTour;
import org.achci.format.tour.JsonTour;
import org.achci.format.tsplib.Tsplib;
import org.achci.problem.InputException;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** Reads a file that is known to be meant as a tour: by its format if a solver wrote it, and else as lines of text. */
final class HandInText {
    private static final List<Format> FORMATS = List.of(new JsonTour(), new Tsplib(), new CvrplibTour());
    private static final Pattern HTML =
            Pattern.compile("(?i)<(html|body|p|div|br|span|pre|ol|ul|table)(\\s[^<>]*+)?/?>");
    private static final int MOST_CHARACTERS = 8_000_000;

    private HandInText() {}

    static Parsed.TourIds read(String name, ByteSource bytes, int nodes) {
        return FileErrors.naming(name, () -> parse(name, bytes.held(), nodes));
    }

    private static Parsed.TourIds parse(String name, ByteSource bytes, int nodes) throws IOException {
        if (Inputs.isZip(bytes)) {
            return typed(WorkbookSheet.table("", bytes, Optional.empty(), 0, new Remarks())
                    .lines());
        }
        TextFile text = new TextFile(name, bytes);
        for (Format format : FORMATS) {
            try {
                if (format.recognises(text)) {
                    if (format.read(text) instanceof Parsed.TourIds visits) {
                        // A solver counts from 0, so a "Route 1:" that has the number of nodes was typed.
                        if (format instanceof CvrplibTour
                                && (visits.rows().get(0).text() + " ").contains(" " + nodes + " ")) {
                            break;
                        }
                        return visits;
                    }
                    throw new InputException("this is an instance, not a tour: it has no TOUR_SECTION");
                }
            } catch (InputException e) {
                // JSON of someone's own making may still hold a list of the nodes, and "Name:" need not start TSPLIB.
                boolean ownMaking = format instanceof Tsplib
                        ? text.head().stream().noneMatch(line -> line.text().contains("_SECTION"))
                        : JsonTour.NO_TOUR.equals(e.getMessage());
                if (!ownMaking) {
                    throw e;
                }
            }
        }
        List<Line> lines = new ArrayList<>();
        AtomicLong characters = new AtomicLong();
        text.visitPieces(line -> {
            if (characters.addAndGet(line.text().length()) > MOST_CHARACTERS) {
                throw new InputException("the text is past the limit of 8,000,000 characters for a tour");
            }
            return lines.add(line);
        });
        return typed(lines.stream().anyMatch(line -> HTML.matcher(line.text()).find()) ? shown(text) : lines);
    }

    /** Returns the lines that a browser shows for the HTML in which a course system hands over typed text. */
    private static List<Line> shown(TextFile html) throws IOException {
        try (Reader reader = html.reader()) {
            Document page = Parser.htmlParser().parseInput(reader, "");
            page.select("td, th").forEach(cell -> cell.prependText(" "));
            page.select("p, div, li, tr, h1, h2, h3, h4, h5, h6, pre")
                    .not("td *, th *")
                    .forEach(block -> block.prependText("\n").appendText("\n"));
            List<Line> lines = new ArrayList<>();
            page.body()
                    .wholeText()
                    .lines()
                    .map(Line::clean)
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> lines.add(new Line(lines.size() + 1, line)));
            return lines;
        }
    }

    private static Parsed.TourIds typed(List<Line> lines) {
        return new Parsed.TourIds(lines, Parsed.Numbering.TYPED);
    }
}
