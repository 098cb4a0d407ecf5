package org.achci.ui.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.achci.experiment.Experiment;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PaperReading;
import org.achci.experiment.RecordedResults;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Bins;
import org.achci.experiment.chart.Histogram;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** The view model of Experiment: the chosen suite, the result rows as they arrive, and the filters on them. */
public final class ExperimentModel {
    private static final String SOURCE = "suite";
    private static final Suite NO_SUITE = new Suite("", List.of(), List.of());

    /** A bar of a histogram, as a filter. */
    record Bar(Layout layout, Bins bins, int bin) {
        boolean holds(InstanceResult row) {
            return bins.of(row.cell(layout).costRatio()) == bin;
        }

        String text() {
            return layout.title() + ", " + Numbers.fixed(bins.start(bin), 2) + " to "
                    + Numbers.fixed(bins.start(bin + 1), 2);
        }
    }

    private final Settings settings;
    private final ObservableValue<TourMethod> choice;
    private final BiConsumer<TourMethod, Results> onFinished;
    private final ObjectProperty<Optional<PaperReading>> sceneReading;
    private final Worker worker;
    private final ObjectProperty<Results> results;

    /** The user's folder or archive, or empty for the recorded results or the built-in suite. */
    final ObjectProperty<Optional<Path>> source;

    /** Whether the user prefers the built-in suite to the recorded results. */
    final BooleanProperty builtIn;

    final BooleanProperty onlyThePapers;
    /** Whether the fourth chart shows the times rather than the forced detours. */
    final BooleanProperty timing;

    final IntegerProperty seeds = new SimpleIntegerProperty(1);
    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Optional<Bar>> bar = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty cancelled = new SimpleBooleanProperty();
    /** A lesson's words are about the built-in suite or the recorded results, whichever suite the user has chosen. */
    final ObservableValue<Boolean> teaching;

    private boolean started;

    public ExperimentModel(
            Jobs jobs,
            Settings settings,
            ObservableValue<TourMethod> choice,
            ObjectProperty<Optional<PaperReading>> sceneReading,
            ObservableValue<Boolean> teaching,
            BiConsumer<TourMethod, Results> onFinished) {
        this.settings = settings;
        this.choice = choice;
        this.onFinished = onFinished;
        this.worker = jobs.worker("Running the experiment");
        this.source = new SimpleObjectProperty<>(settings.path(SOURCE).filter(Files::exists));
        this.sceneReading = sceneReading;
        this.builtIn = settings.flag("builtInSuite", false);
        this.onlyThePapers = settings.flag("onlyThePapers", false);
        this.timing = settings.flag("timingChart", false);
        this.results = new SimpleObjectProperty<>(notRun());
        worker.onGivenUp(() -> cancelled.set(true));
        this.teaching = teaching;
        // Only in a lesson does the reading "text" differ from none.
        OnChange.of(choice, teaching, reading(), sceneReading.map(known -> known.isPresent() && teaching.getValue()))
                .run(this::forget);
    }

    /** The readings are of the paper's own method, so any other is run as it is. */
    boolean takesReadings() {
        return choice.getValue().equals(Methods.ACHCI);
    }

    ObservableValue<PaperReading> reading() {
        return sceneReading.map(known -> known.filter(each -> takesReadings()).orElse(PaperReading.TEXT));
    }

    public void choose(PaperReading reading) {
        sceneReading.set(Optional.of(reading));
    }

    /** Whether the recorded results take the place of a run. */
    boolean recorded() {
        return takesReadings()
                && (teaching.getValue()
                        ? sceneReading.get().isPresent()
                        : source.get().isEmpty() && !builtIn.get());
    }

    public ObservableValue<Results> results() {
        return results;
    }

    public ReadOnlyBooleanProperty running() {
        return worker.busy();
    }

    /**
     * Starts a run when the tab is first shown, if it takes only seconds. The user must start a whole library, or a run
     * with tidying.
     */
    void runOnce() {
        boolean quick = !choice.getValue().tidied() && (source.get().isEmpty() || onlyThePapers.get());
        if (!started && (quick || teaching.getValue())) {
            run();
        }
    }

    /** Discards the results when the method or the reading changes, so that they never appear under another's name. */
    private void forget() {
        worker.stop();
        started = false;
        bar.set(Optional.empty());
        results.set(notRun());
    }

    private void addRow(InstanceResult row) {
        Results sofar = results.get();
        List<InstanceResult> rows =
                Stream.concat(sofar.rows().stream(), Stream.of(row)).toList();
        results.set(new Results(sofar.experiment(), rows));
    }

