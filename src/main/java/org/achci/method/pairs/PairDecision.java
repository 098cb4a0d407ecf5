package org.achci.method.pairs;

import static org.achci.figure.text.Sentence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.TieBreak;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.format.text.Numbers;
import org.achci.method.achci.InsertionWords;
import org.achci.method.insertion.InsertionDecision;
import org.achci.method.insertion.InsertionQuestion;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.Insertion;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Step;

/** One insertion of pair insertion. */
final class PairDecision extends InsertionDecision {
    private static final int MOST_RIVALS = 200;

    private final PairInsertion pairs;
    private final int index;

    PairDecision(PairInsertion pairs, int index) {
        super(pairs.run(), index);
        this.pairs = pairs;
        this.index = index;
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(pairStep().placesPartner() ? 3 : 2);
    }

    @Override
    public Sentence sentence() {
        PairStep step = pairStep();
        return step.placesPartner() ? child(step) : parent(step).then(tie(step));
    }

    private Sentence parent(PairStep step) {
        Errand errand = step.errand();
        Insertion first = step.chosen();
        Sentence longest = format("The longest errand, at {}, is {}", errand.length(), name(errand.node()));
        double added = step.insertions().stream().mapToDouble(Rounding::detour).sum();
        if (errand.alone()) {
            return format("{} alone. It adds least, {}, {}.", longest, Sentence.newCost(added), between(first));
        }
        Insertion second = step.insertions().get(1);
        Sentence child = name(errand.partner());
        Sentence childPlace = second.from() == errand.node() ? Sentence.of("directly after it") : between(second);
        Sentence pair = format("{} and then {}. Together they add least, {}", longest, child, Sentence.newCost(added));
        Sentence ofParent = format("{} {} ({})", name(errand.node()), between(first), Rounding.detour(first));
        Sentence whole =
                format("{}, with {}, and {} {} ({}).", pair, ofParent, child, childPlace, Rounding.detour(second));
        boolean tight =
                instance().cargo().limited() && Arrays.stream(step.added()).anyMatch(Double::isInfinite);
        return tight
                ? format(
                        "{} Only the edges in the band have room for its load of {}.",
                        whole,
                        instance().loading(errand.node()))
                : whole;
    }

    private Sentence tie(PairStep step) {
        double longest = step.errand().length();
        List<Errand> rivals = step.errands().stream()
                .skip(1)
                .takeWhile(errand -> Rounding.ties(errand.length(), longest))
                .toList();
        if (rivals.isEmpty()) {
            return edgeTie(step);
        }
        Sentence names = Sentence.names(instance(), rivals.stream().mapToInt(Errand::node));
        return TieBreak.tell(
                format(rivals.size() == 1 ? "the errand of {}" : "the errands of {}", names),
                rivals.stream().map(errand -> TieBreak.FILE_ORDER.between(errand.length(), longest)));
    }

    private Sentence child(PairStep step) {
        Insertion chosen = step.chosen();
        Sentence goes = format("{} goes {}", name(chosen.node()), between(chosen));
        Sentence parent = name(step.errand().node());
        return format(
                "{}, as was chosen with its parent {}. That adds {}.", goes, parent, InsertionWords.detour(chosen));
    }

    /** Tells of the other edges that would add as little as the chosen one, if there are any. */
    private Sentence edgeTie(PairStep step) {
        double[] exact = step.added();
        List<Score> scores = edgeScores(step);
        int chosen = step.walk().placeOf(chosen().from());
        int[] rivals = IntStream.range(0, exact.length)
                .filter(edge -> edge != chosen && scores.get(edge).ties(scores.get(chosen)))
                .toArray();
        Sentence starts = Sentence.names(instance(), IntStream.of(rivals).map(step.walk()::node));
        return TieBreak.tell(
                format(rivals.length == 1 ? "the edge after {}" : "the edges after {}", starts),
                IntStream.of(rivals).mapToObj(edge -> TieBreak.SUBTOUR_ORDER.between(exact[edge], exact[chosen])));
    }

    /** Returns {@link PairStep#added} as scores, with 0 for what is only rounding error beside the costs of the two new edges. */
    private static List<Score> edgeScores(PairStep step) {
        double[] added = step.added();
        return IntStream.range(0, added.length)
                .mapToObj(edge -> {
                    double via = step.price(step.chosen().node(), edge).via();
                    return new Score("added cost", Rounding.ties(via + added[edge], via) ? 0 : added[edge], false);
                })
                .toList();
    }

