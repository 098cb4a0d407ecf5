package org.achci.format.table;

import static java.util.stream.Collectors.joining;
import static org.achci.format.table.WorkbookParts.attribute;
import static org.achci.format.table.WorkbookParts.isTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.achci.format.table.ShapeMatch.Fit;
import org.achci.format.table.WorkbookParts.Cell;
import org.achci.format.table.WorkbookParts.Tab;
import org.achci.format.text.ByteSource;
import org.achci.format.text.Line;
import org.achci.format.text.Remarks;
import org.achci.problem.InputException;

/** One sheet of an Excel workbook. */
public final class WorkbookSheet {

    /** A range of merged cells. Its value is stored in the given column of its top row. */
    private record Merge(int column, int bottom) {}

    private final WorkbookParts parts;
    private final Tab tab;
    private final int skip;

    private final Map<Integer, List<Merge>> mergesByTop = new HashMap<>();

    private final Remarks remarks;

    /** Whether the 0 that each formula stores is only the placeholder of a library that cannot calculate. */
    private boolean neverCalculated;

    private WorkbookSheet(WorkbookParts parts, Tab tab, int skip, Remarks remarks) {
        this.remarks = remarks;
        this.parts = parts;
        this.tab = tab;
        this.skip = skip;
    }

    /**
     * Returns the table on the named sheet, without the rows up to number {@code skip}. With no name, it takes the first
     * visible sheet with a header that names places or costs; failing that, the first with numbers. Any choice is noted,
     * and one between equals is a doubt.
     */
    public static Table table(String name, ByteSource bytes, Optional<String> sheet, int skip, Remarks remarks)
            throws IOException {
        WorkbookParts parts = new WorkbookParts(bytes);
        Tab tab = sheet.isPresent() ? named(parts.tabs, sheet.get()) : choose(parts, skip, remarks);
        WorkbookSheet chosen = new WorkbookSheet(parts, tab, skip, remarks);
        chosen.survey();
        return chosen.toTable(name);
    }

    /** Returns the names of all the sheets in their order, with the hidden ones. */
    public static List<String> sheetNames(ByteSource bytes) throws IOException {
        return new WorkbookParts(bytes).tabs.stream().map(Tab::name).toList();
    }

