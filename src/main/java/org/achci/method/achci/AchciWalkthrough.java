package org.achci.method.achci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.PlainStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Run;
import org.achci.solve.Variant;

/** ACHCI's run: the hull, each direction with its insertions, and the choice. */
public record AchciWalkthrough(Timeline timeline) implements Walkthrough {

    public static AchciWalkthrough of(Instance instance, Variant variant, Progress progress) {
        return new AchciWalkthrough(new Timeline(Achci.solve(instance, variant, progress)));
    }

    @Override
    public Instance instance() {
        return timeline.trace().instance();
    }

    @Override
    public Result result() {
        return timeline.trace().result();
    }

    @Override
    public int last() {
        return timeline.last();
    }

    @Override
    public List<String> outline() {
        return Narrator.outline(timeline.trace().variant());
    }

    /** NN is among the first terms, since the status line names it. */
    @Override
    public NarratedStep step(int position) {
        List<Term> opening = instance().precedence().arcCount() > 0
                ? List.of(Term.PARENT, Term.ACHCI, Term.NN)
                : List.of(Term.ACHCI, Term.NN);
        return switch (timeline.stage(position)) {
            case PROBLEM ->
                PlainStep.of("The problem", sentence(position), PlainStep.NO_LINE, (phase, drawn) -> Picture.of(drawn))
                        .withTerms(opening);
            case HULL ->
                PlainStep.of("The hull", sentence(position), 1, new HullPictures(timeline)::hull)
                        .withTerms(List.of(Term.HULL));
            case DIRECTION -> direction(position);
            case INSERTION -> new AchciDecision(this, position);
            case CHOICE ->
                new PlainStep(
                        "The choice",
                        sentence(position),
                        6,
                        List.of(),
                        Optional.empty(),
                        (phase, drawn) -> Construction.panelsOf(this, drawn, drawn.size()));
        };
    }

    private NarratedStep direction(int position) {
        boolean first = timeline.direction(position) == Direction.CCW;
        return PlainStep.of(
                        first ? "A direction" : "The other direction",
                        sentence(position),
                        first ? 2 : 5,
                        (phase, drawn) -> new HullPictures(timeline).direction(position, drawn))
                .withTerms(first ? List.of(Term.SUBTOUR) : List.of())
                .withCost(Optional.of("subtour costs "
                        + Numbers.grouped(timeline.run(position).costAfter(0))));
    }

    private Sentence sentence(int position) {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public List<String> sentences(Progress progress) {
        return new Narrator(timeline).sentences(progress);
    }

    @Override
    public List<Construction> constructions() {
        return Stream.of(Direction.values())
                .map(way -> Construction.of(timeline.trace().run(way), timeline.start(way), Optional.of(way)))
                .toList();
    }

    @Override
    public List<CostPart> costParts() {
        Run kept = timeline.trace().chosen();

        return Stream.concat(
                        Stream.of(CostPart.hull(kept.walkAfter(0), kept.costAfter(0), Timeline.HULL)),
                        CostPart.detours(
                                kept.insertions(),
                                timeline.start(timeline.trace().keptDirection()) + 1))
                .toList();
    }

    @Override
    public List<Section> sections() {
        boolean backwards = timeline.trace().variant().backwards();
        int first = timeline.start(Direction.CCW);
        int second = timeline.start(Direction.CW);
        return List.of(
                new Section("hull", 0, first - 1),
                new Section(Construction.words(Direction.CCW, backwards), first, second - 1),
                new Section(Construction.words(Direction.CW, backwards), second, last() - 1),
                new Section("choose", last(), last()));
    }

    @Override
    public BitSet constrainedPositions(Progress progress) {
        BitSet positions = new BitSet();
        for (Direction direction : Direction.values()) {
            Progress half = progress.share(direction == Direction.CCW ? 0 : 1, 2);
            timeline.trace()
                    .run(direction)
                    .constrainedInsertions(half)
                    .forEach(index -> positions.set(timeline.start(direction) + 1 + index));
        }
        return positions;
    }

    @Override
    public Optional<CostBreakdown> why(Construction tour, Progress progress) {
        return tour.direction().map(direction -> why(direction, progress));
    }

    private CostBreakdown why(Direction direction, Progress progress) {
        Run run = timeline.trace().run(direction);
        double[] forced = run.forcedDetours(progress);
        IntUnaryOperator bound = run.bounds();
        List<CostBreakdown.Detour> detours = new ArrayList<>();
        for (Insertion insertion : run.insertions()) {
            int index = detours.size();
            int position = timeline.start(direction) + 1 + index;
            int node = insertion.node();
            detours.add(new CostBreakdown.Detour(
                    position, node, bound.applyAsInt(node), Rounding.detour(insertion), forced[index]));
        }
        return new CostBreakdown(
                instance(), timeline.trace().hull(), run.costAfter(0), run.cost(), run.backwards(), detours);
    }
}
