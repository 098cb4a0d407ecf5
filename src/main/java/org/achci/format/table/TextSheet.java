package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.ByteSource;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.TextFile;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.ProxyReader;

/**
 * The rows of a text file, split at one separator.
 *
 * @param factor the line with a factor for all the numbers below it
 */
record TextSheet(TextFile text, Separator separator, Optional<Line> factor) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

    /** Matches the common factor, such as "1.0e+03 *", that MATLAB prints above a table. */
    private static final Pattern FACTOR = Pattern.compile("1(?:\\.0*+)?e[+-]\\d{1,3} ?\\*");

    private static final int MOST_LINES_IN_A_NAME = 4;

    static Optional<Line> factorIn(TextFile text) {
        return text.head().stream()
                .filter(line -> FACTOR.matcher(line.text()).matches())
                .findFirst();
    }

    Sheet sheet() {
        factor.ifPresent(line -> text.remarks()
                .notes
                .add("The numbers are multiplied by the factor on line " + line.number()
                        + ". They have only the digits that were printed."));
        return new Sheet(text.stem(), head(), this::scan, Optional.of(separator), text.remarks());
    }

    /** The head is split line by line, so that a stray quote in a title cannot swallow the table. */
    private List<Row> head() {
        List<Line> lines = text.rawHead();
        List<Row> head = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Line first = lines.get(at).withinLimit();
            Row row = split(first);
            int end = row.size() == 0 && first.text().contains("\"") ? endOfQuotedCell(lines, at) : at + 1;
            if (end > at + 1) {
                row = split(new Line(
                        first.number(),
                        lines.subList(at, end).stream().map(Line::text).collect(joining("\n"))));
            }
            head.add(row);
            at = end;
        }
        return head.stream().filter(row -> row.size() > 0).toList();
    }

    /** Returns the index after the line that closes the quote which a line leaves open, if that is soon and at the end of a cell. */
    private int endOfQuotedCell(List<Line> lines, int opening) {
        String closing = "[^\"]*+\"\\h*?(?:" + Pattern.quote(String.valueOf(separator.character)) + ".*)?";
        return IntStream.range(opening + 1, Math.min(lines.size(), opening + MOST_LINES_IN_A_NAME))
                        .filter(at -> lines.get(at).text().contains("\""))
                        .limit(1)
                        .filter(at -> lines.get(at).text().matches(closing))
                        .findFirst()
                        .orElse(opening)
                + 1;
    }

    private void scan(int first, Predicate<Row> reader) {
        if (separator == Separator.BLANKS) {
            text.visit(line -> line.number() < first || reader.test(split(line)));
        } else {
            Uncheck.run(() -> scanRecords(first, reader));
        }
    }

    /** Parses the text as a stream and not line by line, because a quoted cell may span lines. */
    private void scanRecords(int first, Predicate<Row> reader) throws IOException {
        try (BufferedReader in = new BufferedReader(text.reader())) {
            for (int skipped = 1; skipped < first; skipped++) {
                in.readLine();
            }
            RowLimitedReader limited = new RowLimitedReader(in, first);
            CSVParser parser = format().parse(limited);
            try {
                for (CSVRecord record : parser) {
                    Row row = Row.of(limited.line, record.stream());
                    if (swallowsRows(record) && text.remarks().isFirst("quote")) {
                        text.remarks()
                                .doubts
                                .add("A quote on line " + row.number()
                                        + " is closed only on a later line, so the rows between are one cell. If they"
                                        + " are rows, delete the quotes.");
                    }
                    if (row.size() > 0 && !reader.test(row)) {
                        return;
                    }
                    limited.startRow(first + (int) parser.getCurrentLineNumber());
                }
            } catch (UncheckedIOException e) {
                throw e.getCause() instanceof CSVException
                        ? limited.line.error("a quote opens here and is never closed")
                        : e;
            }
        }
    }

    /** Returns whether a quoted cell spans lines and has numbers between separators, as rows do and an address does not. */
    private boolean swallowsRows(CSVRecord record) {
        String between = "[\\r\\n" + separator.character + "]";
        return record.stream()
                .filter(cell -> (cell.contains("\n") || cell.contains("\r")) && cell.indexOf(separator.character) >= 0)
                .anyMatch(cell -> Stream.of(cell.split(between, -1))
                                .map(Line::clean)
                                .filter(NumberOrAngle::isNumber)
                                .count()
                        > 1);
    }

    /** Splits a single line. The row has no cells if the line is not valid CSV by itself, as with an unclosed quote. */
    private Row split(Line line) {
        if (separator == Separator.BLANKS) {
            List<String> words = WORD.matcher(Line.clean(line.text()))
                    .results()
                    .limit(Row.MOST_CELLS + 1)
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toList();
            return Row.of(line, factor.map(by -> scaled(line, words, by)).orElseGet(words::stream));
        }
        // Most separators do not occur in a line, and a parser is costly to make.
        if (line.text().indexOf(separator.character) < 0 && !line.text().contains("\"")) {
            return Row.of(line, Stream.of(line.text()));
        }
        try (CSVParser parser = CSVParser.parse(line.text(), format())) {
            return Row.of(line, parser.iterator().next().stream());
        } catch (IOException | UncheckedIOException e) {
            return Row.of(line, Stream.empty());
        }
    }

    /** Multiplies the numbers below a factor by it. The factor's own line becomes a comment, so that it is never data. */
    private static Stream<String> scaled(Line line, List<String> words, Line factor) {
        if (line.number() <= factor.number()) {
            return line.number() < factor.number() ? words.stream() : Stream.of("#");
        }
        BigDecimal by = new BigDecimal(factor.text().replace("*", "").strip());
        return words.stream()
                .map(word -> Double.isFinite(MatrixSample.value(word)) && Numbers.isNumber(word)
                        ? BigDecimal.valueOf(Numbers.toDouble(word))
                                .multiply(by)
                                .stripTrailingZeros()
                                .toPlainString()
                        : word);
    }

    private CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /**
     * Counts the characters of the current row, and throws before the CSV parser can fill the memory with an enormous
     * one.
     */
    private static final class RowLimitedReader extends ProxyReader {
        private Line line;
        private long length;

        RowLimitedReader(Reader in, int first) {
            super(in);
            line = new Line(first, "");
        }

        void startRow(int number) {
            line = new Line(number, "");
            length = 0;
        }

        @Override
        protected void afterRead(int count) {
            if (length > TextFile.LONGEST_LINE + ByteSource.BUFFER) {
                throw line.error(TextFile.TOO_LONG + ", or a quote in it is never closed");
            }
            length += count;
        }
    }
}
