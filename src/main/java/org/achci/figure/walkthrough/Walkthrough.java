package org.achci.figure.walkthrough;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * A method's run, explained step by step. Positions run from 0, before any step, to {@link #last}, where the tour is whole.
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

    /** Returns the step at a position. It must be cheap, so a step works its words and pictures out only when it is asked. */
    NarratedStep step(int position);

    /** The tours that the method builds, of which it keeps one. Unless it knows better, its tour grows in visiting order. */
    default List<Construction> constructions() {
        return List.of(Construction.inOrder(result()));
    }

    /** The amounts that add up to the tour's cost. Unless a method knows better, they are the finished tour's legs. */
    default List<CostPart> costParts() {
        return CostPart.legs(instance(), result().tour(), leg -> last());
    }

    /** Returns the parts of the run, in order. A run that is not divided has one part, with an empty name. */
    default List<Section> sections() {
        return List.of(new Section("", 0, last()));
    }

    /**
     * Returns the positions to mark on the timeline, because a constraint forbids something cheaper there. A method that
     * does not look for them marks none. It may be slow.
     */
    default BitSet constrainedPositions(Progress progress) {
        return new BitSet();
    }

    /**
     * Takes the cost of one of the {@link #constructions} apart, if the method grows it from a hull. It may be slow.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    default Optional<CostBreakdown> why(Construction tour, Progress progress) {
        return Optional.empty();
    }

    /** Returns every step's sentence, in order. A method may override this to be quicker than step by step. */
    default List<String> sentences(Progress progress) {
        List<String> sentences = new ArrayList<>();
        for (int position = 0; position <= last(); position++) {
            progress.report((double) position / (last() + 1));
            sentences.add(step(position).sentence().text());
        }
        return sentences;
    }

    /** Returns the step at a position, if something is chosen there. */
    default Optional<Decision> decision(int position) {
        return step(position) instanceof Decision decision ? Optional.of(decision) : Optional.empty();
    }

    default Construction kept() {
        return constructions().stream()
                .filter(construction -> construction.result().equals(result()))
                .findFirst()
                .orElseThrow();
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
}