    private static Tab named(List<Tab> tabs, String name) {
        return tabs.stream()
                .filter(tab -> tab.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the workbook has no sheet " + Line.quote(name) + ", only " + quoted(tabs)));
    }

    private static Tab choose(WorkbookParts parts, int skip, Remarks remarks) {
        List<Tab> visible = parts.tabs.stream().filter(Tab::visible).toList();
        if (visible.size() == 1) {
            return visible.get(0);
        }
        List<Tab> tables = new ArrayList<>();
        List<Tab> headed = new ArrayList<>();
        for (Tab tab : visible) {
            try {
                Fit fit = new WorkbookSheet(parts, tab, skip, new Remarks())
                        .toTable("")
                        .fit();
                if (fit.compareTo(Fit.HEADED) >= 0) {
                    headed.add(tab);
                }
                if (fit != Fit.NONE) {
                    tables.add(tab);
                }
            } catch (InputException e) {
                // Once the table is found, a fault in another sheet does not matter.
                if (headed.isEmpty()) {
                    throw e;
                }
            }
        }
        if (tables.isEmpty()) {
            throw new InputException("no sheet of the workbook has a table of points, orders or costs");
        }
        List<Tab> best = headed.isEmpty() ? List.copyOf(tables) : headed;
        Tab chosen = best.get(0);
        tables.remove(chosen);
        String others =
                tables.isEmpty() ? "" : " There is also a table on " + quoted(tables) + "; choose with --sheet.";
        (best.size() > 1 ? remarks.doubts : remarks.notes)
                .add("Of the workbook's sheets, only " + Line.quote(chosen.name()) + " is used." + others);
        return chosen;
    }

    private Table toTable(String name) {
        return new Table(List.of(Sheet.of(name, (first, reader) -> scan(reader), remarks)));
    }

    /** Finds what is merged or uncalculated. That takes a pass of its own, because a sheet lists its merges after its rows. */
    private void survey() {
        AtomicInteger formulas = new AtomicInteger();
        AtomicInteger formulasAtZero = new AtomicInteger();
        parts.visit(tab.part(), xml -> {
            if (xml.getLocalName().equals("c")) {
                Cell cell = parts.cell(xml);
                formulas.addAndGet(cell.formula() && !cell.text().equals(Row.NO_VALUE) ? 1 : 0);
                formulasAtZero.addAndGet(cell.isFormulaAtZero() ? 1 : 0);
            } else if (xml.getLocalName().equals("mergeCell")) {
                String range = attribute(xml, "ref");
                String[] rows = range.replaceAll("[A-Za-z$]", "").split(":", -1);
                if (rows.length == 2 && column(range) >= 0) {
                    mergesByTop
                            .computeIfAbsent(Integer.parseInt(rows[0]), top -> new ArrayList<>())
                            .add(new Merge(column(range), Integer.parseInt(rows[1])));
                }
            }
            return true;
        });
        judgeFormulas(formulas.get(), formulasAtZero.get());
    }

    /**
     * Decides whether to trust the formulas' stored values. A formula may really give 0, so zeros are placeholders only
     * if every formula has one and the workbook asks to be recalculated. The zeros alone are a doubt.
     */
    private void judgeFormulas(int formulas, int atZero) {
        neverCalculated = parts.asksForRecalculation && atZero == formulas;
        boolean onlyZeros = atZero == formulas && formulas > 1;
        if (!neverCalculated && (parts.asksForRecalculation || onlyZeros)) {
            (onlyZeros ? remarks.doubts : remarks.notes)
                    .add("The formulas count as their stored values, which " + (onlyZeros ? "are all 0, and " : "")
                            + "may never have been calculated. To be sure, " + Row.RECALCULATE + ".");
        }
    }

    /** Passes on each row that is not empty, until the reader returns false. */
    private void scan(Predicate<Row> reader) {
        AtomicInteger number = new AtomicInteger();
        Map<Merge, Row> open = new LinkedHashMap<>();
        parts.visit(tab.part(), xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            String given = attribute(xml, "r");
            number.set(given.isEmpty() ? number.get() + 1 : Integer.parseInt(given));
            boolean hidden = isTrue(attribute(xml, "hidden"));
            Row own = row(xml, new Line(number.get(), ""));
            open.keySet().removeIf(merge -> merge.bottom() < own.number());
            boolean skipped = own.size() == 0 || (skip > 0 && own.number() <= skip);
            if (hidden && !skipped && remarks.isFirst("hidden")) {
                remarks.doubts.add(
                        "Hidden or filtered out rows, such as row " + own.number() + ", are read like the others.");
            }
            boolean more = skipped || reader.test(open.isEmpty() ? own : filled(own, open));
            mergesByTop.getOrDefault(own.number(), List.of()).forEach(merge -> open.put(merge, own));
            return more;
        });
    }

    private Row row(XMLStreamReader xml, Line line) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        Map<Integer, CellType> types = new HashMap<>();
        int column = -1;
        while (WorkbookParts.nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : column(address);
                if (column >= Row.MOST_CELLS) {
                    throw line.error(Row.TOO_WIDE);
                }
                Cell cell = parts.cell(xml);
                put(cells, column, neverCalculated && cell.isFormulaAtZero() ? Row.NO_VALUE : cell.text());
                types.put(column, cell.type());
            }
        }
        return Row.of(line, cells.stream()).withTypes(types);
    }

    /**
     * Returns the row with the values of merged cells from the rows above. A row with just one text is left alone,
     * since it is part of a title.
     */
    private Row filled(Row own, Map<Merge, Row> open) {
        if (own.filled() == 1 && own.numbers() == 0) {
            return own;
        }
        List<String> cells = new ArrayList<>(own.cells());
        Map<Integer, CellType> types = new HashMap<>(own.types());
        open.forEach((merge, top) -> {
            String value = top.cell(merge.column());
            if (!value.isEmpty() && own.cell(merge.column()).isEmpty()) {
                put(cells, merge.column(), value);
                types.put(merge.column(), top.type(merge.column()));
            }
        });
        return Row.of(own.line(), cells.stream()).withTypes(types);
    }

    private static void put(List<String> cells, int column, String value) {
        if (!value.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, value);
        }
    }

    /** Returns the column of an address such as AB12, counted from 0. It stops counting past the limit. */
    private static int column(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && column <= Row.MOST_CELLS; at++) {
            char letter = Character.toUpperCase(address.charAt(at));
            if (letter != '$' && (letter < 'A' || letter > 'Z')) {
                break;
            }
            column = letter == '$' ? column : 26 * column + letter - 'A' + 1;
        }
        return column - 1;
    }

    private static String quoted(List<Tab> tabs) {
        return tabs.stream().map(tab -> Line.quote(tab.name())).collect(joining(", "));
    }
}
