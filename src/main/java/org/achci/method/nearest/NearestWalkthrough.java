package org.achci.method.nearest;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Optional;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.PlainStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** Nearest neighbour, a node to each step. */
public record NearestWalkthrough(Instance instance, Result result) implements Walkthrough {
    public static NearestWalkthrough of(Instance instance, Progress progress) {
        return new NearestWalkthrough(instance, NearestNeighbour.solve(instance, progress));
    }

    /** The last step is the way back, or on to the end. */
    @Override
    public int last() {
        return instance.size() - (instance.open() ? 1 : 0);
    }

    @Override
    public List<String> outline() {
        return List.of(
                "Start at the depot",
                "Go to the nearest node that is allowed",
                instance.open() ? "Go on to the end" : "Return to the depot");
    }

    @Override
    public NarratedStep step(int position) {
        return position == 0 ? start() : position < last() ? new NearestDecision(this, position) : lastLeg();
    }

    private NarratedStep start() {
        String rule = "NN starts at the depot, and always goes to the nearest node whose parents have been visited";
        return PlainStep.still(
                "Nearest neighbour",
                Sentence.of(rule + (instance.cargo().limited() ? " and whose load fits." : ".")),
                1,
                List.of(Term.NN, Term.ACHCI),
                costOf(0),
                drawn -> new NearestDecision(this, 1).before(drawn));
    }

    private NarratedStep lastLeg() {
        Sentence from = Sentence.name(instance, result.tour().node(last() - 1));
        String template = "No node is left. The last leg, from {} to {}, costs {}, and so the whole costs {}.";
        return PlainStep.still(
                "The last leg",
                format(template, from, Sentence.name(instance, instance.finish()), leg(last()), result.cost()),
                3,
                List.of(),
                costOf(last()),
                drawn -> Picture.ofTour(drawn, result.tour()));
    }

    @Override
    public List<Construction> constructions() {
        return List.of(Construction.inOrder(result));
    }

    @Override
    public List<CostPart> costParts() {
        return CostPart.legs(instance, result.tour(), leg -> leg);
    }

    /** The cost of the leg that is driven at a position. */
    double leg(int position) {
        Tour tour = result.tour();
        return instance.geometry()
                .between(tour.node(position - 1), position == last() ? instance.finish() : tour.node(position));
    }

    /** The cost of the first legs, in words. */
    Optional<String> costOf(int legs) {
        return Optional.of("so far "
                + Numbers.grouped(instance.length(instance.walk(result.tour()).slice(0, legs + 1))));
    }
}
