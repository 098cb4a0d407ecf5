package org.achci.method.tidy;

import static org.achci.figure.text.Sentence.format;

import java.util.BitSet;
import java.util.List;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.PlainStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;

/** Tidying up, with one move to each step. */
public record TidyWalkthrough(Tidying run) implements Walkthrough {
    @Override
    public Instance instance() {
        return run.instance();
    }

    @Override
    public Result result() {
        return run.result();
    }

    @Override
    public int last() {
        return run.moves().size() + 1;
    }

    @Override
    public List<String> outline() {
        return List.of(
                "Start from a whole tour",
                "Move up to three nodes, if that saves most",
                "Or reverse a stretch, if that does",
                "Stop when no move pays");
    }

    @Override
    public NarratedStep step(int position) {
        if (position > 0) {
            return position < last() ? new MoveDecision(run, position - 1) : new TidyStep(run, position - 1);
        }
        Tour tour = run.tours().get(0);
        Sentence idea = format(
                "This tour costs {}. Each step makes the move that saves most: up to three nodes go elsewhere between"
                        + " their parents and their children, or a stretch is reversed.",
                instance().cost(tour));
        return PlainStep.of("Tidying up (ours)", idea, 1, (phase, drawn) -> Picture.ofTour(drawn, tour))
                .withCost(TidyStep.costOf(instance(), tour));
    }

    @Override
    public BitSet constrainedPositions(Progress progress) {
        BitSet constrained = new BitSet();
        for (int position = 1; position <= last(); position++) {
            constrained.set(
                    position, new TidyStep(run, position - 1).forbidden().isPresent());
            progress.report((double) position / last());
        }
        return constrained;
    }
}
