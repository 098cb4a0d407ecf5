package org.achci.presenter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.experiment.Experiment;
import org.achci.experiment.Ratios;
import org.achci.experiment.RecordedResults;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.explore.Change;
import org.achci.explore.NodeMap;
import org.achci.explore.OutcomeSampler;
import org.achci.explore.Sweep;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.compare.Batch;
import org.achci.scene.compare.Commentary;
import org.achci.scene.compare.SideTour;
import org.achci.solve.Progress;

/**
 * Solves all that scenes need in order to be exported, on the calling thread. What several of them need is solved only
 * once.
 */
public final class SceneSolver {
    private record Problem(Instance instance, TourMethod choice) {}

    private record SuiteSweep(Sweep sweep, TourMethod choice, Layout layout) {}

    private final boolean inLesson;
    private final List<String> unchecked;
    private final Map<Problem, Contest> contests = new HashMap<>();
    private final Map<Batch, Ratios> ratios = new HashMap<>();
    private final Map<SuiteSweep, SweepBand> bands = new HashMap<>();
    private final Map<TourMethod, Results> experiments = new HashMap<>();

    private SceneSolver(boolean inLesson, List<String> unchecked) {
        this.inLesson = inLesson;
        this.unchecked = unchecked;
    }

    /** A lesson's verdicts name neither the optimum nor the yardstick unless they are on a side. */
    public static SceneSolver forLesson() {
        return new SceneSolver(true, List.of());
    }

    /**
     * Starts from a contest that has been solved already.
     *
     * @param unchecked the rules that the instance's file states, and that no tour is held to
     */
    public static SceneSolver of(Contest contest, List<String> unchecked) {
        SceneSolver solver = new SceneSolver(false, unchecked);
        solver.contests.put(new Problem(contest.instance(), contest.asked()), contest);
        return solver;
    }

    /** Does a scene's slow work. The result serves every position of its {@link StepAxis}. */
    public Presenter solve(Scene scene, Progress progress) {
        return new Presenter(
                scene,
                switch (scene.tab()) {
                    case STEPS -> new Solutions.OfRun(contest(scene.instance(), scene.choice(), progress));
                    case COMPARE -> comparison(scene, progress);
                    case EXPLORE ->
                        scene.exploration().shape().isPresent() ? sweep(scene, progress) : change(scene, progress);
                    case EXPERIMENT ->
                        new Solutions.OfExperiment(scene.reading()
                                .map(RecordedResults::of)
                                .orElseGet(() -> experiments.computeIfAbsent(
                                        scene.choice(),
                                        choice -> new Experiment(Suite.builtIn(), choice, Layout.DEFAULT_SEED, 1)
                                                .untimed(progress))));
                });
    }

    private Solutions comparison(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        Contest contest = contest(instance, scene.choice(), progress.part(0, 0.2));
        Commentary commentary = new Commentary(
                scene.comparison(),
                side(scene, Side.LEFT, contest, progress.part(0.2, 0.4)),
                side(scene, Side.RIGHT, contest, progress.part(0.4, 0.6)),
                scene.choice(),
                Optional.of(contest),
                inLesson ? Optional.empty() : Commentary.cheapOptimum(instance, progress.part(0.6, 0.6)),
                scene.view().shows(Detail.WHY),
                inLesson,
                unchecked);
        if (!scene.view().shows(Detail.CHARTS) || scene.comparison().alone() || !Batch.appliesTo(scene)) {
            return new Solutions.OfComparison(instance, commentary, Optional.empty());
        }
        Suite suite = Suite.builtIn();
        Batch batch = Batch.of(scene);
        Ratios known = ratios.computeIfAbsent(batch, each -> each.solve(suite, progress.part(0.6, 1)));
        return new Solutions.OfComparison(
                instance, commentary, Optional.of(batch.histogram(suite, known, Optional.of(contest), "")));
    }

    /** Nobody can click out a tour on paper, so the learner's side is the bare instance. */
    private static SideTour side(Scene scene, Side side, Contest contest, Progress progress) {
        Contender contender = scene.comparison().on(side);
        boolean why = scene.view().shows(Detail.WHY)
                && contender.obstacleToWhy(scene.instance()).isEmpty();
        if (contender == Contender.Other.OWN) {
            return SideTour.none("");
        }
        if (contender instanceof Contender.OfMethod method) {
            if (method.choice().equals(contest.asked())) {
                return SideTour.of(method, contest.chosen(), why, progress);
            } else if (method.choice().equals(contest.yardstick().method())) {
                return SideTour.of(method, contest.yardstick(), why, progress);
            }
        }
        return SideTour.solve(scene.instance(), contender, why, progress);
    }

    private Solutions change(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        Contest contest = contest(instance, scene.choice(), progress.part(0, 0.1));
        Optional<Change> change = scene.before()
                .map(earlier -> Change.of(contest(earlier, scene.choice(), progress.part(0.1, 0.2)), contest));
        Solutions unmapped = new Solutions.OfChange(instance, contest, change, Optional.empty());
        OutcomeSampler sampler = new OutcomeSampler(instance, scene.choice());
        if (!scene.exploration().mapped() || sampler.obstacleToMap().isPresent()) {
            return unmapped;
        }

        // The node's map covers just what its slide has in view.
        Optional<Drawable> sidebar = inLesson ? Optional.of((g, width, height) -> {}) : Optional.empty();
        Box area = new SlideLayout(new Presenter(scene, unmapped).slide(), Palette.LIGHT, sidebar).inView();
        int node = scene.selection().get(0);
        NodeMap map = new NodeMap(
                sampler.map(node, area, draft -> {}, progress.part(0.2, 1)),
                scene.exploration().layer(),
                node);
        return new Solutions.OfChange(instance, contest, change, Optional.of(map));
    }

    private Solutions sweep(Scene scene, Progress progress) {
        Instance instance = scene.instance();
        TourMethod choice = scene.choice();
        long seed = scene.revision().seed();
        Sweep sweep = scene.exploration().shape().orElseThrow().sweep();
        Contest own = contest(instance, choice, progress.part(0, 0));
        SweepCurve curve = SweepCurve.of(sweep, choice, instance, seed, progress.part(0, 0.3));
        SweepBand band = bands.computeIfAbsent(
                new SuiteSweep(
                        sweep,
                        choice,
                        SweepBand.layoutBehind(instance, scene.revision().layout())),
                each -> SweepBand.of(sweep, choice, each.layout(), progress.part(0.3, 1)));
        return new Solutions.OfSweep(
                own,
                Optional.of(curve),
                Optional.of(band),
                value -> Optional.of(
                        Change.of(own, Contest.of(sweep.at(instance, value, seed), choice, Progress.NONE))));
    }

    private Contest contest(Instance instance, TourMethod choice, Progress progress) {
        return contests.computeIfAbsent(new Problem(instance, choice), each -> Contest.of(instance, choice, progress));
    }
}
