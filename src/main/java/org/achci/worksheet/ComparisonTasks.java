package org.achci.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.method.Solved;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** The method against its yardstick, and the question why, where the yardstick wins. */
record ComparisonTasks(Contest contest, Wording words) {
    ComparisonTasks(Contest contest) {
        this(contest, new Wording(contest.instance()));
    }

    List<Task> tasks() {
        Solved yardstick = contest.yardstick();
        double lead = contest.chosen().result().cost() - yardstick.result().cost();
        String winner = lead == 0
                ? "neither"
                : (lead > 0 ? yardstick : contest.chosen()).name().noun();
        Grid verdict = Grid.result(true, "Cheaper", winner, "by", Math.abs(lead));
        boolean againstNn = yardstick.choice().equals(MethodChoice.NN);
        String question = "Which is cheaper, " + contest.chosen().name().noun() + " or "
                + yardstick.name().noun() + ", and by how much?";
        List<Task> tasks = new ArrayList<>();
        if (againstNn) {
            tasks.add(new OtherTasks(contest.instance()).nearest(yardstick.result()));
            tasks.add(new Task("Compare", question, verdict));
        } else {
            String given = yardstick.name().subject() + " is another method, whose tour is given. ";
            tasks.add(new Task(
                    "Compare",
                    given + question,
                    words.tour(yardstick.name().noun(), yardstick.result(), false),
                    verdict));
        }
        if (lead > 0) {
            tasks.add(contest.chosen().choice().tidied() ? whyTidied() : againstNn ? whyInserted() : whyNearest());
        }
        return tasks;
    }

    private Task why(String hint, String reasoning) {
        String question = "Why did " + contest.chosen().name().noun() + " miss the cheaper tour? ";
        return new Task("Why", question + hint, List.of(), reasoning);
    }

    private Task whyInserted() {
        Stream<String> partings =
                contest.chosen().run().constructions().stream().map(this::parting);
        return why(
                "Take your subtours in turn, from the very first. For each, cross out of NN's tour the nodes that the subtour lacks. When do the two orders first differ?"
                        + (contest.chosen().run().constructions().size() > 1 ? " Answer for both directions." : ""),
                partings.collect(Collectors.joining(" "))
                        + " An insertion never changes the order of the nodes that are in, so from then on NN's tour was out of reach.");
    }

    /** The first subtour whose order NN's tour does not have. There is one, since the two tours differ. */
    private String parting(Construction tour) {
        Instance instance = contest.instance();
        Tour rival = instance.walk(contest.yardstick().result().tour());
        int added = tour.added().size();
        for (int count = 0; count <= added; count++) {
            Tour walk = count == added
                    ? instance.walk(tour.result().tour())
                    : tour.partial().apply(added - count);
            Tour theirs = Tour.of(rival.nodes().filter(walk.asSet()::get));
            if (!theirs.equals(walk)) {
                String cause = count == 0
                        ? "the first subtour is "
                        : "inserting " + words.name(tour.added().node(count - 1)) + " gives ";
                return Sentence.capitalised(Sentence.joined(", ", tour.title(), cause)) + words.spelt(walk)
                        + ", where NN has " + words.spelt(theirs) + ".";
            }
        }
        throw new IllegalStateException("a tour is dearer than itself");
    }

    private Task whyNearest() {
        Instance instance = contest.instance();
        Tour own = instance.walk(contest.chosen().result().tour());
        Tour rival = instance.walk(contest.yardstick().result().tour());
        int place = IntStream.range(1, own.size())
                .filter(at -> own.node(at) != rival.node(at))
                .findFirst()
                .orElseThrow();
        Function<Tour, String> next = walk -> words.name(walk.node(place)) + " for "
                + Numbers.cost(instance.length(walk.slice(place - 1, place + 1)));
        Function<Tour, String> rest = walk -> Numbers.cost(instance.length(walk.slice(place, walk.size())));
        String other = contest.yardstick().name().noun();
        return why(
                "Find where the two tours first part, and compare that leg, and then all the legs after it.",
                "From " + words.name(own.node(place - 1)) + ", NN goes to " + next.apply(own) + ", and " + other
                        + " to " + next.apply(rival)
                        + ". But the legs after that cost NN " + rest.apply(own) + ", and " + other + " only "
                        + rest.apply(rival)
                        + ". NN looks just one leg ahead.");
    }

    private Task whyTidied() {
        return why(
                "Could one more move turn the tidied tour into NN's?",
                "No: if one move led to NN's tour, it would pay, and tidying would not have stopped. Tidying ends at a tour that no"
                        + " single move improves, which need not be the best. It never makes a move that costs, even on the way to a better tour.");
    }
}
