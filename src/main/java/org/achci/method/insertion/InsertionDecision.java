package org.achci.method.insertion;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Placement;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Run;
import org.achci.solve.Step;

/**
 * One insertion of a {@link Run}, for any method that inserts a node at each step. The method adds its sentence, its
 * table and its verdict on a guess.
 */
public abstract class InsertionDecision implements Decision {
    private final Run run;
    private final int index;

    protected InsertionDecision(Run run, int index) {
        this.run = run;
        this.index = index;
    }

    /** Returns the marks that show a ready node's options, such as its valid segment and a bar for each edge. */
    protected abstract List<Mark> edgeMarks(Step step, int node, Instance drawn);

    /** Judges a guess whose node is ready. */
    protected abstract Answer judge(Step step, Guess guess);

    /** Returns what is drawn beside the chosen triangle. */
    protected abstract List<Mark> moreMarks(Step step, Instance drawn);

    /** The solver's step takes O(n) time to rebuild, so it is made only when it is needed. */
    protected final Step step() {
        return run.step(index);
    }

    protected final Instance instance() {
        return run.instance();
    }

    protected final Insertion chosen() {
        return run.insertions().get(index);
    }

    protected final String label(int node) {
        return instance().label(node);
    }

    @Override
    public final String title() {
        return "Insert " + (chosen().node() == instance().depot() ? "the depot" : label(chosen().node()));
    }

    @Override
    public final Placement placement() {
        return Placement.of(chosen());
    }

    @Override
    public final boolean waited() {
        return run.waits(chosen().node());
    }

    @Override
    public final Optional<Arc> forcedBy() {
        Step step = step();
        int node = chosen().node();
        return step.forbidden(chosen())
                .map(cheaper -> step.bound(node).orElseThrow())
                .map(bound -> step.backwards() ? new Arc(node, bound) : new Arc(bound, node));
    }

    @Override
    public final Optional<String> costSoFar(boolean taken) {
        return Optional.of("subtour costs " + Numbers.grouped(run.costAfter(taken ? index + 1 : index)));
    }

    @Override
    public final List<Panel> panels(double phase, Instance drawn) {
        Step step = step();
        Picture picture = options(step, chosen().node(), drawn)
                .with(triangle(step, Mark.Triangle.Kind.CHOSEN, chosen()))
                .with(moreMarks(step, drawn));
        return List.of(Panel.of(
                picture.inserting(chosen().node(), new Animation(phase)).naming(sentence())));
    }

    protected static Mark.Triangle triangle(Step step, Mark.Triangle.Kind kind, Insertion insertion) {
        return new Mark.Triangle(kind, insertion, step.walk().placeOf(insertion.from()));
    }

    /** Draws a node outside the subtour with its options, or with the node that it waits for. */
    protected final Picture options(Step step, int node, Instance drawn) {
        return before(step, drawn)
                .with(Mark.Named.goingIn(drawn, node))
                .with(bound(step, node, drawn).stream().toList())
                .with(step.ready(node) ? edgeMarks(step, node, drawn) : List.of());
    }

    /** Names the node at which a node's valid segment is cut off, or else the one that it waits for. */
    static Optional<Mark.Named> bound(Step step, int node, Instance drawn) {
        IntStream bounds = step.ready(node) ? step.bound(node).stream() : step.waitsFor(node);
        return bounds.mapToObj(bound -> Mark.Named.bound(drawn, bound, step.prerequisiteRole()))
                .findFirst();
    }

    /** Draws the subtour before a step. */
    static Picture before(Step step, Instance drawn) {
        return Picture.ofSubtour(drawn, step.walk(), step.backwards());
    }
}
