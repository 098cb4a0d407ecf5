package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Trace;
import org.achci.solve.Variant;

/** The sentence for each position on the timeline, with the real numbers. */
public final class Narrator {
    private static final int MOST_CORNERS_NAMED = 6;

    private final Timeline timeline;
    private final Trace trace;
    private final Instance instance;
    private final boolean backwards;

    public Narrator(Timeline timeline) {
        this.timeline = timeline;
        this.trace = timeline.trace();
        this.instance = trace.instance();
        this.backwards = trace.variant().backwards();
    }

    /** The method in six lines, as a variant takes it. */
    public static List<String> outline(Variant variant) {
        return List.of(
                "Take the hull of the depot and the " + variant.hull(),
                variant.backwards() ? "Run it one way, from the tour's end" : "Run it one way, from the depot",
                variant.rule() == Rule.TWO_STAGE
                        ? "Insert: edge by detour, node by ratio"
                        : "Insert the node of the lowest " + variant.rule(),
                variant.backwards() ? "A parent goes only before its child" : "A child goes only after its parent",
                "When all are in, do it the other way round",
                "Keep the cheaper tour");
    }

    public Sentence sentence(int position) {
        return switch (timeline.stage(position)) {
            case PROBLEM -> problem();
            case HULL -> hull();
            case DIRECTION -> Sentence.of(direction(timeline.direction(position)));
            case INSERTION -> insertion(position, timeline.step(position).orElseThrow());
            case CHOICE -> choice();
        };
    }

    /** Every position's sentence. It replays the two directions in parallel, and so rebuilds no subtour. */
    List<String> sentences(Progress progress) {
        Map<Integer, String> insertions = new ConcurrentHashMap<>();
        Stream.of(Direction.values()).parallel().forEach(direction -> {
            AtomicInteger position = new AtomicInteger(timeline.start(direction));
            trace.run(direction).forEachStep(step -> {
                progress.report((double) insertions.size() / timeline.last());
                int at = position.incrementAndGet();
                insertions.put(at, insertion(at, step).text());
            });
        });
        return IntStream.rangeClosed(0, timeline.last())
                .mapToObj(position ->
                        insertions.computeIfAbsent(position, at -> sentence(at).text()))
                .toList();
    }

    private Sentence insertion(int position, Step step) {
        Sentence sentence = new InsertionWords(step).chosen();
        Sentence complete = format(
                " This {} is complete, and costs {}.",
                noun(),
                timeline.run(position).cost());
        return timeline.completes(position) ? sentence.then(complete) : sentence;
    }

    private Sentence problem() {
        int arcs = instance.precedence().arcCount();
        if (instance.size() == 1) {
            return Sentence.of("There is only the depot, so the tour costs nothing.");
        }
        Sentence what = instance.open()
                ? format(
                        "path from {} to {}",
                        Sentence.name(instance, instance.depot()),
                        Sentence.name(instance, instance.end()))
                : Sentence.of("tour from the depot and back");
        String constraints = arcs == 0 ? "no constraints" : Numbers.count(arcs, "constraint");
        String size = Numbers.count(instance.size(), "node") + " and " + constraints;
        String order = arcs == 0 ? "" : ", each parent before its child";
        return format("{}. Find a short {} that visits every node{}.", size, what, order);
    }

    private Sentence hull() {
        int corners = trace.hull().size();
        String instruction = instance.precedence().arcCount() == 0
                ? "Take the hull of all the nodes."
                : "Set the " + (backwards ? "parents" : "children")
                        + " aside, and take the hull of the depot and the nodes that have no "
                        + (backwards ? "child." : "parent.");
        Sentence names = Sentence.names(instance, trace.hull().nodes());
        Sentence listed = corners <= MOST_CORNERS_NAMED ? format(": {}", names) : Sentence.NONE;
        return format("{} It has {}{}.", instruction, Numbers.count(corners, "corner"), listed);
    }

    private String direction(Direction direction) {
        String run = direction == Direction.CCW
                ? "Run the hull counter-clockwise: this is the first subtour."
                : "Start again from the hull, and run it clockwise.";
        if (backwards) {
            return run + " With the children's hull the " + noun() + " is built backwards, so it is driven "
                    + direction.other().words() + ", as the arrows show.";
        }
        String effect = direction == Direction.CCW
                ? " The direction decides what comes before what, and so which edges a child may use."
                : " What came early now comes late, so other edges will be valid for the children.";
        return instance.precedence().arcCount() == 0 ? run : run + effect;
    }

    private Sentence choice() {
        double ccw = trace.ccw().cost();
        double cw = trace.cw().cost();
        String first = backwards ? "Built counter-clockwise it costs" : "Counter-clockwise costs";
        String direction = trace.keptDirection().words();
        String kept = backwards ? noun() + " built " + direction : direction + " " + noun();
        String unequal = Rounding.ties(ccw, cw) ? ". Only rounding error parts them, and by that" : ", so";
        String verdict = ccw == cw ? ". On a tie, ACHCI keeps the first." : unequal + " ACHCI keeps the " + kept + ".";
        DoubleFunction<String> cost = Rounding.apart(Numbers::grouped, ccw, cw);
        Sentence choice = format("{} {} and clockwise {}{}", first, cost.apply(ccw), cost.apply(cw), verdict);
        boolean overloaded = instance.overloaded(trace.chosen().tour());
        return overloaded ? choice.then(" It is overloaded, since ACHCI knows no capacity.") : choice;
    }

    private String noun() {
        return instance.open() ? "path" : "tour";
    }
}
