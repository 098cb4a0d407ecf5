package org.achci.method.achci;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/**
 * The pictures of one insertion: what the method does, and what another node could do.
 *
 * @param instance where the nodes are drawn: the step's own, or a newer one while a drag is being solved
 */
public record InsertionPicture(Step step, Instance instance) {

    /** The method's own choice. */
    public Picture chosen(Animation animation) {
        int node = step.chosen().node();
        return options(node)
                .with(placed(Mark.Triangle.Kind.CHOSEN, step.chosen()))
                .with(reach())
                .inserting(node, animation);
    }

    /** What some other node outside the subtour could do. */
    public Picture whatIf(int node) {
        Picture picture = options(node).naming(new InsertionWords(step).whatIf(node));
        return step.ready(node) ? picture.with(placed(Mark.Triangle.Kind.WHAT_IF, step.best(node))) : picture;
    }

    /** A node outside the subtour with its valid segment and its scores, or with the node that it waits for. */
    Picture options(int node) {
        List<Mark> marks = new ArrayList<>(List.of(Mark.Named.goingIn(instance, node)));
        IntStream bounds = step.ready(node)
                ? step.bound(node).stream()
                : step.waitsFor(node).limit(1);
        String role = new InsertionWords(step).prerequisiteRole();
        bounds.forEach(bound -> marks.add(Mark.Named.bound(instance, bound, role)));
        if (step.ready(node)) {
            marks.add(scores(step.best(node)));
            // Without constraints every edge is valid, so the band would add no information.
            if (instance.precedence().arcCount() > 0) {
                int edges = step.walk().size() - 1;
                int valid = step.validSegment(node).size() - 1;
                int first = step.backwards() ? 0 : edges - valid;
                marks.add(new Mark.ValidSegment(first, first + valid));
            }
        }
        return before().with(marks);
    }

    private List<Mark> placed(Mark.Triangle.Kind kind, Insertion best) {
        List<Mark> marks = new ArrayList<>(List.of(triangle(kind, best)));
        step.forbidden(best).ifPresent(cheaper -> {
            Mark.Triangle forbidden = triangle(Mark.Triangle.Kind.FORBIDDEN, cheaper);
            String remark = "forbidden, though " + Numbers.grouped(best.detour() - cheaper.detour()) + " shorter";
            marks.addAll(List.of(forbidden, new Mark.Remark(forbidden, remark)));
        });
        return marks;
    }

    /** The two-stage rule has no ellipses, because a node may have a low ratio on an edge that it does not take. */
    public static boolean hasReach(Rule rule) {
        return rule != Rule.TWO_STAGE;
    }

    /** The places at which a node would score as the chosen one does form an ellipse round each edge. */
    private List<Mark> reach() {
        Rule rule = step.rule();
        Insertion chosen = step.chosen();
        IntFunction<Mark.Reach.Oval> oval = edge -> {
            Insertion on = step.price(chosen.node(), edge);
            double via = rule.picksEdgeByRatio() ? chosen.ratio() * on.edge() : chosen.detour() + on.edge();
            return new Mark.Reach.Oval(on.from(), on.to(), via, on.equals(chosen));
        };
        // The depot goes into an open path's ring as two nodes, its start and its end, and so has no one place.
        boolean applies = hasReach(rule) && !(step.placesDepot() && instance.open());
        return applies
                ? Mark.Reach.of(
                        instance,
                        () -> IntStream.range(0, step.walk().size() - 1)
                                .mapToObj(oval)
                                .toList())
                : List.of();
    }

    private Mark.Scores scores(Insertion best) {
        InsertionWords words = new InsertionWords(step);
        Sentence node = Sentence.name(instance, best.node());
        Sentence title =
                format("Bars: {}s for {}. Lowest valid: {}", words.edgeScoreName(), node, words.edgeScore(best));
        return new Mark.Scores(title, step.rule().picksEdgeByRatio(), edge -> {
            Insertion insertion = step.price(best.node(), edge);
            boolean noCost = insertion.in() == Matrix.FORBIDDEN || insertion.out() == Matrix.FORBIDDEN;
            return noCost ? Double.NaN : step.rule().edgeScore(insertion);
        });
    }

    private Mark.Triangle triangle(Mark.Triangle.Kind kind, Insertion insertion) {
        return new Mark.Triangle(kind, insertion, step.walk().placeOf(insertion.from()));
    }

    /** The subtour before this step. While the depot goes in, every other node outside waits for it. */
    Picture before() {
        return Picture.ofSubtour(instance, step.walk(), step.backwards())
                .alsoWaiting(node -> step.placesDepot() && !step.ready(node));
    }
}
