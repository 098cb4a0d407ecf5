package org.achci.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.story.InsertionWords;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.solve.Insertion;
import org.achci.solve.Step;

/**
 * The pictures of one insertion: what the method does, what another node could do, and what a learner guesses.
 *
 * @param instance where the nodes are drawn: the step's own, or a newer one while a drag is being solved
 */
public record InsertionPicture(Step step, Instance instance) {
    /** Stands for a node or an edge that has not been picked. */
    public static final int NONE = -1;

    /** The method's own choice, with the nodes that its sentence names. */
    public Picture chosen(Sentence sentence, Animation animation) {
        Picture before = before();
        int node = step.chosen().node();
        boolean arrived = animation.phase() >= 1;
        return new Picture(
                        instance,
                        step.walk(),
                        each -> arrived && (each == node || each == instance.end())
                                ? Presence.INSERTED
                                : before.presence().apply(each),
                        placed(Mark.Triangle.Kind.CHOSEN, step.chosen()),
                        animation)
                .with(named(node, sentence));
    }

    /** What some other node outside the subtour could do. */
    public Picture whatIf(int node) {
        Picture picture = before().with(named(node, new InsertionWords(step).whatIf(node)));
        return step.ready(node) ? picture.with(placed(Mark.Triangle.Kind.WHAT_IF, step.best(node))) : picture;
    }

    /** Just what a learner has picked so far. Nothing in it gives the answer away. */
    public Picture question(int node, int edge) {
        if (node == NONE) {
            return before();
        }
        Picture picture = before().with(new Mark.Named(node, Mark.Named.Part.GOING_IN, instance.label(node)));
        return edge == NONE ? picture : picture.with(guess(Mark.Triangle.Kind.GUESS, node, edge));
    }

    /** The marks that put a wrong guess beside the right answer. */
    public List<Mark> wrongGuess(int node, int edge) {
        List<Mark> marks = guess(Mark.Triangle.Kind.WRONG_GUESS, node, edge);
        marks.add(mentioned(node));
        marks.add(new Mark.Remark(triangle(Mark.Triangle.Kind.WRONG_GUESS, step.price(node, edge)), "your guess"));
        return marks;
    }

    private List<Mark> guess(Mark.Triangle.Kind kind, int node, int edge) {
        Insertion insertion = step.price(node, edge);
        return new ArrayList<>(
                List.of(triangle(kind, insertion), mentioned(insertion.from()), mentioned(insertion.to())));
    }

    private List<Mark> placed(Mark.Triangle.Kind kind, Insertion best) {
        List<Mark> marks = new ArrayList<>(List.of(triangle(kind, best), scores(best)));
        // Without constraints every edge is always valid, and a band would say nothing.
        if (instance.precedence().arcCount() > 0) {
            int edges = step.walk().size() - 1;
            int valid = step.validSegment(best.node()).size() - 1;
            marks.add(step.backwards() ? new Mark.ValidSegment(0, valid) : new Mark.ValidSegment(edges - valid, edges));
        }
        step.forbidden(best).ifPresent(cheaper -> {
            Mark.Triangle forbidden = triangle(Mark.Triangle.Kind.FORBIDDEN, cheaper);
            marks.add(forbidden);
            marks.add(new Mark.Remark(
                    forbidden, "forbidden, though " + Numbers.grouped(best.detour() - cheaper.detour()) + " shorter"));
        });
        return marks;
    }

    private Mark.Scores scores(Insertion best) {
        InsertionWords words = new InsertionWords(step);
        Sentence title = Sentence.of("Bars: " + words.edgeScoreName() + "s for ")
                .then(Sentence.name(instance, best.node()))
                .then(". Lowest valid: ")
                .then(words.edgeScore(best));
        return new Mark.Scores(title, step.rule().picksEdgeByRatio(), edge -> {
            Insertion insertion = step.price(best.node(), edge);
            return insertion.in() == Matrix.FORBIDDEN || insertion.out() == Matrix.FORBIDDEN
                    ? Double.NaN
                    : step.rule().edgeScore(insertion);
        });
    }

    private List<Mark> named(int node, Sentence sentence) {
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Named(node, Mark.Named.Part.GOING_IN, instance.label(node))));
        IntStream bounds = step.ready(node)
                ? step.bound(node).stream()
                : step.waitsFor(node).limit(1);
        String role = step.backwards() ? "child " : "parent ";
        bounds.forEach(bound -> marks.add(new Mark.Named(bound, Mark.Named.Part.BOUND, role + instance.label(bound))));
        sentence.named().forEach(each -> marks.add(mentioned(each)));
        return marks;
    }

    private Mark mentioned(int node) {
        return new Mark.Named(node, Mark.Named.Part.MENTIONED, instance.label(node));
    }

    private Mark.Triangle triangle(Mark.Triangle.Kind kind, Insertion insertion) {
        return new Mark.Triangle(kind, insertion, step.walk().placeOf(insertion.from()));
    }

    private Picture before() {
        return Picture.ofSubtour(instance, step.walk(), step.backwards());
    }
}
