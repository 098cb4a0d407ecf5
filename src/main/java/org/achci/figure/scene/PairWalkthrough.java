package org.achci.figure.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.figure.story.InsertionWords;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.Heuristic;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Result;

/** Pair insertion, a node to each step: an errand's parent, with both edges chosen, and then its child. */
public record PairWalkthrough(Instance instance, PairInsertion run) implements Walkthrough {
    private static final int MOST_RIVALS = 200;

    @Override
    public String method() {
        return Heuristic.PAIRS.title(Method.PAPER);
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
                .map(step -> step.placesPartner() ? child(step) : parent(step))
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
                                + step.chosen().detour()));
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        return List.of(Panel.of(step(position)
                .map(step ->
                        picture(step, new Animation(phase), drawn).with(StepPicture.named(drawn, sentence(position))))
                .orElseGet(() ->
                        position == 0 ? Picture.of(drawn) : Picture.ofTour(drawn, result().tour(), drawn.size()))));
    }

    private Picture picture(PairStep step, Animation animation, Instance drawn) {
        Insertion chosen = step.chosen();
        Tour walk = step.walk();
        double[] added = step.added();
        boolean both = !step.placesPartner() && !step.errand().alone();
        Sentence bars = Sentence.of("Bars: what ")
                .then(name(chosen.node()))
                .then(both ? " and its child add, by the parent's edge" : " adds on each edge");
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark.Triangle(Mark.Triangle.Kind.CHOSEN, chosen, walk.placeOf(chosen.from())),
                new Mark.Scores(bars, false, edge -> Double.isFinite(added[edge]) ? added[edge] : Double.NaN),
                new Mark.Named(chosen.node(), Mark.Named.Part.GOING_IN, drawn.label(chosen.node()))));
        step.bound()
                .ifPresent(parent ->
                        marks.add(new Mark.Named(parent, Mark.Named.Part.BOUND, "parent " + drawn.label(parent))));
        marks.addAll(Mark.ValidSegment.over(
                Tour.of(IntStream.range(0, added.length).filter(edge -> Double.isFinite(added[edge])))
                        .asSet()));
        if (both) {
            Insertion second = step.insertions().get(1);
            marks.add(new Mark.Triangle(
                    Mark.Triangle.Kind.GUESS,
                    second,
                    walk.placeOf(second.from() == chosen.node() ? chosen.from() : second.from())));
        }
        Picture before = Picture.ofSubtour(drawn, walk, false);
        return new Picture(
                drawn,
                walk,
                node -> node == chosen.node() && animation.phase() >= 1
                        ? Presence.INSERTED
                        : before.presence().apply(node),
                marks,
                animation);
    }

    @Override
    public List<Integer> focus(int position) {
        return step(position)
                .map(PairStep::chosen)
                .map(each -> List.of(each.node(), each.from(), each.to()))
                .orElse(List.of());
    }

    @Override
    public List<String> headings() {
        return List.of("Errand", "Its child", "Length");
    }

    @Override
    public List<Rival> rivals(int position) {
        return step(position).stream()
                .flatMap(step -> step.errands().stream())
                .limit(MOST_RIVALS)
                .map(errand -> new Rival(
                        errand.node(),
                        instance.label(errand.node()),
                        errand.alone() ? "" : instance.label(errand.partner()),
                        Numbers.grouped(errand.length()),
                        false))
                .toList();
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
