package org.achci.format.tsplib;

import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.Matrix;

/**
 * Reads the EDGE_WEIGHT_SECTION of a TSPLIB file, which is a stream of numbers in which line breaks have no meaning.
 */
final class MatrixSection {
    static final String NAME = "EDGE_WEIGHT_SECTION";
    private static final String FORMAT = "EDGE_WEIGHT_FORMAT";
    private static final Pattern TRIANGLE = Pattern.compile("(UPPER|LOWER)(_DIAG)?_(ROW|COL)");

    private final int size;
    private final boolean full;
    private final boolean lower;
    /** 1 if the file lists the diagonal, and otherwise 0. */
    private final int diagonal;

    private int row;
    private int column;

    private MatrixSection(TsplibFile file, int size) {
        String format = file.word(FORMAT);
        Matcher triangle = TRIANGLE.matcher(format);
        this.size = size;
        this.full = format.equals("FULL_MATRIX");
        if (!full && !triangle.matches()) {
            throw file.error(
                    format.isEmpty() ? NAME : FORMAT,
                    (format.isEmpty() ? "there is no " + FORMAT : FORMAT + " " + Line.quote(format) + " is unknown")
                            + "; it must be FULL_MATRIX, or a triangle such as UPPER_ROW or LOWER_DIAG_COL");
        }
        // A triangle is symmetric, so the upper one by columns is the lower one by rows.
        this.lower =
                !full && triangle.group(1).equals("LOWER") == triangle.group(3).equals("ROW");
        this.diagonal = full || triangle.group(2) != null ? 1 : 0;
        this.column = firstColumn();
    }

    /**
     * Returns the full matrix in row-major order, with zeros on the diagonal.
     *
     * @param ordering whether −1 may mark a precedence constraint, as in a SOP file
     */
    static double[] read(TsplibFile file, boolean ordering) {
        TsplibFile.Section section = file.section(NAME)
                .orElseThrow(() -> file.error("EDGE_WEIGHT_TYPE", "the costs are EXPLICIT, but there is no " + NAME));
        long dimension = file.dimension().orElseThrow(() -> section.heading.error("a matrix needs a DIMENSION"));
        file.key("DIMENSION").orElseThrow().check(() -> Matrix.requireWithinLimit(dimension));
        if (dimension == 0) {
            throw file.error("DIMENSION", "there are no nodes");
        }
        return new MatrixSection(file, (int) dimension).read(file, section, ordering);
    }

    private double[] read(TsplibFile file, TsplibFile.Section section, boolean ordering) {
        long expected = full ? (long) size * size : (long) size * (size - 1) / 2 + (long) diagonal * size;
        boolean dimensionRepeated = file.word("TYPE").equals("SOP") && section.values == expected + 1;
        if (section.values != expected && !dimensionRepeated) {
            throw section.heading.error("a " + file.word(FORMAT) + " of DIMENSION " + size + " has " + expected
                    + " numbers, but here are " + section.values);
        }
        double[] entries = new double[size * size];
        AtomicBoolean skipFirst = new AtomicBoolean(dimensionRepeated);
        file.rows(NAME, line -> {
            for (StringTokenizer tokens = line.tokens(); tokens.hasMoreTokens(); ) {
                String token = tokens.nextToken();
                if (!skipFirst.get()) {
                    put(entries, token, ordering);
                } else if (Numbers.parse(token, "cost") == size) {
                    skipFirst.set(false);
                } else {
                    throw line.error("the matrix has one number too many, and the first is not the DIMENSION");
                }
            }
        });
        return entries;
    }

    private void put(double[] entries, String token, boolean ordering) {
        while (column >= (lower ? row + diagonal : size)) {
            row++;
            column = firstColumn();
        }
        // Ignore the diagonal, where ATSP files have all kinds of placeholders.
        if (row != column) {
            double value = Numbers.requireCost(Numbers.parse(token, "cost"), ordering);
            entries[row * size + column] = value;
            if (!full) {
                entries[column * size + row] = value;
            }
        }
        column++;
    }

    private int firstColumn() {
        return full || lower ? 0 : row + 1 - diagonal;
    }
}
