package org.achci.worksheet;

import static java.util.stream.Collectors.joining;

import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.achci.experiment.MethodName;
import org.achci.format.text.Numbers;
import org.achci.method.Selection;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Run;
import org.achci.solve.Solution;
import org.achci.solve.Step;

/**
 * An instance to work by hand with ACHCI, and its answers.
 *
 * @param names what the page calls each node: its label, or a spare letter if that is too long for a column of costs
 */
public record Exercise(MethodName method, Solution solution, List<String> names) {
    public static final int MOST_NODES = 15;
    private static final int MOST_INSERTIONS = 5;
    private static final int LONGEST_NAME = 4;

    /**
     * Solves the instance by the selected method.
     *
     * @throws InputException if the instance is too large for a page, or the form does not fit the method
     */
    public static Exercise of(Instance instance, Selection selection) {
        Method variant = variantOf(selection);
        if (instance.size() > MOST_NODES) {
            throw new InputException(instance.name() + " has " + Numbers.count(instance.size(), "node")
                    + ", but the limit for a worksheet is " + MOST_NODES + ", whose costs fill a page");
        }
        Instance plain = instance.withCargo(Cargo.NONE)
                .named(instance.name() + (instance.cargo().limited() ? ", without its capacity" : ""));
        return new Exercise(
                selection.name(), Solution.onOneThread(plain, variant, Progress.NONE), names(instance.labels()));
    }

    /**
     * The variant of ACHCI that a selection stands for.
     *
     * @throws InputException if the form does not fit the method
     */
    public static Method variantOf(Selection selection) {
        return selection
                .method()
                .variant()
                .filter(variant -> !variant.backwards() && !selection.tidied())
                .orElseThrow(() -> new InputException(
                        "there is no worksheet for " + selection.name().noun()
                                + ": the form is for ACHCI from the parents' hull, by any of its three rules"));
    }

    private static List<String> names(List<String> labels) {
        Predicate<String> fits = label -> label.length() <= LONGEST_NAME && !label.contains(" ");
        Iterator<String> letters = IntStream.rangeClosed('A', 'Z')
                .mapToObj(Character::toString)
                .filter(letter -> labels.stream().filter(fits).noneMatch(label -> label.startsWith(letter)))
                .iterator();
        return labels.stream()
                .map(label -> fits.test(label) ? label : letters.next())
                .toList();
    }

    Instance instance() {
        return solution.instance();
    }

    /** The first insertions, counter-clockwise. */
    List<Step> steps() {
        Run run = solution.trace().ccw();
        return IntStream.range(0, Math.min(MOST_INSERTIONS, run.insertions().size()))
                .mapToObj(run::step)
                .toList();
    }

    Tour subtour() {
        return solution.trace().ccw().walkAfter(steps().size());
    }

    String spelt(IntStream nodes) {
        return nodes.mapToObj(names::get).collect(joining(" "));
    }
}
