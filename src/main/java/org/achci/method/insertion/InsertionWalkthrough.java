package org.achci.method.insertion;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.PlainStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Result;
import org.achci.solve.Run;

/**
 * Explains a run that starts from the depot alone: the method's idea, then each insertion, and then the tour.
 *
 * @param outline the method in a few lines. The first is highlighted at the start, and the last at the end.
 * @param decisions gives the step for the insertion with an index
 */
public record InsertionWalkthrough(
        Run run, String title, String idea, List<String> outline, IntFunction<InsertionDecision> decisions)
        implements Walkthrough {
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
        return run.insertions().size() + 1;
    }

    @Override
    public NarratedStep step(int position) {
        if (position == 0) {
            return PlainStep.of(title, Sentence.of(idea), 1, (phase, drawn) -> Picture.of(drawn))
                    .withTerms(List.of(Term.NN));
        }
        if (position < last()) {
            return decisions.apply(position - 1);
        }
        Sentence whole = format("Every node is in, and the whole costs {}.", result().cost());
        return PlainStep.of(
                "The tour", whole, outline.size(), (phase, drawn) -> Picture.ofTour(drawn, result().tour()));
    }

    @Override
    public List<CostPart> costParts() {
        return run.insertions().isEmpty()
                ? Walkthrough.super.costParts()
                : CostPart.detours(run.insertions(), 1).toList();
    }

    @Override
    public List<Construction> constructions() {
        return run.insertions().isEmpty()
                ? Walkthrough.super.constructions()
                : List.of(Construction.of(run, 0, Optional.empty()));
    }
}
