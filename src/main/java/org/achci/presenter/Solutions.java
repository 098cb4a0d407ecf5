package org.achci.presenter;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.achci.experiment.Results;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.Change;
import org.achci.explore.NodeMap;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepCurve;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Decision;
import org.achci.method.Contest;
import org.achci.problem.Instance;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Progress;

/**
 * The solved results that a scene's tab needs. {@link SceneSolver} waits for all of them, whereas the window gives those
 * that have arrived. Where there is a {@code drawn} instance, it is the scene's, and may be newer than the contest's
 * while a drag is being solved.
 */
public sealed interface Solutions {
    /** The instance has not been solved yet. */
    record None(Instance drawn) implements Solutions {}

    /**
     * For Steps.
     *
     * @param candidates gives a step's table, if it is ready
     */
    record OfRun(Instance drawn, Contest contest, Function<Decision, Optional<Candidates>> candidates)
            implements Solutions {
        /** Ranks the candidates whenever they are asked for. */
        public OfRun(Contest contest) {
            this(contest.instance(), contest, step -> Optional.of(step.candidates(Progress.NONE)));
        }
    }

    /** For Compare. */
    record OfComparison(Instance drawn, Commentary commentary, Optional<Histogram> histogram) implements Solutions {}

    /** For Explore, while no sweep is open. */
    record OfChange(Instance drawn, Contest contest, Optional<Change> change, Optional<NodeMap> map)
            implements Solutions {}

    /**
     * For a sweep in Explore.
     *
     * @param shape gives the change from the instance to its shape at a value of the slider, if it is ready
     */
    record OfSweep(
            Contest contest,
            Optional<SweepCurve> curve,
            Optional<SweepBand> band,
            DoubleFunction<Optional<Change>> shape)
            implements Solutions {}

    /** For Experiment. */
    record OfExperiment(Results results) implements Solutions {}
}
