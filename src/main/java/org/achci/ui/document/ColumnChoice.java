package org.achci.ui.document;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.text.Sentence;
import org.achci.format.Doubt;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.table.Column;
import org.achci.format.table.Table;
import org.achci.format.table.TableShape;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/**
 * The view model of the dialog that asks how a table is to be read. It rereads the file after every choice, and shows
 * the result.
 */
public final class ColumnChoice {
    private static final Table.Preview NO_TABLE = new Table.Preview(List.of(), List.of(), List.of());

    /** A larger file is read only in the chosen shape, since each other one would take as long again. */
    private static final long MOST_BYTES_TO_COMPARE = 2_000_000;

    /**
     * The result of reading the file with the current choices.
     *
     * @param chosen the shape that it was read as, or empty if it could not be read
     * @param readings what the file gives in each shape that can be read
     * @param remark the size of the instance, or the reason why the file could not be read
     * @param doubt why the reading may not be the one that is meant, or an empty string
     */
    public record Trial(
            Table.Preview preview,
            List<String> sheets,
            Optional<TableShape> chosen,
            Map<TableShape, Instance> readings,
            String remark,
            String doubt) {}

    private final Path path;
    private final Worker worker;
    private final Consumer<Hints> open;
    private final ObjectProperty<Trial> trial =
            new SimpleObjectProperty<>(new Trial(NO_TABLE, List.of(), Optional.empty(), Map.of(), "Reading…", ""));
    private Hints hints;

    ColumnChoice(Path path, Hints hints, Jobs jobs, Consumer<Hints> open) {
        this.path = path;
        this.hints = hints;
        this.worker = jobs.worker("");
        this.open = open;
        attempt(hints);
    }

    public String fileName() {
        return FileNames.name(path);
    }

    public ObservableValue<Trial> trial() {
        return trial;
    }

    public Hints hints() {
        return hints;
    }

    public Column role(int column) {
        List<Column> roles = hints.columns().isEmpty() ? trial.get().preview().roles() : hints.columns();
        return column < roles.size() ? roles.get(column) : Column.UNUSED;
    }

    /** Gives a column a role. Any other column that had the role becomes unused. */
    public void setRole(int column, Column role) {
        IntStream columns = IntStream.range(0, trial.get().preview().titles().size());
        IntFunction<Column> newRole = at -> at == column ? role : role(at) == role ? Column.UNUSED : role(at);
        Optional<TableShape> shape = Optional.of(TableShape.POINTS);
        attempt(new Hints(columns.mapToObj(newRole).toList(), hints.encoding(), shape, hints.skip(), hints.sheet()));
    }

    /** Reads the table in this shape, with the roles that the shape gives to the columns. */
    public void setShape(TableShape shape) {
        attempt(shaped(hints, shape));
    }

    public void setEncoding(Optional<Charset> encoding) {
        attempt(new Hints(hints.columns(), encoding, hints.shape(), hints.skip(), hints.sheet()));
    }

    public void setSkip(int lines) {
        attempt(new Hints(hints.columns(), hints.encoding(), hints.shape(), lines, hints.sheet()));
    }

    /** Another sheet is another table, so the shape and the roles that were chosen for the old one are dropped. */
    public void setSheet(Optional<String> sheet) {
        attempt(new Hints(List.of(), hints.encoding(), Optional.empty(), hints.skip(), sheet));
    }

    public void finish(boolean accepted) {
        worker.stop();
        if (accepted) {
            // The user has seen the doubt, and naming the shape says that the reading is meant.
            Trial seen = trial.get();
            boolean settled = seen.doubt().isEmpty() || hints.settleDoubts();
            open.accept(settled ? hints : shaped(hints, seen.chosen().orElseThrow()));
        }
    }

    private void attempt(Hints next) {
        hints = next;
        worker.submit(job -> read(path, next), trial::set);
    }

    /** Reads the file with the given choices. A failure to read it becomes the trial's remark. */
    static Trial read(Path path, Hints with) {
        Table.Preview preview = NO_TABLE;
        List<String> sheets = List.of();
        Map<TableShape, Instance> readings = new EnumMap<>(TableShape.class);
        try {
            sheets = Inputs.sheets(path);
            preview = Inputs.preview(path, with).orElse(NO_TABLE);
            if (!preview.rows().isEmpty() && path.toFile().length() <= MOST_BYTES_TO_COMPARE) {
                Stream.of(TableShape.values())
                        .forEach(shape ->
                                reading(path, shaped(with, shape)).ifPresent(read -> readings.put(shape, read)));
            }
            Reading reading;
            try {
                reading = Inputs.instance(path, with);
            } catch (Doubt e) {
                reading = e.reading();
            }
            Instance instance = reading.instance();
            TableShape shape = TableShape.of(instance, with.columns().isEmpty() ? preview.roles() : with.columns());
            readings.put(shape, instance);
            String nodes = Numbers.count(instance.size(), "node");
            String arcs = Numbers.count(instance.precedence().arcCount(), "constraint");
            return new Trial(
                    preview,
                    sheets,
                    Optional.of(shape),
                    readings,
                    String.join(", ", nodes, arcs, instance.geometry().metricName()),
                    reading.doubt());
        } catch (FileException e) {
            // The dialog already shows the file's name and its headings, so the reason alone is enough.
            return new Trial(preview, sheets, Optional.empty(), readings, Sentence.capitalised(e.reason()) + ".", "");
        }
    }

    private static Optional<Instance> reading(Path path, Hints hints) {
        try {
            return Optional.of(Inputs.instance(path, hints).instance());
        } catch (FileException e) {
            return Optional.empty();
        }
    }

    private static Hints shaped(Hints hints, TableShape shape) {
        return new Hints(List.of(), hints.encoding(), Optional.of(shape), hints.skip(), hints.sheet());
    }
}
