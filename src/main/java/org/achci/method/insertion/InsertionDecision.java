package org.achci.method.insertion;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Rounding;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.TieBreak;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Score;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/**
 * One insertion of an {@link InsertionRun}. A method adds its sentence, its table and its nodes' scores. If it picks edges
 * by anything but the least detour in the valid segment, it overrides {@link #added} too.
 */
public abstract class InsertionDecision implements Decision {
    private final InsertionRun run;
    private final int index;

    protected InsertionDecision(InsertionRun run, int index) {
        this.run = run;
        this.index = index;
    }

    public final Instance instance() {
        return run.instance();
    }

    public final Insertion chosen() {
        return run.insertions().get(index);
    }

    /** Rebuilds the subtour before this step, in O(n) time. */
    public final PartialTour subtour() {
        return run.after(index);
    }

    /** Returns what the chosen node would add on each edge. It is infinite where the node may not go. */
    protected double[] added() {
        PartialTour subtour = subtour();
        int node = chosen().node();
        double[] added = new double[subtour.walk().size() - 1];
        Arrays.fill(added, Double.POSITIVE_INFINITY);
        subtour.validSegment(node)
                .forEach(edge -> added[edge] = subtour.price(node, edge).detour());
        return added;
    }

    /** Says what {@link #added} is, before a figure in a verdict. */
    protected String whatAdds() {
        return "it adds";
    }

    /** Says what {@link #added} is, above its bars. */
    protected Sentence barsTitle() {
        return format("Bars: what {} adds on each edge", name(chosen().node()));
    }

    @Override
    public final Placement choice() {
        return Placement.Insert.of(chosen());
    }

    @Override
    public final boolean waited() {
        return instance().precedence().parentCount(chosen().node()) > 0;
    }

    @Override
    public final Optional<Arc> forcedBy() {
        PartialTour subtour = subtour();
        int node = chosen().node();
        return subtour.bound(node).stream()
                .filter(parent -> IntStream.range(0, subtour.edgeFrom(parent))
                        .mapToObj(edge -> subtour.price(node, edge))
                        .filter(other -> other.in() != Matrix.FORBIDDEN && other.out() != Matrix.FORBIDDEN)
                        .anyMatch(other -> Rounding.below(Rounding.detour(other), Rounding.detour(chosen()))))
                .mapToObj(parent -> new Arc(parent, node))
                .findFirst();
    }

    @Override
    public String title() {
        return "Insert " + instance().label(chosen().node());
    }

    @Override
    public final Optional<String> costSoFar(boolean taken) {
        return Optional.of("subtour costs " + Numbers.grouped(subtour().cost() + (taken ? chosen().detour() : 0)));
    }

    @Override
    public final Optional<Score> edgeScore(int node, int from) {
        return Optional.of(edgeScores().get(subtour().edgeFrom(from)))
                .filter(score -> node == chosen().node() && Double.isFinite(score.value()));
    }

    @Override
    public final List<Panel> panels(double phase, Instance drawn) {
        Mark triangle =
                new Mark.Triangle(Mark.Triangle.Kind.CHOSEN, chosen(), subtour().edgeFrom(chosen().from()));
        Picture picture = options(drawn).with(triangle).with(moreMarks());
        return List.of(Panel.of(
                picture.inserting(chosen().node(), new Animation(phase)).naming(sentence())));
    }

    /** What the method draws beside the chosen triangle, if anything. */
    protected List<Mark> moreMarks() {
        return List.of();
    }

    /** The chosen node, with the edges that are open to it and what it would add on each. */
    final Picture options(Instance drawn) {
        PartialTour subtour = subtour();
        int node = chosen().node();
        double[] added = added();
        Mark bars =
                new Mark.Scores(barsTitle(), false, edge -> Double.isFinite(added[edge]) ? added[edge] : Double.NaN);
        List<Mark> marks = new ArrayList<>(List.of(bars, Mark.Named.goingIn(drawn, node)));
        subtour.bound(node).ifPresent(parent -> marks.add(Mark.Named.bound(drawn, parent, "parent")));
        IntStream valid = IntStream.range(0, added.length).filter(edge -> Double.isFinite(added[edge]));
        marks.addAll(Mark.ValidSegment.over(Tour.of(valid).asSet()));
        return Picture.ofSubtour(drawn, subtour.walk(), false).with(marks);
    }

    /** Tells of the other edges that would add as little as the chosen one, if there are any. */
    protected final Sentence edgeTie() {
        PartialTour subtour = subtour();
        double[] exact = added();
        List<Score> scores = edgeScores();
        int chosen = subtour.edgeFrom(chosen().from());
        List<Integer> rivals = IntStream.range(0, exact.length)
                .filter(edge -> edge != chosen && scores.get(edge).ties(scores.get(chosen)))
                .boxed()
                .toList();
        Sentence starts = Sentence.names(instance(), rivals.stream().mapToInt(subtour.walk()::node));
        return TieBreak.tell(
                format(rivals.size() == 1 ? "the edge after {}" : "the edges after {}", starts),
                rivals.stream().map(edge -> TieBreak.SUBTOUR_ORDER.between(exact[edge], exact[chosen])));
    }

    /** Returns {@link #added} as scores, with 0 for what is only rounding error beside the costs of the two new edges. */
    final List<Score> edgeScores() {
        PartialTour subtour = subtour();
        double[] added = added();
        return IntStream.range(0, added.length)
                .mapToObj(edge -> {
                    double via = subtour.price(chosen().node(), edge).via();
                    return new Score("added cost", Rounding.ties(via + added[edge], via) ? 0 : added[edge], false);
                })
                .toList();
    }

    /** Says where an insertion goes, as in "between A and B". */
    protected final Sentence between(Insertion insertion) {
        return insertion.from() == insertion.to()
                ? Sentence.of("after the depot")
                : format("between {} and {}", name(insertion.from()), name(insertion.to()));
    }

    protected final Sentence name(int node) {
        return Sentence.name(instance(), node);
    }
}
