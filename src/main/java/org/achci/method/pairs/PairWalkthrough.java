package org.achci.method.pairs;

import static org.achci.figure.story.Sentence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.figure.walkthrough.StepChart;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.achci.InsertionWords;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.Insertion;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** Pair insertion, a node to each step: an errand's parent, with both edges chosen, and then its child. */
public record PairWalkthrough(Instance instance, PairInsertion run) implements Walkthrough {
    private static final int MOST_RIVALS = 200;

    public static PairWalkthrough of(Instance instance, Progress progress) {
        return new PairWalkthrough(instance, PairInsertion.solve(instance, progress));
    }

    @Override
    public Result result() {
        return run.result();
    }

    @Override
    public int last() {
        return run.insertions().size() + 1;
    }

    @Override
    public List<String> outline() {
        return List.of(
                "Start from the depot alone",
                "Place the longest errand",
                "Put the child on its edge",
                "Repeat until every node is in");
    }

    @Override
    public Set<Integer> lit(int position) {
        return Set.of(step(position).map(step -> step.placesPartner() ? 3 : 2).orElse(position == 0 ? 1 : 4));
    }

    @Override
    public String title(int position) {
        if (position == 0 || position == last()) {
            return position == 0 ? "Pair insertion (ours)" : "The tour";
        }
        return "Insert " + instance.label(insertion(position).node());
    }

    @Override
    public Sentence sentence(int position) {
        if (position == 0) {
            return Sentence.of(
                    "An errand is a trip from the depot to a parent, on to its child, and back. This method takes the longest first, and chooses the edges for both nodes at once.");
        }
        return step(position)
                .map(step -> step.placesPartner() ? child(step) : parent(step).then(tie(step)))
                .orElseGet(() -> format("Every node is in, and the whole costs {}.", result().cost()));
    }

    private Sentence parent(PairStep step) {
        Errand errand = step.errand();
        Insertion first = step.chosen();
        Sentence longest = format("The longest errand, at {}, is {}", errand.length(), name(errand.node()));
        double added = step.insertions().stream().mapToDouble(Insertion::detour).sum();
        if (errand.alone()) {
            return format("{} alone. It adds least, {}, {}.", longest, Sentence.newCost(added), between(first));
        }
        Insertion second = step.insertions().get(1);
        Sentence child = name(errand.partner());
        Sentence childPlace = second.from() == errand.node() ? Sentence.of("directly after it") : between(second);
        Sentence pair = format("{} and then {}. Together they add least, {}", longest, child, Sentence.newCost(added));
        Sentence ofParent = format("{} {} ({})", name(errand.node()), between(first), first.detour());
        Sentence whole = format("{}, with {}, and {} {} ({}).", pair, ofParent, child, childPlace, second.detour());
        boolean tight =
                instance.cargo().limited() && Arrays.stream(step.added()).anyMatch(Double::isInfinite);
        return tight
                ? format(
                        "{} Only the edges in the band have room for its load of {}.",
                        whole,
                        instance.loading(errand.node()))
                : whole;
    }

    private Sentence tie(PairStep step) {
        List<Errand> errands = step.errands();
        if (errands.size() > 1 && errands.get(1).length() == step.errand().length()) {
            return Sentence.tie(format("the errand of {}", name(errands.get(1).node())), Sentence.FILE_ORDER);
        }
        double[] added = step.added();
        int chosen = step.walk().placeOf(step.chosen().from());
        for (int edge = chosen + 1; edge < added.length; edge++) {
            if (added[edge] == added[chosen]) {
                return Sentence.tie(
                        format("the edge after {}", name(step.walk().node(edge))), "the order of the subtour");
            }
        }
        return Sentence.NONE;
    }

    private Sentence child(PairStep step) {
        Insertion chosen = step.chosen();
        Sentence goes = format("{} goes {}", name(chosen.node()), between(chosen));
        Sentence parent = name(step.errand().node());
        return format(
                "{}, as was chosen with its parent {}. That adds {}.", goes, parent, InsertionWords.detour(chosen));
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return step(position)
                .map(step -> "subtour costs "
                        + Numbers.grouped((step.walk().size() > 2 ? instance.length(step.walk()) : 0)
                                + (taken ? step.chosen().detour() : 0)));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        return List.of(Panel.of(step(position)
                .map(step -> picture(step, new Animation(phase), drawn).naming(sentence(position)))
                .orElseGet(() -> position == 0 ? Picture.of(drawn) : Picture.ofTour(drawn, result().tour()))));
    }