    @Override
    public Optional<Score> edgeScore(int node, int from) {
        PairStep step = pairStep();
        return Optional.of(edgeScores(step).get(step.walk().placeOf(from)))
                .filter(score -> node == chosen().node() && Double.isFinite(score.value()));
    }

    /** Only the longest errand's edges are priced. The band leaves out those that have no room for its load. */
    @Override
    protected List<Mark> edgeMarks(Step before, int node, Instance drawn) {
        if (node != chosen().node()) {
            return List.of();
        }
        PairStep step = pairStep();
        double[] added = step.added();
        String title = placesBoth(step)
                ? "Bars: what {} and its child add, by the parent's edge"
                : "Bars: what {} adds on each edge";
        BitSet valid = Tour.of(IntStream.range(0, added.length).filter(edge -> Double.isFinite(added[edge])))
                .asSet();
        List<Mark> marks = new ArrayList<>(Mark.ValidSegment.over(valid));
        marks.add(
                new Mark.Scores(format(title, name(node)), false, edge -> valid.get(edge) ? added[edge] : Double.NaN));
        return marks;
    }

    /** A parent's step shows where its child will go. */
    @Override
    protected List<Mark> moreMarks(Step before, Instance drawn) {
        PairStep step = pairStep();
        if (!placesBoth(step)) {
            return List.of();
        }
        Insertion second = step.insertions().get(1);
        int edge = step.walk().placeOf(second.from() == chosen().node() ? chosen().from() : second.from());
        return List.of(new Mark.Triangle(Mark.Triangle.Kind.GUESS, second, edge));
    }

    @Override
    public Candidates candidates(Progress progress) {
        Stream<Errand> errands = pairStep().errands().stream().limit(MOST_RIVALS);
        return Candidates.ranking("Errand", "Its child", "Length", errands.map(errand -> {
            String child = errand.alone() ? "" : label(errand.partner());
            return Candidates.Row.of(
                    errand.node(), false, label(errand.node()), child, Numbers.grouped(errand.length()));
        }));
    }

    @Override
    public Optional<Score> nodeScore(int node) {
        PairStep step = pairStep();
        return step.errands().stream()
                .filter(errand -> errand.node() == node && !step.placesPartner())
                .map(errand -> new Score("errand", errand.length(), false))
                .findFirst();
    }

    /** A child is not asked about, since its edge was chosen, and shown, with its parent. */
    @Override
    public Optional<Question> question() {
        return pairStep().placesPartner()
                ? Optional.empty()
                : Optional.of(new InsertionQuestion(
                        this,
                        "Which node starts the longest errand",
                        "on which edge does it go",
                        "the pair that lies furthest from the depot"));
    }

    @Override
    protected Answer judge(Step before, Guess guess) {
        int node = guess.node();
        int chosen = chosen().node();
        Score guessed = nodeScore(node).orElseThrow();
        Score longest = nodeScore(chosen).orElseThrow();
        if (guessed.below(longest)) {
            return Answer.worse("The errand of " + label(node) + " is " + guessed.textBeside(longest) + ", but that of "
                    + label(chosen) + " is " + longest.textBeside(guessed) + ".");
        }
        if (node != chosen) {
            return Answer.tie(label(chosen));
        }
        return guess.edge() == Guess.MISSING ? Answer.SAME : judgeEdge(pairStep(), guess.edge());
    }

    private Answer judgeEdge(PairStep step, int edge) {
        int chosen = step.walk().placeOf(chosen().from());
        List<Score> scores = edgeScores(step);
        Score guessed = scores.get(edge);
        Score least = scores.get(chosen);
        String place = "after " + label(chosen().from());
        if (Double.isInfinite(guessed.value())) {
            return Answer.forbidden("That is the right node, but that edge "
                    + (step.valid(chosen().node(), edge) ? "has no room for its load." : "lies before its parent."));
        }
        if (least.below(guessed)) {
            String adds = placesBoth(step)
                    ? "it and its child " + label(step.errand().partner()) + " together add "
                    : "it adds ";
            return Answer.worse("That is the right node, but " + adds + guessed.textBeside(least) + " there, and only "
                    + least.textBeside(guessed) + " " + place + ".");
        }
        return edge == chosen ? Answer.SAME : Answer.tie(place);
    }

    /** Says where an insertion goes, as in "between A and B". */
    private Sentence between(Insertion insertion) {
        return insertion.from() == insertion.to()
                ? Sentence.of("after the depot")
                : format("between {} and {}", name(insertion.from()), name(insertion.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(instance(), node);
    }

    private static boolean placesBoth(PairStep step) {
        return !step.placesPartner() && !step.errand().alone();
    }

    private PairStep pairStep() {
        return pairs.step(index);
    }
}
