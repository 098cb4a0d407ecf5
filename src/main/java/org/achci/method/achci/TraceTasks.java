package org.achci.method.achci;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.story.Sentence;
import org.achci.figure.task.Grid;
import org.achci.figure.task.Task;
import org.achci.figure.task.Wording;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.achci.solve.Run;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/** The tasks for one run of ACHCI: the hull, both directions, and the choice between them. */
final class TraceTasks {
    private final Trace trace;
    private final Wording words;
    private final Rule rule;
    private final boolean backwards;

    private TraceTasks(Trace trace) {
        this.trace = trace;
        this.words = new Wording(trace.instance());
        this.rule = trace.method().rule();
        this.backwards = trace.method().backwards();
    }

    static List<Task> of(Instance instance, Method variant, boolean secondGiven) {
        TraceTasks tasks = new TraceTasks(Achci.solveOnOneThread(instance, variant, Progress.NONE));
        String again = secondGiven
                ? "The method does it all again with the hull the other way round. That is done for you here."
                : "Start again with the hull the other way round, and insert by the same rule.";
        return List.of(
                tasks.hull(),
                tasks.direction(Direction.CCW, tasks.rules(), true),
                tasks.direction(Direction.CW, again, !secondGiven),
                tasks.choice());
    }

    private Task hull() {
        String text = "Take the depot and the nodes that have no " + (backwards ? "child" : "parent")
                + (trace.instance().open() ? ", but not the end" : "")
                + ". Their hull is a rubber band stretched round them. List its corners counter-clockwise, from the leftmost one. If two are equally far left, start at the lower."
                + Narrator.flatCorners(trace).text();
        return new Task("The hull", text, Grid.line(List.of(1.2, 7.8), true, "Hull", words.spelt(trace.hull())));
    }

    private String rules() {
        String choice = rule == Rule.TWO_STAGE
                ? "Give each such k its valid edge of lowest detour, and of those take the lowest ratio."
                : "Of all such k and valid edges, take the lowest " + rule + ", and insert k there.";
        return Sentence.joined(
                " ",
                backwards
                        ? "This tour is built from its end, so to build it counter-clockwise, drive round the hull clockwise."
                        : "Drive round the hull counter-clockwise.",
                "That is the first subtour: a tour of only some nodes. If the depot is not in it, insert the depot first, by the rule below. Always read the subtour from the depot.",
                words.path(),
                backwards
                        ? "\nA node k waits until its children are in; its valid edges i → j are then all those from the depot up to the first of them."
                        : "\nA node k waits until its parents are in; its valid edges i → j are then all those from the last of them on, back to the depot.",
                "Its ratio there is (C(i,k) + C(k,j)) / C(i,j), and its detour is C(i,k) + C(k,j) − C(i,j).",
                "\n" + choice,
                "On a tie, take the lower detour, then the k and then the " + (backwards ? "j" : "i")
                        + " that is listed first.",
                "\nIn the last column, name an edge that is not valid for k but would give it "
                        + (rule.picksEdgeByRatio() ? "both a lower ratio and a lower detour" : "a lower detour")
                        + ". If there are several, take the lowest " + (rule.picksEdgeByRatio() ? "ratio" : "detour")
                        + "; if there is no such edge, write none.");
    }

    private Task direction(Direction direction, String text, boolean asked) {
        Run run = trace.run(direction);
        List<Insertion> insertions = run.insertions();
        List<List<String>> rows = IntStream.range(0, Math.min(Wording.MOST_STEPS, insertions.size()))
                .mapToObj(index -> row(index, run.step(index)))
                .toList();
        List<String> titles = List.of(
                "Step",
                "Node k",
                "After i",
                "Before j",
                rule.picksNodeByRatio() ? "Ratio" : "Detour",
                "Cheaper, but forbidden?");
        String stop = Wording.stop(
                "insertion",
                insertions.size(),
                index -> words.put(insertions.get(index)),
                asked ? "Stop when every node is in." : "");
        Grid tour = words.tour("Tour", new Result(run.tour(), run.cost()), asked);
        Grid table = Grid.of(List.of(0.8, 1.0, 1.0, 1.0, 3.0, 2.2), titles, rows, asked);
        return new Task(
                title(direction),
                Sentence.joined(" ", text, stop),
                rows.isEmpty() ? List.of(tour) : List.of(table, tour),
                "");
    }

    private List<String> row(int index, Step step) {
        Insertion chosen = step.chosen();
        Sentence score = rule.picksNodeByRatio() ? InsertionWords.ratio(chosen) : InsertionWords.detour(chosen);
        String forbidden = step.forbidden(chosen)
                .map(cheaper -> Sentence.arrow(trace.instance(), cheaper.from(), cheaper.to()))
                .orElse("none");
        return List.of(
                Numbers.ordinal(index + 1),
                words.name(chosen.node()),
                words.name(chosen.from()),
                words.name(chosen.to()),
                score.text(),
                forbidden);
    }

    private Task choice() {
        Run kept = trace.chosen();
        return new Task(
                "The choice",
                "Name the direction with the cheaper tour, or the first if they cost the same. Its tour is ACHCI's.",
                Grid.result(true, "Kept", title(kept.direction()), "cost", kept.cost()));
    }

    private String title(Direction direction) {
        return Sentence.capitalised(Narrator.directionWords(trace.method(), direction));
    }
}
