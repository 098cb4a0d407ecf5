package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Candidates.Column;
import org.achci.figure.walkthrough.Decision;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.format.text.Numbers;
import org.achci.method.insertion.InsertionDecision;
import org.achci.method.insertion.InsertionQuestion;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** One insertion of ACHCI. */
final class AchciDecision extends InsertionDecision {
    private static final List<Column> COLUMNS = List.of(
            new Column("Node", 76, false),
            new Column("Best edge", 150, false),
            new Column("Ratio", 66, true),
            new Column("Detour", 72, true));

    private final AchciWalkthrough run;
    private final Timeline timeline;
    private final int position;

    AchciDecision(AchciWalkthrough run, int position) {
        super(run.timeline().run(position), run.timeline().inserted(position) - 1);
        this.run = run;
        this.timeline = run.timeline();
        this.position = position;
    }

    @Override
    public Sentence sentence() {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(placesDepot() ? 2 : waited() ? 4 : 3);
    }

    @Override
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        if (position == timeline.start(Direction.CCW) + 1) {
            terms.add(rule().picksEdgeByRatio() ? Term.RATIO : Term.DETOUR);
        }
        if (waited() && position == Decision.nextChild(run, 0)) {
            terms.add(Term.VALID_SEGMENT);
        }
        return terms;
    }

    @Override
    protected List<Mark> edgeMarks(Step step, int node, Instance drawn) {
        Score score = Score.ofEdges(rule());
        Sentence title = format(
                "Bars: {}s for {}. Lowest valid: {}",
                score,
                Sentence.name(drawn, node),
                score.workedOut(step.best(node)));
        Mark bars = new Mark.Scores(title, rule().picksEdgeByRatio(), edge -> {
            Insertion insertion = step.price(node, edge);
            boolean noCost = insertion.in() == Matrix.FORBIDDEN || insertion.out() == Matrix.FORBIDDEN;
            return noCost ? Double.NaN : rule().edgeScore(insertion);
        });
        int valid = step.validSegment(node).size() - 1;
        int first = step.backwards() ? 0 : step.walk().size() - 1 - valid;
        // Without constraints, and until the depot gives the subtour a start, no edge can be ruled out.
        return drawn.precedence().arcCount() > 0 && !step.placesDepot()
                ? List.of(bars, new Mark.ValidSegment(first, first + valid))
                : List.of(bars);
    }

    @Override
    protected List<Mark> moreMarks(Step step, Instance drawn) {
        return Stream.concat(forbidden(step, chosen()).stream(), reach(step, drawn).stream())
                .toList();
    }

    /** Marks where the rule would have put the node but for its constraints, which is what "forced" is measured against. */
    private static List<Mark> forbidden(Step step, Insertion best) {
        return step.forbidden(best)
                .map(cheaper -> {
                    Mark.Triangle triangle = triangle(step, Mark.Triangle.Kind.FORBIDDEN, cheaper);
                    String remark =
                            "its place if allowed: " + Numbers.grouped(best.detour() - cheaper.detour()) + " shorter";
                    return List.<Mark>of(triangle, new Mark.Remark(triangle, remark));
                })
                .orElse(List.of());
    }

    /** The places at which a node would score as the chosen one does form an ellipse round each edge. */
    private static List<Mark> reach(Step step, Instance drawn) {
        Rule rule = step.rule();
        Insertion chosen = step.chosen();
        IntFunction<Mark.Reach.Oval> oval = edge -> {
            Insertion on = step.price(chosen.node(), edge);
            double via = rule.picksEdgeByRatio() ? chosen.ratio() * on.edge() : chosen.detour() + on.edge();
            return new Mark.Reach.Oval(on.from(), on.to(), via, on.equals(chosen));
        };
        // The depot goes into an open path's ring as two nodes, its start and its end, and so has no one place.
        boolean applies = rule.hasReach() && !(step.placesDepot() && drawn.open());
        return applies
                ? Mark.Reach.of(
                        drawn,
                        () -> IntStream.range(0, step.walk().size() - 1)
                                .mapToObj(oval)
                                .toList())
                : List.of();
    }

    @Override
    public Optional<Question> question() {
        String hint = rule().picksNodeByRatio()
                ? "the node that bends an allowed edge least"
                : "the node that is least out of the way";
        return placesDepot()
                ? Optional.empty()
                : Optional.of(new InsertionQuestion(this, "Which node goes in next", "on which edge", hint));
    }

    @Override
    protected Answer judge(Step step, Guess guess) {
        int node = guess.node();
        boolean withEdge = guess.edge() != Guess.MISSING;
        if (withEdge && !step.valid(node, guess.edge())) {
            return Answer.forbidden("That edge is outside the valid segment of " + label(node) + ": it lies "
                    + new InsertionWords(step).wrongSide(node).text() + ".");
        }
        Rule rule = step.rule();
        Insertion guessed = withEdge ? step.price(node, guess.edge()) : step.best(node);
        Insertion chosen = step.chosen();
        Insertion best = step.best(node);
        Optional<Answer> worseEdge = higher(guessed, best, Score.ofEdges(rule))
                .filter(worse -> node == chosen.node() || rule == Rule.TWO_STAGE);
        return worseEdge
                .or(() -> higher(guessed, chosen, Score.ofNodes(rule)).filter(worse -> node != chosen.node()))
                .orElse(guessed.equals(chosen) ? Answer.SAME : Answer.tie(place(chosen)));
    }

    private Optional<Answer> higher(Insertion guessed, Insertion better, Score score) {
        return Answer.ifHigher(
                score.of(guessed),
                score.of(better),
                score.digits(),
                (high, low) -> place(guessed) + " has a " + score + " of " + high + ", but " + place(better)
                        + " has only " + low + ".");
    }

    private String place(Insertion insertion) {
        String from = label(insertion.from());
        return label(insertion.node())
                + (insertion.from() == insertion.to()
                        ? " beside " + from
                        : " between " + from + " and " + label(insertion.to()));
    }

    @Override
    public Optional<StepOverlay> whatIf(int node, Instance drawn) {
        Step step = step();
        if (!step.isOutside(node) || node == chosen().node()) {
            return Optional.empty();
        }
        Sentence sentence = new InsertionWords(step).whatIf(node);
        Picture picture = options(step, node, drawn).naming(sentence);
        if (step.ready(node)) {
            Insertion best = step.best(node);
            picture = picture.with(triangle(step, Mark.Triangle.Kind.WHAT_IF, best))
                    .with(forbidden(step, best));
        }
        return Optional.of(new StepOverlay("What if " + drawn.label(node) + " went in?", sentence, picture));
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

    private Rule rule() {
        return timeline.trace().variant().rule();
    }

    private boolean placesDepot() {
        return chosen().node() == instance().depot();
    }
}
