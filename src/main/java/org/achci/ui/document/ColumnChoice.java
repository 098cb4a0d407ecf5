package org.achci.ui.document;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.story.Sentence;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.table.Column;
import org.achci.format.table.Table;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/**
 * The view model of the dialog for a file's columns and encoding. It rereads the file after every choice, and shows the
 * result.
 */
public final class ColumnChoice {
    private static final Table.Preview NO_TABLE = new Table.Preview(List.of(), List.of(), List.of());

    /**
     * The result of reading the file with the current choices.
     *
     * @param remark the size of the instance, or the reason why the file could not be read
     */
    public record Trial(Table.Preview preview, Optional<Instance> instance, String remark) {}

    private final Path path;
    private final Worker worker;
    private final Consumer<Hints> open;
    private final ObjectProperty<Trial> trial =
            new SimpleObjectProperty<>(new Trial(NO_TABLE, Optional.empty(), "Reading…"));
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

    public Optional<Charset> encoding() {
        return hints.encoding();
    }

    public Column role(int column) {
        List<Column> roles = hints.columns().isEmpty() ? trial.get().preview().roles() : hints.columns();
        return column < roles.size() ? roles.get(column) : Column.UNUSED;
    }

    /** Gives a column a role. Any other column that had the role becomes unused. */
    public void setRole(int column, Column role) {
        IntStream columns = IntStream.range(0, trial.get().preview().titles().size());
        IntFunction<Column> newRole = at -> at == column ? role : role(at) == role ? Column.UNUSED : role(at);
        attempt(new Hints(columns.mapToObj(newRole).toList(), hints.encoding()));
    }

    public void setEncoding(Optional<Charset> encoding) {
        attempt(new Hints(hints.columns(), encoding));
    }

    public void finish(boolean accepted) {
        worker.stop();
        if (accepted) {
            open.accept(hints);
        }
    }

    private void attempt(Hints next) {
        hints = next;
        worker.submit(job -> read(path, next), trial::set);
    }

    /** Reads the file with the given choices. A failure to read it becomes the trial's remark. */
    static Trial read(Path path, Hints with) {
        Table.Preview preview = NO_TABLE;
        try {
            preview = Inputs.preview(path, with.encoding()).orElse(NO_TABLE);
            Instance instance = Inputs.instance(path, with).instance();
            String nodes = Numbers.count(instance.size(), "node");
            String arcs = Numbers.count(instance.precedence().arcCount(), "constraint");
            String remark = String.join(", ", nodes, arcs, instance.geometry().metricName());
            return new Trial(preview, Optional.of(instance), remark);
        } catch (FileException e) {
            // The dialog already shows the file's name and its headings, so the reason alone is enough.
            return new Trial(preview, Optional.empty(), Sentence.capitalised(e.reason()) + ".");
        }
    }
}
