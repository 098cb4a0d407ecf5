package org.achci.ui.compare;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.scene.compare.Batch;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Lazy;

/** The cost ratios of a suite in the scene's layout and by its method, for the histogram. Each set is solved only once. */
public final class SuiteRatios {
    private record Request(Supplier<Suite> suite, Batch batch) {}

    private final Workspace workspace;
    private final Map<Request, Ratios> known = new ConcurrentHashMap<>();
    private final Derived<Request, Ratios> solution;
    private Supplier<Suite> suite = new Lazy<>(Suite::builtIn);
    private Optional<Histogram> histogram = Optional.empty();

    SuiteRatios(Workspace workspace) {
        this.workspace = workspace;
        this.solution = workspace.derive("Solving the suite", (request, job) -> {
            Ratios ratios = request.batch().solve(request.suite().get(), job);
            known.put(request, ratios);
            return ratios;
        });
    }

    /** Takes over an experiment's results, so that the histogram shows that experiment's suite. */
    public void adopt(TourMethod choice, Results results) {
        Experiment experiment = results.experiment();
        suite = experiment::suite;
        known.clear();
        for (Layout layout : Layout.OF_THE_PAPER) {
            Stream<Double> ratios =
                    results.rows().stream().map(row -> row.cell(layout).first().costRatio());
            known.put(new Request(suite, new Batch(layout, experiment.seed(), choice)), new Ratios(ratios.toList()));
        }
        workspace.current().refresh();
    }

    /** The histogram, while Compare has it on show. */
    public Optional<Histogram> histogram() {
        return histogram;
    }

    boolean applies() {
        return Batch.appliesTo(workspace.scene());
    }

    void want(boolean onShow) {
        Optional<Request> request =
                onShow ? Optional.of(new Request(suite, Batch.of(workspace.scene()))) : Optional.empty();
        solution.want(request.filter(each -> !known.containsKey(each)));
        histogram = request.map(this::histogram);
    }

    private Histogram histogram(Request request) {
        Optional<Ratios> ratios = Optional.ofNullable(known.get(request));
        String state = ratios.isPresent() ? "" : solution.pending() ? ": solving…" : ": not solved";
        return request.batch()
                .histogram(
                        suite.get(),
                        ratios.orElse(Histogram.NONE),
                        workspace.shown().contest(),
                        state);
    }
}