    private Results notRun() {
        return new Results(new Experiment(NO_SUITE, choice.getValue(), Layout.DEFAULT_SEED, 1), List.of());
    }

    /** Whether a run makes sense. It does not for NN, which is the yardstick of the comparison. */
    ObservableValue<Boolean> runnable() {
        return choice.map(chosen -> !chosen.equals(Methods.NN));
    }

    /** Switches to the built-in suite, or else to the recorded results. */
    void chooseShipped(boolean clouds) {
        builtIn.set(clouds);
        choose(Optional.empty());
    }

    /**
     * Switches to another suite and runs it. All of TSPLIB takes many minutes, so for it the filter to the paper's 60
     * instances starts switched on.
     */
    void choose(Optional<Path> path) {
        worker.submit(job -> path.filter(Suite::holdsThePapers).isPresent(), tsplib -> {
            source.set(path);
            settings.put(
                    SOURCE, path.map(each -> each.toAbsolutePath().toString()).orElse(""));
            onlyThePapers.set(tsplib);
            run();
        });
    }

    public void run() {
        if (!runnable().getValue()) {
            return;
        }
        PaperReading reading = reading().getValue();
        started = true;
        cancelled.set(false);
        if (!teaching.getValue()) {
            // A scene that is made from this one is then to show the same suite.
            sceneReading.set(Optional.of(reading).filter(each -> recorded() || each != PaperReading.TEXT));
        }
        if (recorded()) {
            worker.stop();
            bar.set(Optional.empty());
            results.set(RecordedResults.of(reading));
            return;
        }
        Optional<Path> path = source.get().filter(chosen -> !teaching.getValue());
        boolean paper = onlyThePapers.get();
        TourMethod chosen = choice.getValue();
        int seedCount = seeds.get();
        // A lesson has no chart of the times, and so does not wait for them.
        boolean quick = teaching.getValue();
        worker.submit(
                job -> {
                    Suite suite = path.map(each -> Suite.load(each, paper, Setup.DEFAULT, job))
                            .orElseGet(Suite::builtIn);
                    Experiment experiment = new Experiment(suite, chosen, reading, Layout.DEFAULT_SEED, seedCount);
                    worker.publish(job, () -> {
                        bar.set(Optional.empty());
                        results.set(new Results(experiment, List.of()));
                    });
                    return quick
                            ? experiment.untimed(job)
                            : experiment.run(row -> worker.publish(job, () -> addRow(row)), job);
                },
                finished -> {
                    results.set(finished);
                    if (reading == PaperReading.TEXT) {
                        onFinished.accept(chosen, finished);
                    }
                });
    }

    /** Starts a run, or cancels the one under way and keeps its rows so far. */
    void runOrCancel() {
        if (running().get()) {
            worker.cancel();
        } else {
            run();
        }
    }

    /**
     * Filters the rows to the histogram bar that contains a cost ratio, or removes that filter if it is already set.
     */
    void toggleBar(Layout layout, double ratio) {
        Bins bins = Histogram.of(results.get(), layout).bins();
        Optional<Bar> clicked = Optional.of(new Bar(layout, bins, bins.of(ratio)));
        bar.set(clicked.equals(bar.get()) ? Optional.empty() : clicked);
    }

    List<InstanceResult> visibleRows() {
        String text = search.get().strip().toLowerCase(Locale.ROOT);
        Predicate<InstanceResult> named =
                row -> row.name().toLowerCase(Locale.ROOT).contains(text);
        Predicate<InstanceResult> inBar =
                row -> bar.get().map(each -> each.holds(row)).orElse(true);
        return results.get().rows().stream().filter(named.and(inBar)).toList();
    }

    public String status() {
        if (!runnable().getValue()) {
            return "NN is the yardstick here. Choose another method to set against it.";
        }
        Results current = results.get();
        Experiment experiment = current.experiment();
        int total = experiment.suite().entries().size();
        if (total == 0 && !current.recorded()) {
            return running().get()
                    ? "Reading…"
                    : "Press Run to set " + current.name().noun() + " against NN.";
        }
        String progress = current.rows().size() + " of " + total + " done";
        return "% shorter than NN, so more is better: " + experiment.suite().name()
                + (current.recorded() ? "" : ". Method: " + current.name().title())
                + (running().get()
                        ? (current.rows().size() < total ? " (" + progress + ")" : " (timing…)")
                        : cancelled.get() ? " (stopped, " + progress + ")" : "");
    }
}
