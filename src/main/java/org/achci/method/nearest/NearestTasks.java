package org.achci.method.nearest;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.figure.story.Rounding;
import org.achci.figure.story.Sentence;
import org.achci.figure.task.Grid;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Miss;
import org.achci.figure.task.Task;
import org.achci.figure.task.Wording;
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

    @Override
    public Optional<Task> asYardstick(Instance instance) {
        Result result = NearestNeighbour.solve(instance, Progress.NONE);
        return Optional.of(new Task(HEADING, rule(instance), new Wording(instance).tour("NN", result, true)));
    }

    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        Result result = NearestNeighbour.solve(instance, Progress.NONE);
        Tour tour = result.tour();
        int legs = tour.size() - (instance.open() ? 2 : 1);
        List<List<String>> rows = IntStream.rangeClosed(1, Math.min(Wording.MOST_STEPS, legs))
                .mapToObj(place -> leg(instance, tour, place))
                .toList();
        String stop = "The table stops after " + Wording.MOST_STEPS
                + " legs, since the rest is the same work again: do those without it.";
        String text = Sentence.joined(
                " ",
                rule(instance),
                "In the last column, list the nodes that are cheaper but must wait, or write none.",
                legs > Wording.MOST_STEPS ? stop : "");
        List<String> titles = List.of("Step", "From", "To", "Cost", "Cheaper, but waiting?");
        Grid table = Grid.of(List.of(0.8, 1.4, 1.4, 1.8, 3.6), titles, rows, true);
        return List.of(new Task(HEADING, text, table, new Wording(instance).tour("Tour", result, true)));
    }

    private static String rule(Instance instance) {
        return "From the depot, always go to the cheapest node whose parents have all been visited; on a tie, to the one that is listed first. "
                + (instance.open() ? "Go to the end last." : "Then return.");
    }

    private static List<String> leg(Instance instance, Tour tour, int place) {
        Wording words = new Wording(instance);
        int from = tour.node(place - 1);
        double cost = instance.costs().between(from, tour.node(place));
        Tour cheaper = Tour.of(tour.slice(place + 1, tour.size())
                .nodes()
                .filter(node -> node != instance.end() && instance.geometry().between(from, node) >= 0)
                .filter(node -> Rounding.below(instance.costs().between(from, node), cost))
                .sorted());
        return List.of(
                Numbers.ordinal(place),
                words.name(from),
                words.name(tour.node(place)),
                Numbers.cost(cost),
                cheaper.size() == 0 ? "none" : words.spelt(cheaper));
    }

    @Override
    public Miss miss(Walkthrough run, Result cheaper, String rival) {
        Instance instance = run.instance();
        Wording words = new Wording(instance);
        Tour own = instance.walk(run.result().tour());
        Tour other = instance.walk(cheaper.tour());
        int place = IntStream.range(1, own.size())
                .filter(at -> own.node(at) != other.node(at))
                .findFirst()
                .orElseThrow();
        Function<Tour, String> next = walk -> words.name(walk.node(place)) + " for "
                + Numbers.cost(instance.length(walk.slice(place - 1, place + 1)));
        Function<Tour, String> rest = walk -> Numbers.cost(instance.length(walk.slice(place, walk.size())));
        return new Miss(
                "Find where the two tours first part, and compare that leg, and then all the legs after it.",
                "From " + words.name(own.node(place - 1)) + ", NN goes to " + next.apply(own) + ", and " + rival
                        + " to " + next.apply(other) + ". But the legs after that cost NN " + rest.apply(own) + ", and "
                        + rival + " only " + rest.apply(other) + ". NN looks just one leg ahead.");
    }
}
