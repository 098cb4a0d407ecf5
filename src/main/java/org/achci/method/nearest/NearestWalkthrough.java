package org.achci.method.nearest;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Optional;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.PlainStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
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
        return PlainStep.of(
                        "Nearest neighbour",
                        Sentence.of(rule + (instance.cargo().limited() ? " and whose load fits." : ".")),
                        1,
                        (phase, drawn) -> new NearestDecision(this, 1).before(drawn))
                .withTerms(List.of(Term.NN, Term.ACHCI))
                .withCost(costOf(0));
    }

    private NarratedStep lastLeg() {
        int from = result.tour().node(last() - 1);
        double leg = instance.geometry().between(from, instance.finish());
        String template = "No node is left. The last leg, from {} to {}, costs {}, and so the whole costs {}.";
        return PlainStep.of(
                        "The last leg",
                        format(
                                template,
                                Sentence.name(instance, from),
                                Sentence.name(instance, instance.finish()),
                                leg,
                                result.cost()),
                        3,
                        (phase, drawn) -> Picture.ofTour(drawn, result.tour()))
                .withCost(costOf(last()));
    }

    @Override
    public List<CostPart> costParts() {
        return CostPart.legs(instance, result.tour(), leg -> leg);
    }

    /** The cost of the first legs, in words. */
    Optional<String> costOf(int legs) {
        return Optional.of("so far "
                + Numbers.grouped(instance.length(instance.walk(result.tour()).slice(0, legs + 1))));
    }
}
