package org.achci.method.achci;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Construction;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.achci.solve.Run;
import org.achci.solve.Step;
import org.achci.solve.Trace;
import org.achci.solve.Variant;

/** The tasks for one run of ACHCI: the hull, both directions, and the choice between them. */
public final class TraceTasks {
    /**
     * The insertions that are to be entered as answers. Every sheet of a class has this many in each direction, whatever
     * its hull, and the last ones are where constraints bite.
     */
    private static final List<String> ASKED = List.of("Last but two", "Last but one", "Last");

    /** An insertion on eight nodes with three pairs has at most twelve scores, so a class's working spaces are all this size. */
    private static final int LEAST_LINES = 3;

    private static final int SCORES_TO_A_LINE = 4;
    private static final int LEAST_CORNERS = 3;

    private final Trace trace;
    private final TaskWording words;
    private final Rule rule;
    private final boolean backwards;

    private TraceTasks(Trace trace) {
        this.trace = trace;
        this.words = new TaskWording(trace.instance());
        this.rule = trace.variant().rule();
        this.backwards = trace.variant().backwards();
    }

    public static List<Task> of(Instance instance, Variant variant, boolean secondGiven) {
        TraceTasks tasks = new TraceTasks(Achci.solveOnOneThread(instance, variant, Progress.NONE));
        String again = "Start again with the hull the other way round, and insert by the same rule.";
        return List.of(
                tasks.hull(),
                tasks.direction(Direction.CCW, tasks.rules()),
                secondGiven ? tasks.given(Direction.CW) : tasks.direction(Direction.CW, again),
                tasks.choice());
    }

    private Task hull() {
        String text = "Take the depot and the nodes that have no " + (backwards ? "child" : "parent")
                + (trace.instance().open() ? ", but not the end" : "")
                + ". Their hull is a rubber band stretched round them. List its corners counter-clockwise, from the"
                + " leftmost one. If two are equally far left, start at the lower. A node on a side is no corner."
                + (hasNodesInOnePlace() ? " Of nodes in one place, take the depot, or else the one listed first." : "");
        return new Task("The hull", text, TaskTable.line(List.of(1.2, 7.8), true, "Hull", words.spelt(trace.hull())))
                .withShortAnswer("", List.of(words.spelt(trace.hull())));
    }

    private boolean hasNodesInOnePlace() {
        return Set.copyOf(trace.instance().geometry().positions()).size()
                < trace.instance().size();
    }

    /** A subtour of one node has such an edge, from that node to itself. */
    private boolean hasEdgeOfNoCost() {
        Instance instance = trace.instance();
        return trace.hull().size() == 1
                || IntStream.range(0, instance.size())
                        .anyMatch(from -> IntStream.range(0, instance.size())
                                .anyMatch(
                                        to -> from != to && instance.geometry().between(from, to) == 0));
    }

    private String rules() {
        String choice = rule == Rule.TWO_STAGE
                ? "Give each such k its valid edge of lowest detour, and then take the k of lowest ratio."
                : "Of all such k and valid edges, take the lowest " + rule + ", and insert k there.";
        return Sentence.joined(
                " ",
                backwards
                        ? "This tour is built from its end, so to build it counter-clockwise, drive round the hull"
                                + " clockwise."
                        : "Drive round the hull counter-clockwise.",
                "That is the first subtour: a tour of only some nodes. If the depot is not in it, insert the depot"
                        + " first, by the rule below. Always read the subtour from the depot.",
                words.path(),
                backwards
                        ? "\nA node k waits until its children are in; its valid edges i → j are then all those"
                                + " from the depot up to the first of them."
                        : "\nA node k waits until its parents are in; its valid edges i → j are then all those"
                                + " from the last of them on, back to the depot.",
                "Its ratio there is (C(i,k) + C(k,j)) / C(i,j), and its detour is C(i,k) + C(k,j) − C(i,j).",
                hasEdgeOfNoCost() ? "The ratio 0/0 counts as 1, and any other over 0 as infinite." : "",
                "\n" + choice,
                "On an exact tie, take the lower detour, then the k and then the " + (backwards ? "j" : "i")
                        + " that is listed first.",
                "\nWork each insertion in a box of its own: write the subtour, and then each "
                        + (rule.picksEdgeByRatio()
                                ? "ratio in short, as in “k ij 52/26 = 2.00”."
                                : "detour in short, as in “k ij 52 − 30 = 22”.")
                        + " You may not need every box. Then copy the last three that you worked out into the table,"
                        + " and strike out any spare rows.",
                "\nIn its last column, name an edge that is not valid for k but would give it "
                        + (rule.picksEdgeByRatio() ? "both a lower ratio and a lower detour" : "a lower detour")
                        + ". If there are several, take the lowest " + Score.ofEdges(rule)
                        + ", then the nearest to the valid edges; if there is no such edge, write none.");
    }

