package org.achci.format.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.TextFile;

/** A table as MATLAB prints it, with a common factor such as "1.0e+03 *" above the rows. The cells are multiplied out. */
final class ScaledSheet implements Sheet {
    private static final Pattern FACTOR = Pattern.compile("1(?:\\.0*+)?e([+-]\\d{1,3}) ?\\*");

    private final Sheet printed;
    private final Line factor;
    private final int exponent;
    private final List<Row> head;

    private ScaledSheet(Sheet printed, Line factor, int exponent) {
        this.printed = printed;
        this.factor = factor;
        this.exponent = exponent;
        this.head = printed.head().stream().map(this::scaled).toList();
    }

    /** Returns the sheet if one of the text's first lines is a common factor. */
    static Optional<Sheet> find(TextFile text) {
        for (Line line : text.head()) {
            Matcher factor = FACTOR.matcher(line.text());
            if (factor.matches()) {
                return Optional.of(new ScaledSheet(
                        new TextSheet(text, Separator.BLANKS), line, Integer.parseInt(factor.group(1))));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Row> head() {
        return head;
    }

    @Override
    public void rows(int first, Consumer<Row> reader) throws IOException {
        printed.rows(first, row -> reader.accept(scaled(row)));
    }

    @Override
    public boolean splitBy(Separator separator) {
        return printed.splitBy(separator);
    }

    @Override
    public List<String> notes() {
        return List.of("The numbers are multiplied by the factor on line " + factor.number() + " ("
                + Line.quote(factor.text()) + "). They have only the digits that were printed.");
    }

    /** The factor's own row becomes a comment, so that it counts as part of the title and never as data. */
    private Row scaled(Row row) {
        if (row.number() == factor.number()) {
            return new Row(row.line(), row.index(), List.of("#"));
        }
        return row.number() < factor.number()
                ? row
                : Row.of(row.line(), row.cells().stream().map(this::scaled));
    }

    private String scaled(String cell) {
        return Numbers.isNumber(cell) && Double.isFinite(Numbers.toDouble(cell))
                ? BigDecimal.valueOf(Numbers.toDouble(cell))
                        .scaleByPowerOfTen(exponent)
                        .stripTrailingZeros()
                        .toPlainString()
                : cell;
    }
}
