package org.achci.method.achci;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.achci.figure.story.Rounding;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Candidates.Column;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Step;

/** One insertion of ACHCI. */
final class AchciDecision extends AchciStep implements Decision {
    private static final List<Column> COLUMNS = List.of(
            new Column("Node", 76, false),
            new Column("Best edge", 150, false),
            new Column("Ratio", 66, true),
            new Column("Detour", 72, true));

    AchciDecision(AchciWalkthrough run, int position) {
        super(run, position);
    }

    @Override
    public Placement choice() {
        return Placement.Insert.of(timeline.insertion(position).orElseThrow());
    }

    /** A node waits unless it is among those that the hull is taken of. When building backwards, those are children. */
    @Override
    public boolean waited() {
        return !timeline.trace().startsHull(choice().node());
    }

    @Override
    public Optional<Arc> forcedBy() {
        Step step = step();
        int node = step.chosen().node();
        return step.forbidden(step.chosen())
                .map(cheaper -> step.bound(node).orElseThrow())
                .map(bound -> step.backwards() ? new Arc(node, bound) : new Arc(bound, node));
    }

    @Override
    public Optional<Score> nodeScore(int node) {
        Step step = step();
        if (!step.ready(node)) {
            return Optional.empty();
        }
        Score score = Scores.ofNode(step.rule(), step.best(node));
        return Optional.of(new Score("best " + score.name(), score.value(), score.isRatio()));
    }

    @Override
    public Optional<Score> edgeScore(int node, int from) {
        Step step = step();
        return step.ready(node)
                ? Optional.of(
                        Scores.ofEdge(step.rule(), step.price(node, step.walk().placeOf(from))))
                : Optional.empty();
    }

    @Override
    public Optional<Question> question() {
        return timeline.placesDepot(position)
                ? Optional.empty()
                : Optional.of(new InsertionQuestion(timeline, position));
    }

    @Override
    public Optional<StepOverlay> whatIf(int node, Instance drawn) {
        return timeline.step(position)
                .filter(step -> step.isOutside(node) && node != step.chosen().node())
                .map(step -> new StepOverlay(
                        "What if " + drawn.label(node) + " went in?",
                        new InsertionWords(step).whatIf(node),
                        new InsertionPicture(step, drawn).whatIf(node)));
    }

    /** The ready nodes by rank, and then the waiting ones. */
    @Override
    public Candidates candidates(Progress progress) {
        Step step = step();
        List<Insertion> ready = step.ranking(progress);
        int[] waiting = step.outside().filter(node -> !step.ready(node)).toArray();
        IntFunction<Candidates.Row> row =
                at -> at < ready.size() ? ready(ready.get(at)) : waiting(step, waiting[at - ready.size()]);
        return new Candidates(COLUMNS, Candidates.onDemand(ready.size() + waiting.length, row), true);
    }

    private Candidates.Row ready(Insertion best) {
        String edge = best.from() == best.to()
                ? "beside " + label(best.from())
                : Sentence.arrow(instance(), best.from(), best.to());
        String ratio = Numbers.ratio(best.ratio());
        return Candidates.Row.of(
                best.node(), false, label(best.node()), edge, ratio, Numbers.grouped(Rounding.detour(best)));
    }

    private Candidates.Row waiting(Step step, int node) {
        String reason = new InsertionWords(step).waiting(node).text();
        return Candidates.Row.of(node, true, label(node), reason, "", "");
    }

    private String label(int node) {
        return instance().label(node);
    }

    /** The solver's step takes O(n) time to rebuild, so it is made only when it is needed. */
    private Step step() {
        return timeline.step(position).orElseThrow();
    }
}
