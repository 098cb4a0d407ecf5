package org.achci.lesson;

import static org.achci.problem.Layout.CENTRAL_CHILDREN;
import static org.achci.problem.Layout.CENTRAL_PARENTS;
import static org.achci.problem.Layout.RANDOM;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.achci.problem.Layout;

/** This program's wins on the paper's instances. TSPLIB is not shipped, so they are read from the manual's table. */
final class Reproduced {
    private static final String ROW = "| This program, the paper's method |";
    private static final List<Layout> COLUMNS = List.of(CENTRAL_CHILDREN, CENTRAL_PARENTS, RANDOM);

    private Reproduced() {}

    static long wins(Layout layout) {
        try {
            String row = Files.readAllLines(Path.of("docs", "experiment.md")).stream()
                    .filter(line -> line.startsWith(ROW))
                    .findFirst()
                    .orElseThrow();
            String cell = row.substring(ROW.length()).split("\\|", -1)[COLUMNS.indexOf(layout)];
            return Long.parseLong(cell.substring(0, cell.indexOf(',')).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
