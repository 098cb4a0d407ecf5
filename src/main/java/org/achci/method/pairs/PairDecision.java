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
import org.achci.format.text.Numbers;
import org.achci.method.achci.Score;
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
                "{}, as was chosen with its parent {}. That adds {}.", goes, parent, Score.DETOUR.workedOut(chosen));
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
        PairStep step = pairStep();
        if (node == chosen) {
            return guess.edge() == Guess.MISSING ? Answer.SAME : judgeEdge(step, guess.edge());
        }
        Errand guessed = step.errands().stream()
                .filter(errand -> errand.node() == node)
                .findFirst()
                .orElseThrow();
        return Answer.ifHigher(
                        step.errand().length(),
                        guessed.length(),
                        Numbers::grouped,
                        (high, low) -> "The errand of " + label(node) + " is " + low + ", but that of " + label(chosen)
                                + " is " + high + ".")
                .orElse(Answer.tie(label(chosen)));
    }

    private Answer judgeEdge(PairStep step, int edge) {
        if (Double.isInfinite(step.added()[edge])) {
            return Answer.forbidden("That is the right node, but that edge "
                    + (step.valid(chosen().node(), edge) ? "has no room for its load." : "lies before its parent."));
        }
        int chosen = step.walk().placeOf(chosen().from());
        String place = "after " + label(chosen().from());
        String adds =
                placesBoth(step) ? "it and its child " + label(step.errand().partner()) + " together add " : "it adds ";
        return Answer.ifHigher(
                        added(step, edge),
                        added(step, chosen),
                        Numbers::grouped,
                        (high, low) -> "That is the right node, but " + adds + high + " there, and only " + low + " "
                                + place + ".")
                .orElse(edge == chosen ? Answer.SAME : Answer.tie(place));
    }

    /** Returns what an edge adds, or 0 if that is only rounding error beside the costs of the two new edges. */
    private static double added(PairStep step, int edge) {
        double via = step.price(step.chosen().node(), edge).via();
        double added = step.added()[edge];
        return Rounding.ties(via + added, via) ? 0 : added;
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
