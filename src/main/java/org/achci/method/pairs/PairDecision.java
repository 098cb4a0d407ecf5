package org.achci.method.pairs;

import static org.achci.figure.story.Sentence.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.story.Rounding;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.TieBreak;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.format.text.Numbers;
import org.achci.method.achci.InsertionWords;
import org.achci.method.insertion.HighestScoreQuestion;
import org.achci.method.insertion.InsertionDecision;
import org.achci.method.insertion.InsertionRun;
import org.achci.solve.Errand;
import org.achci.solve.Insertion;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;

/** One insertion of pair insertion. */
final class PairDecision extends InsertionDecision {
    private static final int MOST_RIVALS = 200;

    private final PairInsertion pairs;
    private final int index;

    PairDecision(InsertionRun run, PairInsertion pairs, int index) {
        super(run, index);
        this.pairs = pairs;
        this.index = index;
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(step().placesPartner() ? 3 : 2);
    }

    @Override
    public Sentence sentence() {
        PairStep step = step();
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
            return edgeTie();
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

    /** A parent's edge is chosen by what it adds together with its child, and only where there is room for its load. */
    @Override
    protected double[] added() {
        return step().added();
    }

    @Override
    protected String whatAdds() {
        PairStep step = step();
        return placesBoth(step)
                ? "it and its child " + instance().label(step.errand().partner()) + " together add"
                : super.whatAdds();
    }

    @Override
    protected Sentence barsTitle() {
        return placesBoth(step())
                ? format("Bars: what {} and its child add, by the parent's edge", name(chosen().node()))
                : super.barsTitle();
    }

    /** A parent's step shows where its child will go. */
    @Override
    protected List<Mark> moreMarks() {
        PairStep step = step();
        if (!placesBoth(step)) {
            return List.of();
        }
        Insertion second = step.insertions().get(1);
        int edge = step.walk().placeOf(second.from() == chosen().node() ? chosen().from() : second.from());
        return List.of(new Mark.Triangle(Mark.Triangle.Kind.GUESS, second, edge));
    }

    @Override
    public Candidates candidates(Progress progress) {
        Stream<Errand> errands = step().errands().stream().limit(MOST_RIVALS);
        return Candidates.ranking("Errand", "Its child", "Length", errands.map(errand -> {
            String child = errand.alone() ? "" : instance().label(errand.partner());
            return Candidates.Row.of(
                    errand.node(), false, instance().label(errand.node()), child, Numbers.grouped(errand.length()));
        }));
    }

    @Override
    public Optional<Score> nodeScore(int node) {
        PairStep step = step();
        return step.errands().stream()
                .filter(errand -> errand.node() == node && !step.placesPartner())
                .map(errand -> new Score("errand", errand.length(), false))
                .findFirst();
    }

    /** A child is not asked about, since its edge was chosen, and shown, with its parent. */
    @Override
    public Optional<Question> question() {
        return step().placesPartner()
                ? Optional.empty()
                : Optional.of(new HighestScoreQuestion(
                        this, "Which node starts the longest errand", "the pair that lies furthest from the depot"));
    }

    private static boolean placesBoth(PairStep step) {
        return !step.placesPartner() && !step.errand().alone();
    }

    private PairStep step() {
        return pairs.step(index);
    }
}
