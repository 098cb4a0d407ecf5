package org.achci.method.achci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Aside;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Candidates.Column;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.figure.walkthrough.StepChart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Role;
import org.achci.problem.Tour;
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
    private static final List<Column> COLUMNS = List.of(
            new Column("Node", 76, false),
            new Column("Best edge", 150, false),
            new Column("Ratio", 66, true),
            new Column("Detour", 72, true));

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
        boolean first = timeline.direction(position) == Direction.CCW;
        Set<Integer> inserting = timeline.placesDepot(position) ? Set.of(2) : Set.of(3, 4);
        return switch (timeline.stage(position)) {
            case PROBLEM -> Set.of();
            case HULL -> Set.of(1);
            case DIRECTION -> Set.of(first ? 2 : 6);
            case INSERTION -> !first ? Set.of(7) : timeline.completes(position) ? Set.of(5) : inserting;
            case CHOICE -> Set.of(8);
        };
    }

    @Override
    public String title(int position) {
        return switch (timeline.stage(position)) {
            case PROBLEM -> "The problem";
            case HULL -> "The hull";
            case DIRECTION -> timeline.direction(position) == Direction.CCW ? "A direction" : "The other direction";
            case INSERTION ->
                timeline.placesDepot(position)
                        ? "Insert the depot"
                        : "Insert " + label(focus(position).get(0));
            case CHOICE -> "The choice";
        };
    }

    @Override
    public Sentence sentence(int position) {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        if (position < timeline.start(Direction.CCW) || position >= last()) {
            return Optional.empty();
        }
        Tour subtour = timeline.run(position).walkAfter(Math.max(0, timeline.inserted(position) - (taken ? 0 : 1)));
        return Optional.of("subtour costs " + Numbers.grouped(instance().length(subtour)));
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
        IntFunction<Candidates.Row> row =
                at -> at < ready.size() ? ready(ready.get(at)) : waiting(step, waiting[at - ready.size()]);
        return new Candidates(COLUMNS, Candidates.onDemand(ready.size() + waiting.length, row), true);
    }

    private Candidates.Row ready(Insertion best) {
        String edge = Sentence.arrow(instance(), best.from(), best.to());
        String ratio = Numbers.ratio(best.ratio());
        return Candidates.Row.of(best.node(), false, label(best.node()), edge, ratio, Numbers.grouped(best.detour()));
    }

    private Candidates.Row waiting(Step step, int node) {
        String reason = new InsertionWords(step).waiting(node).text();
        return Candidates.Row.of(node, true, label(node), reason, "", "");
    }

    private String label(int node) {
        return instance().label(node);
    }

    /** The score by which each node of the kept direction won its step. */
    @Override
    public StepChart chart() {
        Trace trace = timeline.trace();
        Rule rule = trace.method().rule();
        Direction direction = trace.chosen().direction();
        List<StepChart.Bar> bars = new ArrayList<>();
        for (Insertion insertion : trace.chosen().insertions()) {
            int position = timeline.start(direction) + 1 + bars.size();
            bars.add(new StepChart.Bar(position, rule.nodeScore(insertion), waited(position)));
        }
        String quantity = rule.picksNodeByRatio() ? "ratio" : "detour";
        String remark = Narrator.directionWords(trace.method(), direction);
        Role waiting = trace.method().backwards() ? Role.PARENT : Role.CHILD;
        return new StepChart(
                "Insertion " + quantity + "s", remark, quantity, rule.picksNodeByRatio() ? 1 : 0, waiting, bars);
    }

    @Override
    public List<Construction> constructions() {
        Method variant = timeline.trace().method();
        return Stream.of(Direction.values())
                .map(timeline.trace()::run)
                .map(run -> new Construction(
                        Optional.of(run.direction()),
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
    public Optional<Score> score(int position, int node, OptionalInt after) {
        return timeline.step(position).filter(step -> step.ready(node)).map(step -> {
            Insertion insertion =
                    after.isPresent() ? step.price(node, step.walk().placeOf(after.getAsInt())) : step.best(node);
            boolean byRatio = after.isPresent()
                    ? step.rule().picksEdgeByRatio()
                    : step.rule().picksNodeByRatio();
            String name = (after.isPresent() ? "" : "best ") + (byRatio ? "ratio" : "detour");
            return new Score(name, byRatio ? insertion.ratio() : insertion.detour(), byRatio);
        });
    }

    @Override
    public Optional<Question> question(int position) {
        boolean asked = timeline.insertion(position).isPresent() && !timeline.placesDepot(position);
        return asked ? Optional.of(new InsertionQuestion(timeline, position)) : Optional.empty();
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

    /** NN is among the first terms, since the status line names it. */
    @Override
    public List<Term> terms(int position) {
        boolean constrained = instance().precedence().arcCount() > 0;
        int firstSubtour = timeline.start(Direction.CCW);
        if (position == 0) {
            return constrained ? List.of(Term.PARENT, Term.ACHCI, Term.NN) : List.of(Term.ACHCI, Term.NN);
        }
        if (position <= firstSubtour) {
            return List.of(position == firstSubtour ? Term.SUBTOUR : Term.HULL);
        }
        List<Term> terms = new ArrayList<>();
        if (position == firstSubtour + 1 && !focus(position).isEmpty()) {
            terms.add(timeline.trace().method().rule().picksEdgeByRatio() ? Term.RATIO : Term.DETOUR);
        }
        if (constrained && position < last() && position == nextChild(0)) {
            terms.add(Term.VALID_SEGMENT);
        }
        return terms;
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
        BitSet positions = new BitSet();
        for (Direction direction : Direction.values()) {
            Progress half = direction == Direction.CCW ? progress.part(0, 0.5) : progress.part(0.5, 1);
            BitSet insertions = timeline.trace().run(direction).constrainedInsertions(half);
            insertions.stream().forEach(index -> positions.set(timeline.start(direction) + 1 + index));
        }
        return positions;
    }

    /** A node waits unless it is among those that the hull is taken of. When building backwards, those are children. */
    @Override
    public boolean waited(int position) {
        return timeline.insertion(position)
                .filter(each -> !timeline.trace().startsHull(each.node()))
                .isPresent();
    }
}
