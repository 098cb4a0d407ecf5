package org.achci.figure.task;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Result;

/**
 * Why a method missed a cheaper tour.
 *
 * @param hint tells the student how to find out
 * @param answer is printed in the key
 */
public record Miss(String hint, String answer) {
    /** The explanation for any method that builds its tours by insertion. */
    public static Miss byInsertion(Walkthrough run, Result cheaper, String rival) {
        List<Construction> tours = run.constructions();
        String hint = "Take your subtours in turn, from the very first. For each, cross out of " + rival
                + "'s tour the nodes that the subtour lacks. When do the two orders first differ?";
        String partings = tours.stream()
                .map(tour -> parting(run.instance(), tour, cheaper, rival))
                .collect(joining(" "));
        return new Miss(
                hint + (tours.size() > 1 ? " Answer for both directions." : ""),
                partings + " An insertion never changes the order of the nodes that are in, so from then on " + rival
                        + "'s tour was out of reach.");
    }

    /** Tells of the first subtour whose order the cheaper tour does not have. There is one, since the two tours differ. */
    private static String parting(Instance instance, Construction tour, Result cheaper, String rival) {
        Wording words = new Wording(instance);
        Tour other = instance.walk(cheaper.tour());
        int added = tour.added().size();
        for (int count = 0; count <= added; count++) {
            Tour walk = count == added
                    ? instance.walk(tour.result().tour())
                    : tour.partial().apply(added - count);
            Tour theirs = Tour.of(other.nodes().filter(walk.asSet()::get));
            if (!theirs.equals(walk)) {
                String cause = count == 0
                        ? "the first subtour is "
                        : "inserting " + words.name(tour.added().node(count - 1)) + " gives ";
                return Sentence.capitalised(Sentence.joined(", ", tour.title(), cause)) + words.spelt(walk) + ", where "
                        + rival + " has " + words.spelt(theirs) + ".";
            }
        }
        throw new IllegalStateException("a tour is dearer than itself");
    }
}
