package org.achci.figure.task;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.problem.Instance;
import org.achci.solve.Result;

/** The last task for any method that builds its tours by insertion: from when on could it not find a rival's tour? */
final class DivergenceTask {
    private record Finding(String sentence, String shortAnswer) {}

    private DivergenceTask() {}

    /** Asks it of each of the given tours, which are those that the student has built. */
    static Task task(Instance instance, List<Construction> tours, Result other, String rival) {
        String text = "Why does the method find " + rival + "'s tour, or miss it? Take your subtours in turn, from the"
                + " first that has the depot. For each, cross out of " + rival + "'s tour the nodes that the subtour"
                + " lacks. When do the two orders first differ, if ever? Can a later insertion undo that?"
                + (tours.size() > 1 ? " Answer for both directions." : "");
        List<Finding> findings = tours.stream()
                .map(tour -> parting(instance, tour, other, rival))
                .toList();
        String answer = findings.stream().map(Finding::sentence).collect(joining(" "))
                + " An insertion never changes the order of the nodes that are in, so once the orders differ, " + rival
                + "'s tour is out of reach.";
        return new Task("Why", text)
                .withReasoning(answer)
                .withShortAnswer(
                        "orders differ",
                        findings.stream().map(Finding::shortAnswer).toList());
    }

    /** Tells of the first subtour whose order the other tour does not have. */
    private static Finding parting(Instance instance, Construction tour, Result other, String rival) {
        if (tour.result().tour().equals(other.tour())) {
            return new Finding(opening(tour, "they never differ, since the tours are the same."), "never");
        }
        TaskWording words = new TaskWording(instance);
        int count = tour.addedAtDisagreement(other.tour());
        String own = words.spelt(instance.walk(tour.restricted(tour.result().tour(), count)));
        String theirs = words.spelt(instance.walk(tour.restricted(other.tour(), count)));
        String last = count == 0 ? "" : words.name(tour.added().node(count - 1));
        String cause = count == 0 ? "the first subtour is " : "inserting " + last + " gives ";
        return new Finding(
                opening(tour, cause) + own + ", where " + rival + " has " + theirs + ".",
                count == 0 ? "at once" : "with " + last);
    }

    private static String opening(Construction tour, String words) {
        return Sentence.capitalised(Sentence.joined(", ", tour.title(), words));
    }
}
