package org.achci.figure.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Timeline;
import org.achci.problem.Instance;
import org.achci.solve.Heuristic;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Solution;

/** A run as a sequence of steps, whatever made it. It never changes, and the player, the strip and the exports know only this. */
public interface Walkthrough {
    /** A line of the table beside a step: what was chosen, and then what lost. */
    record Rival(int node, String what, String remark, String figure, boolean faint) {}

    static Walkthrough of(Solution solution, Heuristic heuristic, Progress progress) {
        return switch (heuristic) {
            case ACHCI -> new AchciWalkthrough(new Timeline(solution.trace()));
            case NN -> new NearestWalkthrough(solution.instance(), solution.nn());
            case PAIRS -> new PairWalkthrough(solution.instance(), PairInsertion.solve(solution.instance(), progress));
        };
    }

    Instance instance();

    /** What made it. Empty for the paper's method, which goes without saying. */
    String method();

    Result result();

    /** Position 0 has no step yet. */
    int last();

    /** The method in a few lines. */
    List<String> outline();

    /** The lines of the outline, from 1, that a position belongs to. */
    Set<Integer> lit(int position);

    String title(int position);

    Sentence sentence(int position);

    /** "subtour costs 412", with or without a step that is still a question. */
    Optional<String> costSoFar(int position, boolean taken);

    /**
     * One panel, or two. The phase runs from 0 as the position is entered to 1 at rest.
     *
     * @param drawn where the nodes are: the run's own instance, or a newer one while a drag is being solved
     */
    List<Panel> panels(int position, double phase, Instance drawn);

    /** The nodes that a camera should keep in view, the most important first. */
    List<Integer> focus(int position);

    /** Which part of the run a position is in, where it has parts. */
    default Optional<String> part(int position) {
        return Optional.empty();
    }

    /** For the three columns of the rivals. */
    default List<String> headings() {
        return List.of("", "", "");
    }

    default List<Rival> rivals(int position) {
        return List.of();
    }
}