    /** Gives only the finished tour, since its insertions would show which nodes the hull lacks. */
    private Task given(Direction direction) {
        return new Task(
                title(direction),
                "The method does it all again with the hull the other way round. That is done for you here.",
                words.tour("Tour", trace.run(direction).result(), false));
    }

    private Task direction(Direction direction, String text) {
        Run run = trace.run(direction);
        List<Insertion> insertions = run.insertions();
        List<Step> steps = IntStream.range(0, Math.min(TaskWording.MOST_STEPS, insertions.size()))
                .mapToObj(run::step)
                .toList();
        List<List<String>> rows = IntStream.range(0, ASKED.size())
                .mapToObj(row -> row(ASKED.get(row), steps, steps.size() - ASKED.size() + row))
                .toList();
        List<String> titles = List.of(
                "Insertion",
                "Node k",
                "After i",
                "Before j",
                rule.picksNodeByRatio() ? "Ratio" : "Detour",
                "Cheaper, but forbidden?");
        String stop = TaskWording.stop("insertion", insertions.size(), index -> words.put(insertions.get(index)));
        Result result = run.result();
        TaskTable table = TaskTable.of(List.of(1.2, 0.9, 0.9, 0.9, 3.0, 2.1), titles, rows, true);
        Stream<String> shortAnswer =
                steps.stream().skip(Math.max(0, steps.size() - ASKED.size())).map(this::brief);
        return new Task(title(direction), Sentence.joined(" ", text, stop), table, words.tour("Tour", result, true))
                .withWorkingSpace(workingSpaces(steps))
                .withShortAnswer(
                        "k: i  j, " + Score.ofNodes(rule) + ", forbidden",
                        Stream.concat(shortAnswer, Stream.of(words.brief(result)))
                                .toList());
    }

    /** There is working space for the insertions that the smallest hull would leave, so that their number tells nothing. */
    private List<Task.WorkingSpace> workingSpaces(List<Step> steps) {
        Instance instance = trace.instance();
        int most = Math.min(TaskWording.MOST_STEPS, instance.size() - (instance.open() ? 1 : 0) - LEAST_CORNERS);
        int scores = steps.stream().mapToInt(step -> scores(step).size()).max().orElse(0);
        int lines = Math.max(LEAST_LINES, (int) Math.ceil((double) scores / SCORES_TO_A_LINE));
        return IntStream.range(0, Math.max(most, steps.size()))
                .mapToObj(index -> new Task.WorkingSpace(
                        Numbers.ordinal(index + 1) + " subtour",
                        lines,
                        index < steps.size()
                                ? words.spelt(steps.get(index).walk()) + "\n"
                                        + String.join(";  ", scores(steps.get(index)))
                                : ""))
                .toList();
    }

    /** The score of every ready node on each of its valid edges. The blanks within one do not break. */
    private List<String> scores(Step step) {
        return step.outside()
                .filter(step::ready)
                .boxed()
                .flatMap(node -> IntStream.range(0, step.walk().size() - 1)
                        .filter(edge -> step.valid(node, edge))
                        .mapToObj(edge -> step.price(node, edge)))
                .map(each -> brief(each, rule.picksEdgeByRatio()).replace(' ', '\u00a0'))
                .toList();
    }

    private List<String> row(String caption, List<Step> steps, int index) {
        if (index < 0) {
            return List.of(caption, "–", "–", "–", "–", "–");
        }
        Insertion chosen = steps.get(index).chosen();
        return List.of(
                caption,
                words.name(chosen.node()),
                words.name(chosen.from()),
                words.name(chosen.to()),
                Score.ofNodes(rule).workedOut(chosen).text(),
                forbidden(steps.get(index)));
    }

    private String forbidden(Step step) {
        return step.forbidden(step.chosen())
                .map(cheaper -> Sentence.arrow(trace.instance(), cheaper.from(), cheaper.to()))
                .orElse("none");
    }

    private String brief(Step step) {
        return brief(step.chosen(), rule.picksNodeByRatio()) + ", " + forbidden(step);
    }

    private String brief(Insertion insertion, boolean byRatio) {
        return words.name(insertion.node()) + ": " + words.spelt(Tour.of(insertion.from(), insertion.to())) + ", "
                + (byRatio ? Numbers.ratio(insertion.ratio()) : Numbers.cost(Rounding.detour(insertion)));
    }

    private Task choice() {
        Direction kept = trace.keptDirection();
        double cost = trace.chosen().cost();
        return new Task(
                        "The choice",
                        "Name the direction with the cheaper tour, or the first if they cost the same. Its tour is"
                                + " ACHCI's.",
                        TaskTable.result(true, "Kept", title(kept), "cost", cost))
                .withShortAnswer("", List.of(kept == Direction.CCW ? "CCW" : "CW", Numbers.cost(cost)));
    }

    private String title(Direction direction) {
        return Sentence.capitalised(Construction.words(direction, backwards));
    }
}
