package org.achci.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.table.Column;
import org.achci.format.table.TableShape;
import org.achci.format.text.Encoding;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import picocli.CommandLine.Option;

/** The options that turn a file into the instance to work on. */
final class InstanceOptions {
    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description =
                    "file, central-children, central-parents, random or none. Default: file if it has constraints,"
                            + " else central-children (for check: the tour's own, or none).")
    Optional<Layout> layout = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "For the random layout and for local search. Default: 1.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--unrounded", description = "Leave out the rounding of the file's metric.")
    boolean unrounded;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description =
                    "What a table's columns hold, such as name,-,lat,lon. Also x, y, after, load; for orders to-x,"
                            + " to-y, to-lat, to-lon; for stops pickup and delivery, or type and order-of.")
    Optional<String> columns = Optional.empty();

    @Option(
            names = "--as",
            paramLabel = "SHAPE",
            description = "What a table holds: points, places, orders or matrix. Default: told from the table.")
    Optional<TableShape> shape = Optional.empty();

    @Option(
            names = "--skip",
            paramLabel = "N",
            description = "Pass over the first N lines of the file, or rows of the sheet.")
    int skip;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet. Default: the first that holds a table.")
    Optional<String> sheet = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, such as Shift_JIS. Default: told from the file.")
    Optional<String> encoding = Optional.empty();

    @Option(
            names = "--capacity",
            paramLabel = "N",
            description = "The vehicle's capacity: a number, file or none. Default: the file's, if it is for pairs.")
    Optional<String> capacity = Optional.empty();

    Setup setup() {
        return new Setup(layout, seed, unrounded, capacity);
    }

    long seed() {
        return setup().seedOrDefault();
    }

    Hints hints() {
        try {
            Stream<String> names = columns.stream().flatMap(list -> Stream.of(list.split(",", -1)));
            return new Hints(names.map(Column::named).toList(), encoding.map(Encoding::named), shape, skip, sheet);
        } catch (InputException e) {
            throw new InputException((skip < 0 ? "--skip: " : "--columns or --encoding: ") + e.getMessage(), e);
        }
    }

    Reading read(Path file) {
        return Inputs.instance(file, hints());
    }

    LoadedInstance load(Path file, Terminal terminal) {
        return load(file, read(file), setup(), terminal);
    }

    /** Sets a file up, unless it is in doubt. Naming its shape says that it is meant as it stands. */
    LoadedInstance load(Path file, Reading reading, Setup setup, Terminal terminal) {
        if (!hints().settleDoubts()) {
            setup.requireUsable(file.toString(), reading);
        }
        return LoadedInstance.of(reading, setup, terminal);
    }
}
