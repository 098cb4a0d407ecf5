package org.achci.method.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.figure.scene.Animation;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Question;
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
                "Take the longest errand, and choose its edges",
                "Put the child on its edge",
                "Repeat until every node is in");
    }

    @Override
    public Set<Integer> lit(int position) {
        return Set.of(step(position).map(step -> step.placesPartner() ? 3 : 2).orElse(position == 0 ? 1 : 4));
    }

    @Override
    public String title(int position) {
        return position == 0
                ? "Pair insertion (ours)"
                : position == last()
                        ? "The tour"
                        : "Insert "
                                + instance.label(
                                        run.insertions().get(position - 1).node());
    }

    @Override
    public Sentence sentence(int position) {
        if (position == 0) {
            return Sentence.of(
                    "An errand is a trip from the depot to a parent, on to its child, and back. This method takes the longest first, and chooses the edges for both nodes at once.");
        }
        return step(position)
                .map(step -> step.placesPartner() ? child(step) : parent(step).then(tie(step)))
                .orElseGet(() ->
                        Sentence.of("Every node is in, and the whole costs " + Numbers.grouped(result().cost()) + "."));
    }

    private Sentence parent(PairStep step) {
        Errand errand = step.errand();
        Sentence longest = Sentence.of("The longest errand, at " + Numbers.grouped(errand.length()) + ", is ")
                .then(name(errand.node()));
        Sentence place = name(errand.node()).then(between(step.chosen()));
        Sentence adds = Sentence.of(
                Numbers.grouped(step.insertions().stream()
                        .mapToDouble(Insertion::detour)
                        .sum()),
                Sentence.Tone.NEW_EDGE);
        if (errand.alone()) {
            return longest.then(" alone. It adds least, ")
                    .then(adds)
                    .then(",")
                    .then(between(step.chosen()))
                    .then(".");
        }
        Insertion second = step.insertions().get(1);
        return longest.then(" and then ")
                .then(name(errand.partner()))
                .then(". Together they add least, ")
                .then(adds)
                .then(", with ")
                .then(place)
                .then(share(step.chosen()))
                .then(", and ")
                .then(name(errand.partner()))
                .then(second.from() == errand.node() ? Sentence.of(" directly after it") : between(second))
                .then(share(second))
                .then(
                        instance.cargo().limited()
                                        && Arrays.stream(step.added()).anyMatch(Double::isInfinite)
                                ? ". Only amber edges have room for its load of "
                                        + Numbers.grouped(instance.loading(errand.node())) + "."
                                : ".");
    }

    private Sentence tie(PairStep step) {
        double[] added = step.added();
        int chosen = step.walk().placeOf(step.chosen().from());
        Optional<Sentence> ofErrands = step.errands().stream()
                .skip(1)
                .findFirst()
                .filter(rival -> rival.length() == step.errand().length())
                .map(rival ->
                        Sentence.tie(Sentence.of("the errand of ").then(name(rival.node())), Sentence.FILE_ORDER));
        return ofErrands
                .or(() -> IntStream.range(chosen + 1, added.length)
                        .filter(edge -> added[edge] == added[chosen])
                        .mapToObj(edge -> Sentence.tie(
                                Sentence.of("the edge after ")
                                        .then(name(step.walk().node(edge))),
                                "the order of the subtour"))
                        .findFirst())
                .orElse(Sentence.NONE);
    }

    private static String share(Insertion insertion) {
        return " (" + Numbers.grouped(insertion.detour()) + ")";
    }

    private Sentence child(PairStep step) {
        Insertion chosen = step.chosen();
        return name(chosen.node())
                .then(" goes")
                .then(between(chosen))
                .then(", as was chosen with its parent ")
                .then(name(step.errand().node()))
                .then(". That adds ")
                .then(InsertionWords.detour(chosen))
                .then(".");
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
        List<Mark> marks = new ArrayList<>(
                List.of(new Mark.Triangle(Mark.Triangle.Kind.CHOSEN, chosen, walk.placeOf(chosen.from()))));
        if (!step.placesPartner() && !step.errand().alone()) {
            Insertion second = step.insertions().get(1);
            marks.add(new Mark.Triangle(
                    Mark.Triangle.Kind.GUESS,
                    second,
                    walk.placeOf(second.from() == chosen.node() ? chosen.from() : second.from())));
        }
        return options(step, drawn).with(marks).inserting(chosen.node(), animation);
    }

    /** The node that goes in, with the edges that are open to it and what it would add on each. */
    static Picture options(PairStep step, Instance drawn) {
        int node = step.chosen().node();
        double[] added = step.added();
        Sentence bars = Sentence.of("Bars: what ")
                .then(Sentence.name(drawn, node))
                .then(
                        step.placesPartner() || step.errand().alone()
                                ? " adds on each edge"
                                : " and its child add, by the parent's edge");
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Scores(bars, false, edge -> Double.isFinite(added[edge]) ? added[edge] : Double.NaN),
                Mark.Named.goingIn(drawn, node)));
        step.bound()
                .ifPresent(parent ->
                        marks.add(new Mark.Named(parent, Mark.Named.Part.BOUND, "parent " + drawn.label(parent))));
        marks.addAll(Mark.ValidSegment.over(
                Tour.of(IntStream.range(0, added.length).filter(edge -> Double.isFinite(added[edge])))
                        .asSet()));
        return Picture.ofSubtour(drawn, step.walk(), false).with(marks);
    }

    @Override
    public List<Integer> focus(int position) {
        if (position == 0 || position == last()) {
            return List.of();
        }
        Insertion insertion = run.insertions().get(position - 1);
        return List.of(insertion.node(), insertion.from(), insertion.to());
    }

    @Override
    public Candidates candidates(int position, Progress progress) {
        return Candidates.ranking(
                "Errand",
                "Its child",
                "Length",
                run.step(position - 1).errands().stream()
                        .limit(MOST_RIVALS)
                        .map(errand -> new Candidates.Row(
                                errand.node(),
                                false,
                                List.of(
                                        instance.label(errand.node()),
                                        errand.alone() ? "" : instance.label(errand.partner()),
                                        Numbers.grouped(errand.length())))));
    }

    @Override
    public StepChart chart() {
        return StepChart.of(
                "What each node adds",
                "detour",
                this,
                position -> run.insertions().get(position - 1).detour());
    }

    @Override
    public List<Construction> constructions() {
        int insertions = run.insertions().size();
        return List.of(new Construction(
                "",
                result(),
                false,
                missing -> insertions == 0
                        ? result().tour()
                        : run.step(Math.max(0, insertions - missing)).walk()));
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
                ? Sentence.of(" after the depot")
                : Sentence.of(" between ")
                        .then(name(insertion.from()))
                        .then(" and ")
                        .then(name(insertion.to()));
    }

    private Sentence name(int node) {
        return Sentence.name(instance, node);
    }
}
