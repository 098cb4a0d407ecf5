package org.achci.method.achci;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.CostPart;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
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

    @Override
    public NarratedStep step(int position) {
        return timeline.stage(position) == Timeline.Stage.INSERTION
                ? new AchciDecision(this, position)
                : new AchciStep(this, position);
    }

    @Override
    public List<String> sentences(Progress progress) {
        return new Narrator(timeline).sentences(progress);
    }

    @Override
    public List<Construction> constructions() {
        Variant variant = timeline.trace().variant();
        return Stream.of(Direction.values())
                .map(timeline.trace()::run)
                .map(run -> new Construction(
                        Optional.of(run.direction()),
                        Optional.of(new Construction.Corners(
                                Timeline.HULL, timeline.trace().hull())),
                        new Result(run.tour(), run.cost()),
                        variant.backwards(),
                        Tour.of(run.insertions().stream()
                                .mapToInt(Insertion::node)
                                .filter(node -> node != instance().depot())),
                        timeline.start(run.direction()) + run.insertions().size(),
                        missing -> run.walkAfter(Math.max(0, run.insertions().size() - missing))))
                .toList();
    }

    @Override
    public List<CostPart> costParts() {
        Run kept = timeline.trace().chosen();
        double length = ForcedDetours.hullLength(timeline.trace(), kept);
        return Stream.concat(
                        Stream.of(CostPart.hull(kept.walkAfter(0), length, Timeline.HULL)),
                        CostPart.detours(kept.insertions(), timeline.start(kept.direction()) + 1))
                .toList();
    }

    @Override
    public List<Section> sections() {
        Variant variant = timeline.trace().variant();
        int first = timeline.start(Direction.CCW);
        int second = timeline.start(Direction.CW);
        return List.of(
                new Section("hull", 0, first - 1),
                new Section(Narrator.directionWords(variant, Direction.CCW), first, second - 1),
                new Section(Narrator.directionWords(variant, Direction.CW), second, last() - 1),
                new Section("choose", last(), last()));
    }

    @Override
    public BitSet constrainedPositions(Progress progress) {
        BitSet positions = new BitSet();
        for (Direction direction : Direction.values()) {
            Progress half = direction == Direction.CCW ? progress.part(0, 0.5) : progress.part(0.5, 1);
            BitSet insertions = timeline.trace().run(direction).constrainedInsertions(half);
            insertions.stream().forEach(index -> positions.set(timeline.start(direction) + 1 + index));
        }
        return positions;
    }

    @Override
    public Optional<CostBreakdown> why(Construction tour, Progress progress) {
        return tour.direction().map(direction -> ForcedDetours.of(timeline, direction, progress));
    }
}
