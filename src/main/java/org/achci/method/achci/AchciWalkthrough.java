package org.achci.method.achci;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.scene.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Aside;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepChart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Role;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/** ACHCI's run: the hull, each direction with its insertions, and the choice. */
public record AchciWalkthrough(Timeline timeline) implements Walkthrough {
    public static AchciWalkthrough of(Instance instance, Method variant, Progress progress) {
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
        return Narrator.eightSteps(timeline.trace().method());
    }

    @Override
    public Set<Integer> lit(int position) {
        return timeline.paperSteps(position);
    }

    @Override
    public String title(int position) {
        return new Narrator(timeline).title(position);
    }

    @Override
    public Sentence sentence(int position) {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return new Narrator(timeline).costSoFar(position, taken);
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        return position == last()
                ? Construction.panelsOf(this, drawn, drawn.size())
                : List.of(Panel.of(new StepPicture(timeline, drawn).at(position, phase)));
    }

    @Override
    public List<Integer> focus(int position) {
        return timeline.insertion(position)
                .map(each -> List.of(each.node(), each.from(), each.to()))
                .orElse(List.of());
    }

    /** The ready nodes by rank, and then the waiting ones. */
    @Override
    public Candidates candidates(int position, Progress progress) {
        Step step = timeline.step(position).orElseThrow();
        List<Insertion> ready = step.ranking(progress);
        int[] waiting = step.outside().filter(node -> !step.ready(node)).toArray();
        return new Candidates(
                List.of(
                        new Candidates.Column("Node", 76, false),
                        new Candidates.Column("Best edge", 150, false),
                        new Candidates.Column("Ratio", 66, true),
                        new Candidates.Column("Detour", 72, true)),
                Candidates.onDemand(
                        ready.size() + waiting.length,
                        row -> row < ready.size() ? ready(ready.get(row)) : waiting(step, waiting[row - ready.size()])),
                true);
    }

    private Candidates.Row ready(Insertion best) {
        return new Candidates.Row(
                best.node(),
                false,
                List.of(
                        instance().label(best.node()),
                        instance().label(best.from()) + " → " + instance().label(best.to()),
                        Numbers.ratio(best.ratio()),
                        Numbers.grouped(best.detour())));
    }

    private Candidates.Row waiting(Step step, int node) {
        return new Candidates.Row(
                node,
                true,
                List.of(
                        instance().label(node),
                        new InsertionWords(step).waiting(node).text(),
                        "",
                        ""));
    }

    /** The score by which each node of the kept direction won its step. */
    @Override
    public StepChart chart() {
        Trace trace = timeline.trace();
        Rule rule = trace.method().rule();
        List<Insertion> insertions = trace.chosen().insertions();
        int first = timeline.start(trace.chosen().direction()) + 1;
        String quantity = rule.picksNodeByRatio() ? "ratio" : "detour";
        return new StepChart(
                "Insertion " + quantity + "s",
                Narrator.directionWords(trace.method(), trace.chosen().direction()),
                quantity,
                rule.picksNodeByRatio() ? 1 : 0,
                trace.method().backwards() ? Role.PARENT : Role.CHILD,
                IntStream.range(0, insertions.size())
                        .mapToObj(index -> new StepChart.Bar(
                                first + index,
                                rule.nodeScore(insertions.get(index)),
                                !trace.startsHull(insertions.get(index).node())))
                        .toList());
    }

    @Override
    public List<Construction> constructions() {
        Method variant = timeline.trace().method();
        return Stream.of(Direction.values())
                .map(timeline.trace()::run)
                .map(run -> new Construction(
                        Sentence.capitalised(Narrator.directionWords(variant, run.direction())),
                        new Result(run.tour(), run.cost()),
                        variant.backwards(),
                        missing -> run.walkAfter(Math.max(0, run.insertions().size() - missing))))
                .toList();
    }

    @Override
    public Optional<Question> question(int position) {
        return timeline.insertion(position)
                .filter(insertion -> !timeline.placesDepot(position))
                .map(insertion -> new InsertionQuestion(timeline, position));
    }

    @Override
    public Optional<Aside> whatIf(int position, int node, Instance drawn) {
        return timeline.step(position)
                .filter(step -> step.isOutside(node) && node != step.chosen().node())
                .map(step -> new Aside(
                        "What if " + drawn.label(node) + " went in?",
                        new InsertionWords(step).whatIf(node),
                        new InsertionPicture(step, drawn).whatIf(node)));
    }

    @Override
    public List<Term> terms(int position) {
        return new Narrator(timeline).terms(position);
    }

    @Override
    public List<Section> sections() {
        Method variant = timeline.trace().method();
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
        return timeline.constrainedPositions(progress);
    }

    @Override
    public int nextChild(int position) {
        return timeline.nextChild(position);
    }
}
