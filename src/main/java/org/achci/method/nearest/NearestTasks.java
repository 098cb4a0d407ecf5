package org.achci.method.nearest;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** Nearest neighbour by hand. */
public final class NearestTasks implements MethodTasks {
    private static final String HEADING = "Nearest neighbour (NN)";
    private static final String PARTING = "where the tours part";
    private static final List<Task.WorkingSpace> ROOM = List.of(new Task.WorkingSpace("Working", 2, ""));

    /** Asks for NN's tour on another method's sheet. */
    public static Task asYardstick(Instance instance) {
        Result result = NearestNeighbour.solve(instance, Progress.NONE);
        TaskWording words = new TaskWording(instance);
        return new Task(HEADING, rule(instance), words.tour("NN", result, true))
                .withWorkingSpace(ROOM)
                .withShortAnswer(
                        "", List.of(words.spelt(instance.walk(result.tour())), "= " + Numbers.cost(result.cost())));
    }

    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        Result result = NearestNeighbour.solve(instance, Progress.NONE);
        NearestWalkthrough run = new NearestWalkthrough(instance, result);
        int legs = run.last() - 1;
        List<List<String>> rows = IntStream.rangeClosed(1, Math.min(TaskWording.MOST_STEPS, legs))
                .mapToObj(place -> leg(new NearestDecision(run, place)))
                .toList();
        String stop = "The table stops after " + TaskWording.MOST_STEPS
                + " legs, since the rest is the same work again: do those without it.";
        String text = Sentence.joined(
                " ",
                rule(instance),
                "In the last column, list the nodes that are cheaper but must wait, or write none.",
                legs > TaskWording.MOST_STEPS ? stop : "");
        List<String> titles = List.of("Step", "From", "To", "Cost", "Cheaper, but waiting?");
        TaskTable table = TaskTable.of(List.of(0.8, 1.4, 1.4, 1.8, 3.6), titles, rows, true);
        TaskWording words = new TaskWording(instance);
        String legsInBrief = rows.stream()
                .map(row -> row.get(2) + ": " + row.get(3) + ", " + row.get(4))
                .collect(joining(";  "));
        return List.of(new Task(HEADING, text, table, words.tour("Tour", result, true))
                .withWorkingSpace(ROOM)
                .withShortAnswer("to: cost, waiting", List.of(legsInBrief, words.brief(result))));
    }

    private static String rule(Instance instance) {
        return "From the depot, always go to the cheapest node whose parents have all been visited; on a tie, to the"
                + " one that is listed first. "
                + (instance.open() ? "Go to the end last." : "Then return.");
    }

    private static List<String> leg(NearestDecision leg) {
        TaskWording words = new TaskWording(leg.instance());
        Tour cheaper = Tour.of(leg.passedOver().stream().sorted().toList());
        return List.of(
                Numbers.ordinal(leg.position()),
                words.name(leg.here()),
                words.name(leg.node()),
                Numbers.cost(leg.cost(leg.node())),
                cheaper.size() == 0 ? "none" : words.spelt(cheaper));
    }

    @Override
    public Task why(Walkthrough run, Result other, String rival, boolean secondGiven) {
        Instance instance = run.instance();
        TaskWording words = new TaskWording(instance);
        Tour own = instance.walk(run.result().tour());
        Tour theirs = instance.walk(other.tour());
        Task task = new Task(
                "Why",
                "Find where the two tours first part, if they do. Compare that leg, and then the sum of all the legs"
                        + " after it. Why does the cheapest leg not always lead to the cheapest tour?");
        String moral =
                " NN looks just one leg ahead, and the legs that it leaves for later may cost more than it saves.";
        if (own.equals(theirs)) {
            return task.withReasoning("The tours never part." + moral).withShortAnswer(PARTING, List.of("never"));
        }
        int place = run.kept().addedAtDisagreement(other.tour());
        Function<Tour, String> next = walk -> words.name(walk.node(place)) + " for "
                + Numbers.cost(instance.length(walk.slice(place - 1, place + 1)));
        Function<Tour, String> rest = walk -> Numbers.cost(instance.length(walk.slice(place, walk.size())));
        String from = words.name(own.node(place - 1));
        return task.withReasoning("From " + from + ", NN goes to " + next.apply(own) + ", and " + rival + " to "
                        + next.apply(theirs) + ". The legs after that cost NN " + rest.apply(own) + ", and " + rival
                        + " " + rest.apply(theirs) + "." + moral)
                .withShortAnswer(
                        PARTING,
                        List.of(
                                "NN: " + from + " to " + next.apply(own) + ", then " + rest.apply(own),
                                rival + ": " + from + " to " + next.apply(theirs) + ", then " + rest.apply(theirs)));
    }
}
