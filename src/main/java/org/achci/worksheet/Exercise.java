package org.achci.worksheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.compose.Slide;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Task;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Geometry;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Progress;

/**
 * An instance to work by hand with a method, and its answers.
 *
 * @param contest the solved instance. Its nodes have short names, which fit a column of costs.
 * @param labels the nodes' own labels
 * @param remark tells how the sheet's instance differs from the one that was given, if it does
 * @param tasks what the sheet asks, with the answers that the key prints
 */
public record Exercise(Contest contest, List<String> labels, String remark, List<Task> tasks) {
    public static final int MOST_NODES = 15;
    private static final int LONGEST_NAME = 4;

    /** The sizes to which the least cost may be scaled if costs have decimals, from the easiest to work with. */
    private static final List<Double> LEAST_COSTS = List.of(200.0, 2_000.0, 20_000.0);

    /**
     * Solves the instance by the selected method.
     *
     * @param secondGiven whether ACHCI's second direction is printed on the sheet, or left to be done
     * @throws InputException if the instance is too large for a page, or there are no tasks for the method
     */
    public static Exercise of(Instance instance, TourMethod choice, boolean secondGiven) {
        MethodTasks own = choice.tasks()
                .orElseThrow(() -> new InputException(
                        "there is no worksheet for " + choice.name().noun()));
        if (instance.size() > MOST_NODES) {
            throw new InputException(instance.name() + " has " + Numbers.count(instance.size(), "node")
                    + ", but the limit for a worksheet is " + MOST_NODES + ", whose costs fill a page");
        }
        if (instance.cargo().limited()) {
            throw new InputException("a worksheet cannot keep to the capacity of " + instance.name()
                    + "; leave it out by --capacity none or Edit ▸ Capacity, and mark the answers without it too");
        }
        // Rounding can tip a close decision, so the sheet has more digits if those keep the tours as they are.
        List<Tour> tours = tours(plain(instance, instance.geometry()), choice);
        Optional<WholeNumbers> faithful = LEAST_COSTS.stream()
                .map(least -> WholeNumbers.of(instance, least))
                .filter(each -> tours(plain(instance, each.geometry()), choice).equals(tours))
                .findFirst();
        WholeNumbers numbers = faithful.orElseGet(() -> WholeNumbers.of(instance, LEAST_COSTS.get(0)));
        String remark = Sentence.joined(
                " ",
                numbers.remark(),
                faithful.isPresent() ? "" : "These numbers give other tours than the file's own.");
        Instance plain = plain(instance, numbers.geometry());
        Contest contest = Contest.of(plain, choice, Progress.NONE);
        List<Task> tasks = new ArrayList<>(own.steps(plain, secondGiven));
        // A tidied tour is not compared with the very tour that it has just improved.
        if (!choice.untidied().equals(choice.yardstick().untidied())) {
            tasks.addAll(new ComparisonTasks(contest, secondGiven).tasks());
        }
        return new Exercise(contest, instance.labels(), remark, List.copyOf(tasks));
    }

    /** Returns the instance as a sheet has it: with short names and without loads. */
    private static Instance plain(Instance instance, Geometry geometry) {
        return new Instance(
                Slide.nameOf(instance),
                names(instance.labels()),
                geometry,
                instance.precedence(),
                instance.depot(),
                instance.end(),
                true,
                true);
    }

    /** Returns every tour that a sheet's key has. */
    private static List<Tour> tours(Instance instance, TourMethod choice) {
        return Stream.of(choice, choice.withTidying(false), choice.yardstick())
                .flatMap(each -> each.solveWithSteps(instance, Progress.NONE).run().constructions().stream())
                .map(construction -> construction.result().tour())
                .toList();
    }

    /** Gives a spare letter to each label that is too long, or whose script would turn a list of nodes round. */
    private static List<String> names(List<String> labels) {
        Predicate<String> fits =
                label -> label.length() <= LONGEST_NAME && !label.contains(" ") && !Sentence.hasRightToLeft(label);
        Iterator<String> letters = IntStream.rangeClosed('A', 'Z')
                .mapToObj(Character::toString)
                .filter(letter -> labels.stream().filter(fits).noneMatch(label -> label.startsWith(letter)))
                .iterator();
        return labels.stream()
                .map(label -> fits.test(label) ? label : letters.next())
                .toList();
    }

    Instance instance() {
        return contest.instance();
    }
}
