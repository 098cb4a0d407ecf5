package org.achci.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.table.Column;
import org.achci.format.table.TableShape;
import org.achci.format.text.Encoding;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn a file into the instance to work on. */
final class InstanceOptions {
    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description =
                    "file, central-children, central-parents, random or none. Default: file if it has constraints, else central-children (for check: none).")
    @Nullable
    Layout layout;

    @Option(names = "--seed", paramLabel = "N", description = "For the random layout and for local search. Default: 1.")
    long seed = Layout.DEFAULT_SEED;

    @Option(names = "--unrounded", description = "Leave out the rounding of the file's metric.")
    boolean unrounded;

    private Layout used = Layout.FILE;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description =
                    "What a table's columns hold, such as name,-,lat,lon. Also x, y, after, load; for orders to-x, to-y, to-lat, to-lon; for stops pickup and delivery, or type and order-of.")
    @Nullable
    String columns;

    @Option(
            names = "--as",
            paramLabel = "SHAPE",
            description = "What a table holds: points, places, orders or matrix. Default: told from the table.")
    @Nullable
    TableShape shape;

    @Option(
            names = "--skip",
            paramLabel = "N",
            description = "Pass over the first N lines of the file, or rows of the sheet.")
    int skip;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet. Default: the first that holds a table.")
    @Nullable
    String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, such as Shift_JIS. Default: told from the file.")
    @Nullable
    String encoding;

    @Option(
            names = "--capacity",
            paramLabel = "N",
            description =
                    "The vehicle's capacity: a number, file or none. Default: none, unless the file was saved here with one.")
    @Nullable
    String capacity;

    /** The capacity that is to apply to a file. */
    double capacityFor(Reading reading) {
        if (capacity == null || capacity.equalsIgnoreCase("none")) {
            return capacity == null ? reading.instance().cargo().capacity() : Cargo.NO_CAPACITY;
        }
        if (!capacity.equalsIgnoreCase("file")) {
            return Numbers.parse(capacity, "capacity");
        }
        String missing = "--capacity file: the file has no capacity for pickups and deliveries";
        return reading.capacity().orElseThrow(() -> new InputException(missing));
    }

    Hints hints() {
        try {
            Stream<String> names = columns == null ? Stream.empty() : Stream.of(columns.split(",", -1));
            return new Hints(
                    names.map(Column::named).toList(),
                    Optional.ofNullable(encoding).map(Encoding::named),
                    Optional.ofNullable(shape),
                    skip,
                    Optional.ofNullable(sheet));
        } catch (InputException e) {
            throw new InputException((skip < 0 ? "--skip: " : "--columns or --encoding: ") + e.getMessage(), e);
        }
    }

    Reading read(Path file) {
        return Inputs.instance(file, hints());
    }

    /** The layout that made an instance's constraints, once it has been laid out. */
    Layout used() {
        return used;
    }

    Instance load(Path file, Terminal terminal) {
        return layOut(read(file), Layout.CENTRAL_CHILDREN, terminal);
    }

    /**
     * Applies the layout and the capacity. If --layout is not given and the file has no constraints, it uses {@code
     * forPlainPoints}.
     */
    Instance layOut(Reading reading, Layout forPlainPoints, Terminal terminal) {
        Instance instance = unrounded ? reading.instance().withRounding(false) : reading.instance();
        Layout chosen = layout != null ? layout : instance.constrained() ? Layout.FILE : forPlainPoints;
        used = chosen;
        Instance laidOut = chosen.apply(instance, seed, capacityFor(reading));
        reading.notes().stream()
                .filter(note -> !unrounded || !note.equals(Inputs.ROUNDING_NOTE))
                .forEach(note -> terminal.note("Note: " + note));
        if (chosen != Layout.FILE && instance.precedence().arcCount() > 0) {
            terminal.note("Note: The layout " + chosen + " replaces the file's own constraints.");
        }
        return laidOut;
    }
}
