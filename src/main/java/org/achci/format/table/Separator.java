package org.achci.format.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Text;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between a table's cells. They are tried in this order, as a comma may also be a decimal mark. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    BLANKS(' ');

    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    private CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** The cells of one line, to try this separator on. A line that it cannot split has none. */
    List<String> cells(Line line) {
        if (this == BLANKS) {
            return WORD.matcher(line.text())
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toList();
        }
        try (CSVParser parser = CSVParser.parse(line.text(), format())) {
            return cells(parser.iterator().next());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Passes each row from the given line on that is not empty. A quoted cell may span lines. */
    void rows(Text text, int firstLine, BiConsumer<Line, List<String>> reader) throws IOException {
        if (this == BLANKS) {
            text.visit(line -> {
                if (line.number() >= firstLine) {
                    reader.accept(line, cells(line));
                }
                return true;
            });
            return;
        }
        try (BufferedReader in = new BufferedReader(text.reader())) {
            for (int skipped = 1; skipped < firstLine; skipped++) {
                in.readLine();
            }
            CSVParser parser = format().parse(in);
            Line line = new Line(firstLine, "");
            try {
                for (CSVRecord record : parser) {
                    List<String> cells = cells(record);
                    Line start = line;
                    if (!cells.isEmpty()) {
                        start.check(() -> reader.accept(start, cells));
                    }
                    line = new Line(firstLine + (int) parser.getCurrentLineNumber(), "");
                }
            } catch (UncheckedIOException e) {
                throw line.error("a quote opens here and is never closed");
            }
        }
    }

    /** Without the empty cells that spreadsheets leave at the end of a row. */
    private static List<String> cells(CSVRecord record) {
        List<String> cells = record.stream()
                .map(cell -> Line.clean(cell.replaceAll("\\R", " ")))
                .toList();
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return cells.subList(0, count);
    }
}
