package org.achci.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.achci.format.text.Bytes;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel workbook. */
public final class Workbook implements Sheet {
    private static final int ROWS_OF_HEAD = 40;

    private final Bytes bytes;
    private final int index;
    private final List<Row> head;

    private Workbook(Bytes bytes, org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        this.bytes = bytes;
        this.index = sheet.getIndex();
        try (Stream<Row> rows = rows(sheet)) {
            this.head = rows.limit(ROWS_OF_HEAD).toList();
        }
    }

    /** The first sheet with a header that names places or costs; failing that, the first with numbers. Any choice is noted. */
    public static Table firstTable(String name, Bytes bytes, List<String> notes) throws IOException {
        WorkbookLimits.check(bytes);
        return open(bytes, book -> {
            List<org.dhatim.fastexcel.reader.Sheet> sheets = book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            for (Predicate<Table> wanted : List.<Predicate<Table>>of(Table::isHeaded, Table::hasNumbers)) {
                for (org.dhatim.fastexcel.reader.Sheet sheet : sheets) {
                    Table table = new Table(name, List.of(new Workbook(bytes, sheet)));
                    if (wanted.test(table)) {
                        if (sheets.size() > 1) {
                            notes.add("Of the workbook's " + sheets.size() + " sheets, only "
                                    + Line.quote(sheet.getName()) + " is used.");
                        }
                        return table;
                    }
                }
            }
            throw new InputException("no sheet of the workbook has a table of points, orders or costs");
        });
    }

    @Override
    public List<Row> head() {
        return head;
    }

    @Override
    public boolean splitBy(Separator separator) {
        return false;
    }

    @Override
    public void rows(int first, Consumer<Row> reader) throws IOException {
        open(bytes, book -> {
            try (Stream<Row> rows = rows(book.getSheet(index).orElseThrow())) {
                rows.filter(row -> row.number() >= first)
                        .forEach(row -> row.line().check(() -> reader.accept(row)));
            }
            return true;
        });
    }

    private static Stream<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        return sheet.openStream()
                .map(row -> {
                    Line line = new Line(row.getRowNum(), "");
                    if (row.getCellCount() > Row.MOST_CELLS) {
                        throw line.error(Row.TOO_WIDE);
                    }
                    return Row.of(line, row.stream().map(Workbook::text));
                })
                .filter(row -> row.size() > 0);
    }

    /** A formula counts as its last value, and a number with all its digits, however it is shown. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getValue() instanceof BigDecimal number && Double.isFinite(number.doubleValue())
                ? Numbers.exact(number.doubleValue())
                : cell.getText();
    }

    private interface Use<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private static <T> T open(Bytes bytes, Use<T> use) throws IOException {
        try (InputStream in = bytes.unpacked();
                ReadableWorkbook book = new ReadableWorkbook(in)) {
            return use.of(book);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library meets damage with whatever exception comes first.
            throw new InputException("the workbook is damaged; save it again, or its sheet as CSV", e);
        }
    }
}
