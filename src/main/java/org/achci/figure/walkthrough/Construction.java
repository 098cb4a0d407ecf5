package org.achci.figure.walkthrough;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Result;
import org.achci.solve.Run;

/**
 * One tour as it is built up, such as one direction of ACHCI.
 * @param direction empty if the method builds only one tour
 * @param backwards whether it grows from its end, so that a node waits for its children
 * @param added the nodes that its steps add, in the order of those steps. The depot is never among them.
 * @param lastStep the position in the walkthrough at which the last of those is added
 * @param partial gives the walk at the time when a given number of nodes, at least one, are still missing
 */
public record Construction(
        Optional<Direction> direction,
        Result result,
        boolean backwards,
        Tour added,
        int lastStep,
        IntFunction<Tour> partial) {
    /** A tour that grows by insertion, with its first subtour at a given position. */
    public static Construction of(Run run, int start, Optional<Direction> direction) {
        int count = run.insertions().size();
        Tour added = Tour.of(run.insertions().stream()
                .mapToInt(Insertion::node)
                .filter(node -> node != run.instance().depot()));
        IntFunction<Tour> partial = missing -> run.walkAfter(Math.max(0, count - missing));
        return new Construction(direction, run.result(), run.backwards(), added, start + count, partial);
    }

    /** A tour that grows in its visiting order, by a node at each position from 1 on. */
    public static Construction inOrder(Result result) {
        Tour tour = result.tour();
        return new Construction(
                Optional.empty(),
                result,
                false,
                tour.slice(Math.min(1, tour.size()), tour.size()),
                tour.size() - 1,
                missing -> tour.slice(0, Math.max(0, tour.size() - missing)));
    }

    /** Names a direction. A tour that is built backwards is driven the other way round, so it is said to be "built" so. */
    public static String words(Direction direction, boolean backwards) {
        return (backwards ? "built " : "") + direction.words();
    }

    /** Its direction as a heading, or an empty string if it has none. */
    public String title() {
        return direction.map(way -> Sentence.capitalised(words(way, backwards))).orElse("");
    }

    /** The position at which the first subtour is there, with the depot in it. */
    public int start() {
        return lastStep - added.size();
    }

    public Tour firstSubtour() {
        return partial.apply(added.size());
    }

    /** Returns a panel for each tour that a run chooses between, grown to {@code count} nodes. */
    public static List<Panel> panelsOf(Walkthrough run, Instance drawn, int count) {
        Optional<Direction> kept = run.kept().direction;
        return run.constructions().stream()
                .map(each -> new Panel(
                        each.title() + ": " + Numbers.grouped(each.result.cost()),
                        each.direction.equals(kept) && count >= drawn.size(),
                        each.picture(drawn, count)))
                .toList();
    }

    /** Returns the picture of this tour when {@code count} nodes have been placed. */
    public Picture picture(Instance drawn, int count) {
        return count >= drawn.size()
                ? Picture.ofTour(drawn, result.tour())
                : Picture.ofSubtour(drawn, partial.apply(drawn.size() - count), backwards);
    }

    /**
     * Returns how many nodes have been added when another tour first disagrees with this one, which is 0 for the first
     * subtour. No step reorders the nodes that are in, so a disagreement lasts, and a binary search finds its start.
     */
    public int addedAtDisagreement(Tour other) {
        int low = 0;
        int high = added.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (agrees(other, middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * An insertion fixes only the order of the nodes that are in, so the rest are crossed out of the other tour. A tour that
     * grows at its tip also fixes that nothing comes between them.
     */
    private boolean agrees(Tour other, int count) {
        return growsAtItsTip()
                ? other.size() > count
                        && other.slice(0, count + 1).equals(result.tour().slice(0, count + 1))
                : restricted(other, count).equals(restricted(result.tour(), count));
    }

    /** Whether each node is appended to the walk, as in NN, and not inserted. */
    public boolean growsAtItsTip() {
        return firstSubtour().size() == 1;
    }

    /** Crosses out of a tour the nodes that are still missing after so many have been added. */
    public Tour restricted(Tour tour, int count) {

        BitSet later = added.slice(count, added.size()).asSet();
        return Tour.of(tour.nodes().filter(node -> !later.get(node)));
    }
}
