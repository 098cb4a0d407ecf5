package org.achci.figure.walkthrough;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * A method's run, told step by step. Positions run from 0, before any step, to {@link #last}, where the tour is whole.
 * It is immutable, and answers every question that the window and the exports have, so none of them asks for its class.
 */
public interface Walkthrough {
    /** A stretch of positions under one name. */
    record Section(String name, int from, int to) {}

    Instance instance();

    Result result();

    int last();

    /** The method in a few lines. */
    List<String> outline();

    /** Returns the numbers of the outline's lines, counted from 1, that are highlighted at a position. */
    Set<Integer> lit(int position);

    String title(int position);

    Sentence sentence(int position);

    /**
     * Returns words such as "subtour costs 412".
     *
     * @param taken whether the position's own step counts. It is false while that step is still a question.
     */
    Optional<String> costSoFar(int position, boolean taken);

    /**
     * Returns one panel, or two. The phase runs from 0 as the position is entered to 1 at rest.
     *
     * @param drawn where the nodes are: the run's own instance, or a newer one while a drag is being solved
     */
    List<Panel> panels(int position, double phase, Instance drawn);

    /** The nodes that a step is about, the chosen one first. It is empty at a position where nothing is chosen. */
    List<Integer> focus(int position);

    /** Returns what was chosen and what lost. The position must have a {@link #focus}. It may be slow. */
    Candidates candidates(int position, Progress progress);

    StepChart chart();

    /** The tours that the method builds, of which it keeps one. By default, one that grows in visiting order. */
    default List<Construction> constructions() {
        return List.of(Construction.inOrder(result()));
    }

    default Construction kept() {
        return constructions().stream()
                .filter(construction -> construction.result().equals(result()))
                .findFirst()
                .orElseThrow();
    }

    /** What Predict asks in place of a step. It must be cheap to make, as the player asks at every position. */
    default Optional<Question> question(int position) {
        return Optional.empty();
    }

    /** What is shown in place of a step while a node is pointed at, if that node has anything to add. */
    default Optional<Aside> whatIf(int position, int node, Instance drawn) {
        return Optional.empty();
    }

    /** Returns the terms that are first met at a position. */
    default List<Term> terms(int position) {
        return List.of();
    }

    /** Returns the parts of the run, in order. By default there is one part, with an empty name. */
    default List<Section> sections() {
        return List.of(new Section("", 0, last()));
    }

    /**
     * Returns the section that contains a position.
     *
     * @throws java.util.NoSuchElementException if the position is beyond {@link #last}
     */
    default Section sectionAt(int position) {
        return sections().stream()
                .filter(section -> position <= section.to())
                .findFirst()
                .orElseThrow();
    }

    /** The positions at which a constraint forbids something cheaper. It may be slow. */
    default BitSet constrainedPositions(Progress progress) {
        return new BitSet();
    }

    /** The next position that is about a node which had to wait for another, or else the last. */
    default int nextChild(int position) {
        return IntStream.range(position + 1, last())
                .filter(this::waited)
                .findFirst()
                .orElse(last());
    }

    /** Whether a node is chosen at a position, and that node has a parent to wait for. */
    default boolean waited(int position) {
        List<Integer> focus = focus(position);
        return !focus.isEmpty() && instance().precedence().parentCount(focus.get(0)) > 0;
    }

    /**
     * The score that a node has at a step, whether or not it is the one chosen there. It is empty if the node is no candidate.
     *
     * @param after the node that it would follow, for its score on that edge in place of its score among the nodes
     */
    default Optional<Score> score(int position, int node, OptionalInt after) {
        return Optional.empty();
    }
}
