package org.achci.ui.compare;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.Shapes;
import org.achci.figure.paint.Display;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Layout;
import org.achci.scene.Detail;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Lazy;

/** The cost ratios of a suite in the scene's layout and by its method, for the histogram. Each set is solved only once. */
public final class SuiteRatios {
    private record Batch(Supplier<Suite> suite, Layout layout, long seed, MethodChoice choice) {}

    private final Workspace workspace;
    private final Map<Batch, Ratios> known = new ConcurrentHashMap<>();
    private final Derived<Batch, Ratios> solution;
    private Supplier<Suite> suite = new Lazy<>(Suite::builtIn);
    private Optional<Histogram> histogram = Optional.empty();

    SuiteRatios(Workspace workspace) {
        this.workspace = workspace;
        this.solution = workspace.derive("Solving the suite", (batch, job) -> {
            Ratios ratios = batch.suite().get().ratios(batch.layout(), batch.seed(), batch.choice()::costRatio, job);
            known.put(batch, ratios);
            return ratios;
        });
    }

    /** Takes over an experiment's results, so that the histogram shows that experiment's suite. */
    public void adopt(MethodChoice choice, Results results) {
        Experiment experiment = results.experiment();
        suite = experiment::suite;
        known.clear();
        for (Layout layout : Layout.OF_THE_PAPER) {
            Stream<Double> ratios =
                    results.rows().stream().map(row -> row.cell(layout).first().costRatio());
            known.put(new Batch(suite, layout, experiment.seed(), choice), new Ratios(ratios.toList()));
        }
        workspace.current().refresh();
    }

    /** The histogram, while Compare has it on show. */
    public Optional<Histogram> histogram() {
        return histogram;
    }

    /** The suite consists of point clouds, so by default it is not shown beside an instance that is not one. */
    boolean applies() {
        return workspace.scene().view().shows(Detail.APPROXIMATE_MAPS)
                || !Display.tangle(workspace.scene().instance());
    }

    void want(boolean onShow) {
        Optional<Batch> batch = onShow ? Optional.of(batch(workspace.scene())) : Optional.empty();
        solution.want(batch.filter(each -> !known.containsKey(each)));
        histogram = batch.map(this::histogram);
    }

    private Batch batch(Scene scene) {
        Revision revision = scene.revision();
        Layout layout = revision.layout() == Layout.FILE ? Shapes.resembled(revision.instance()) : revision.layout();
        return new Batch(
                suite,
                layout,
                revision.layout() == Layout.RANDOM ? revision.seed() : Layout.DEFAULT_SEED,
                scene.choice());
    }

    /** Returns the histogram with the current instance marked, unless it has a capacity, which the suite lacks. */
    private Histogram histogram(Batch batch) {
        MethodChoice method = batch.choice();
        OptionalDouble ratio =
                workspace
                        .shown()
                        .contest()
                        .filter(contest -> !contest.instance().cargo().limited())
                        .stream()
                        .mapToDouble(Contest::costRatio)
                        .findFirst();
        Optional<Ratios> ratios = Optional.ofNullable(known.get(batch));
        String state = ratios.isPresent() ? "" : solution.pending() ? ": solving…" : ": not solved";
        String title = suite.get().name() + ", " + batch.layout().title().toLowerCase(Locale.ROOT) + state;
        return Histogram.marking(method.name(), method.yardstick().name(), ratio, title, ratios.orElse(Histogram.NONE));
    }
}