    private static Picture picture(PairStep step, Animation animation, Instance drawn) {
        Insertion chosen = step.chosen();
        Tour walk = step.walk();
        Picture picture = options(step, drawn)
                .with(new Mark.Triangle(Mark.Triangle.Kind.CHOSEN, chosen, walk.placeOf(chosen.from())));
        if (!step.placesPartner() && !step.errand().alone()) {
            Insertion second = step.insertions().get(1);
            int edge = walk.placeOf(second.from() == chosen.node() ? chosen.from() : second.from());
            picture = picture.with(new Mark.Triangle(Mark.Triangle.Kind.GUESS, second, edge));
        }
        return picture.inserting(chosen.node(), animation);
    }

    /** The node that goes in, with the edges that are open to it and what it would add on each. */
    static Picture options(PairStep step, Instance drawn) {
        int node = step.chosen().node();
        double[] added = step.added();
        String what = step.placesPartner() || step.errand().alone()
                ? "adds on each edge"
                : "and its child add, by the parent's edge";
        Sentence title = format("Bars: what {} {}", Sentence.name(drawn, node), what);
        Mark bars = new Mark.Scores(title, false, edge -> Double.isFinite(added[edge]) ? added[edge] : Double.NaN);
        List<Mark> marks = new ArrayList<>(List.of(bars, Mark.Named.goingIn(drawn, node)));
        step.bound().ifPresent(parent -> marks.add(Mark.Named.bound(drawn, parent, "parent")));
        IntStream valid = IntStream.range(0, added.length).filter(edge -> Double.isFinite(added[edge]));
        marks.addAll(Mark.ValidSegment.over(Tour.of(valid).asSet()));
        return Picture.ofSubtour(drawn, step.walk(), false).with(marks);
    }

    @Override
    public List<Integer> focus(int position) {
        if (position == 0 || position == last()) {
            return List.of();
        }
        Insertion insertion = insertion(position);
        return List.of(insertion.node(), insertion.from(), insertion.to());
    }

    @Override
    public Candidates candidates(int position, Progress progress) {
        Stream<Errand> errands = run.step(position - 1).errands().stream().limit(MOST_RIVALS);
        return Candidates.ranking("Errand", "Its child", "Length", errands.map(errand -> {
            String child = errand.alone() ? "" : instance.label(errand.partner());
            String length = Numbers.grouped(errand.length());
            return Candidates.Row.of(errand.node(), false, instance.label(errand.node()), child, length);
        }));
    }

    @Override
    public StepChart chart() {
        return StepChart.of(
                "What each node adds", "detour", this, at -> insertion(at).detour());
    }

    @Override
    public List<Construction> constructions() {
        Tour added = Tour.of(run.insertions().stream().mapToInt(Insertion::node));
        IntFunction<Tour> partial = missing -> added.size() == 0
                ? result().tour()
                : run.step(Math.max(0, added.size() - missing)).walk();
        return List.of(new Construction(Optional.empty(), result(), false, added, added.size(), partial));
    }

    /** Errands compete by their length, and the edges for the one that wins by what it adds there. */
    @Override
    public Optional<Score> score(int position, int node, OptionalInt after) {
        PairStep step = run.step(position - 1);
        if (after.isPresent()) {
            return Optional.of(new Score("added cost", step.added()[step.walk().placeOf(after.getAsInt())], false))
                    .filter(score -> node == step.chosen().node() && Double.isFinite(score.value()));
        }
        return step.errands().stream()
                .filter(errand -> errand.node() == node && !step.placesPartner())
                .map(errand -> new Score("errand", errand.length(), false))
                .findFirst();
    }

    /** A child is not asked about, since its edge was chosen, and shown, with its parent. */
    @Override
    public Optional<Question> question(int position) {
        boolean startsErrand =
                position > 0 && position < last() && !run.step(position - 1).placesPartner();
        return startsErrand ? Optional.of(new PairQuestion(instance, run, position - 1)) : Optional.empty();
    }

    @Override
    public List<Term> terms(int position) {
        return position == 0 ? List.of(Term.NN) : List.of();
    }

    private Optional<PairStep> step(int position) {
        return position > 0 && position < last() ? Optional.of(run.step(position - 1)) : Optional.empty();
    }

    private Sentence between(Insertion insertion) {
        return insertion.from() == insertion.to()
                ? Sentence.of("after the depot")
                : format("between {} and {}", name(insertion.from()), name(insertion.to()));
    }

    private Insertion insertion(int position) {
        return run.insertions().get(position - 1);
    }

    private Sentence name(int node) {
        return Sentence.name(instance, node);
    }
}
