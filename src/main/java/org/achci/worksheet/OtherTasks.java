package org.achci.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.Move;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;

/** NN, pair insertion and tidying up by hand. */
record OtherTasks(Instance instance, Wording words) {
    OtherTasks(Instance instance) {
        this(instance, new Wording(instance));
    }

    /** NN's tour alone, as the yardstick of another method. */
    Task nearest(Result result) {
        return new Task("Nearest neighbour (NN)", nearestRule(), words.tour("NN", result, true));
    }

    /** NN as the method of the sheet, leg by leg. */
    Task nearestInSteps(Result result) {
        Tour tour = result.tour();
        int legs = tour.size() - (instance.open() ? 2 : 1);
        List<List<String>> rows = IntStream.rangeClosed(1, Math.min(Wording.MOST_STEPS, legs))
                .mapToObj(place -> leg(tour, place))
                .toList();
        String text =
                nearestRule() + " In the last column, list the nodes that are cheaper but must wait, or write none."
                        + (legs > Wording.MOST_STEPS
                                ? " The table stops after " + Wording.MOST_STEPS
                                        + " legs, since the rest is the same work again: do those without it."
                                : "");
        List<String> titles = List.of("Step", "From", "To", "Cost", "Cheaper, but waiting?");
        return new Task(
                "Nearest neighbour (NN)",
                text,
                Grid.of(List.of(0.8, 1.4, 1.4, 1.8, 3.6), titles, rows, true),
                words.tour("Tour", result, true));
    }

    private String nearestRule() {
        return "From the depot, always go to the cheapest node whose parents have all been visited; on a tie, to the one that is listed first. "
                + (instance.open() ? "Go to the end last." : "Then return.");
    }

    private List<String> leg(Tour tour, int place) {
        int from = tour.node(place - 1);
        double cost = instance.costs().between(from, tour.node(place));
        Tour cheaper = Tour.of(tour.slice(place + 1, tour.size())
                .nodes()
                .filter(node -> node != instance.end() && instance.geometry().between(from, node) >= 0)
                .filter(node -> instance.costs().between(from, node) < cost)
                .sorted());
        return List.of(
                Numbers.ordinal(place),
                words.name(from),
                words.name(tour.node(place)),
                Numbers.cost(cost),
                cheaper.size() == 0 ? "none" : words.spelt(cheaper));
    }

    Task pairs() {
        PairInsertion run = PairInsertion.solve(instance, Progress.NONE);
        List<PairStep> errands = IntStream.range(0, run.insertions().size())
                .mapToObj(run::step)
                .filter(step -> !step.placesPartner())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int at = 0; at < Math.min(Wording.MOST_STEPS, errands.size()); at++) {
            Errand errand = errands.get(at).errand();
            Tour after = at + 1 < errands.size()
                    ? errands.get(at + 1).walk()
                    : instance.walk(run.result().tour());
            String partner = errand.alone() ? "none" : words.name(errand.partner());
            rows.add(List.of(
                    Numbers.ordinal(at + 1),
                    words.name(errand.node()),
                    partner,
                    Numbers.cost(errand.length()),
                    words.spelt(after)));
        }
        IntFunction<String> told =
                at -> errands.get(at).insertions().stream().map(words::put).collect(Collectors.joining(", then "));
        String text = Sentence.joined(
                " ",
                "Start with the depot alone.",
                words.path(),
                "\nEach node whose parents are all in has an errand: from the depot to it, on to its partner, and back."
                        + " The partner is its first listed child that waits for nothing else; without one, it goes alone."
                        + "\nTake the longest errand; on a tie, that of the node listed first."
                        + " Put the node on an edge after the last of its parents, and the partner anywhere after it and after its own parents,"
                        + " so that together they add least. On a tie, take the earliest edge for the node, and then for the partner.",
                Wording.stop("errand", errands.size(), told, "Stop when every node is in."));
        List<String> titles = List.of("Step", "Node", "Partner", "Errand's length", "Subtour afterwards");
        return new Task(
                "Pair insertion",
                text,
                Grid.of(List.of(0.8, 1.0, 1.0, 1.6, 4.6), titles, rows, true),
                words.tour("Tour", run.result(), true));
    }

    /** Finding the best move means trying hundreds, so the moves are given, and the student makes and prices them. */
    Task tidying(Result untidied) {
        Tidying run = Tidying.of(instance, untidied.tour(), Progress.NONE);
        String rule =
                "Tidying up shifts up to three nodes to another edge, or reverses a stretch. It makes the move that saves most"
                        + " and breaks no constraint, until none pays.";
        if (run.moves().isEmpty()) {
            return new Task("Tidying up", rule + " No move pays on this tour, so it stays as it is.");
        }
        IntFunction<String> told = at -> move(run.moves().get(at), run.tours().get(at));
        List<List<String>> rows = IntStream.range(
                        0, Math.min(Wording.MOST_STEPS, run.moves().size()))
                .mapToObj(at -> List.of(
                        Sentence.capitalised(told.apply(at)),
                        words.spelt(instance.walk(run.tours().get(at + 1))),
                        Numbers.cost(run.moves().get(at).saving())))
                .toList();
        String text = Sentence.joined(
                " ",
                rule,
                "Finding that move is too much work by hand, so the moves are given. Make them on your tour.",
                Wording.stop("move", run.moves().size(), told, "After the last, no move pays."));
        Grid table = Grid.of(List.of(3.0, 4.8, 1.2), List.of("Move", "Tour afterwards", "Saves"), rows, true);
        return new Task("Tidying up", text, table, words.tour("Tidied", run.result(), true));
    }

    private String move(Move move, Tour tour) {
        return move.reverses()
                ? "reverse from " + words.name(tour.node(move.first())) + " to " + words.name(tour.node(move.last()))
                : "shift " + words.spelt(move.stretch(tour)) + " to follow " + words.name(tour.node(move.edge()));
    }
}
