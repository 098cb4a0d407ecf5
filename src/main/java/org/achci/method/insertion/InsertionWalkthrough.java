package org.achci.method.insertion;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.StillStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Result;

/**
 * Tells an {@link InsertionRun}: the method's idea, then each insertion, and then the tour.
 *
 * @param outline the method in a few lines. The first is highlighted at the start, and the last at the end.
 * @param decisions gives the step for the insertion with an index
 */
public record InsertionWalkthrough(
        InsertionRun run, String title, String idea, List<String> outline, IntFunction<InsertionDecision> decisions)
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
            return new StillStep(title, Sentence.of(idea), 1, List.of(Term.NN), Optional.empty(), Picture::of);
        }
        if (position < last()) {
            return decisions.apply(position - 1);
        }
        Sentence whole = format("Every node is in, and the whole costs {}.", result().cost());
        return new StillStep(
                "The tour",
                whole,
                outline.size(),
                List.of(),
                Optional.empty(),
                drawn -> Picture.ofTour(drawn, result().tour()));
    }

    /** The first node's detour is its whole trip, since no tour was there before it. */
    @Override
    public List<CostPart> costParts() {
        if (run.insertions().isEmpty()) {
            return Walkthrough.super.costParts();
        }
        List<Insertion> insertions = new ArrayList<>(run.insertions());
        Insertion first = insertions.get(0);
        insertions.set(0, new Insertion(first.node(), first.from(), first.to(), first.in(), first.out(), 0));
        return CostPart.detours(insertions, 1).toList();
    }

    @Override
    public List<Construction> constructions() {
        Tour added = Tour.of(run.insertions().stream().mapToInt(Insertion::node));
        IntFunction<Tour> partial = missing -> added.size() == 0
                ? result().tour()
                : run.after(Math.max(0, added.size() - missing)).walk();
        return List.of(
                new Construction(Optional.empty(), Optional.empty(), result(), false, added, added.size(), partial));
    }
}
