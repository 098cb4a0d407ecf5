package org.achci.method.achci;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Trace;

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
        this.backwards = trace.method().backwards();
    }

    /** The paper's eight steps in our words, as this method takes them. */
    public static List<String> eightSteps(Method method) {
        return List.of(
                "Hull of the depot and the " + method.hull(),
                method.backwards() ? "Build counter-clockwise, from the tour's end" : "Run it counter-clockwise",
                method.rule() == Rule.TWO_STAGE
                        ? "Valid edge by detour, then node by ratio"
                        : "Find the lowest " + method.rule() + " on a valid edge",
                "Insert that node on that edge",
                "Repeat until every node is in",
                method.backwards() ? "Build clockwise, from the tour's end" : "Run the hull clockwise",
                "Build a second tour the same way",
                "Keep the cheaper tour");
    }

    /** A tour that is built backwards is driven the other way round, so its direction is then said to be "built". */
    public static String directionWords(Method method, Direction direction) {
        return (method.backwards() ? "built " : "") + direction.words();
    }

    /** The words that are new at a position. NN is among the first, since the status line names it. */
    public List<Term> terms(int position) {
        boolean constrained = instance.precedence().arcCount() > 0;
        int firstInsertion = timeline.start(Direction.CCW) + 1;
        List<Term> terms = new ArrayList<>();
        switch (timeline.at(position).kind()) {
            case PROBLEM ->
                terms.addAll(constrained ? List.of(Term.PARENT, Term.ACHCI, Term.NN) : List.of(Term.ACHCI, Term.NN));
            case HULL -> terms.add(Term.HULL);
            case DIRECTION -> terms.addAll(position < firstInsertion ? List.of(Term.SUBTOUR) : List.of());
            case INSERTION -> {
                if (position == firstInsertion) {
                    terms.add(trace.method().rule().picksEdgeByRatio() ? Term.RATIO : Term.DETOUR);
                }
                if (constrained && position == timeline.nextChild(0)) {
                    terms.add(Term.VALID_SEGMENT);
                }
            }
            case CHOICE -> {}
        }
        return terms;
    }

    /** A heading of a few words. */
    public String title(int position) {
        TimelineStage stage = timeline.at(position);
        return switch (stage.kind()) {
            case PROBLEM -> "The problem";
            case HULL -> "The hull";
            case DIRECTION -> stage.direction() == Direction.CCW ? "A direction" : "The other direction";
            case INSERTION ->
                timeline.placesDepot(position)
                        ? "Insert the depot"
                        : "Insert "
                                + instance.label(timeline.insertion(position)
                                        .orElseThrow()
                                        .node());
            case CHOICE -> "The choice";
        };
    }

    public Sentence sentence(int position) {
        TimelineStage stage = timeline.at(position);
        return switch (stage.kind()) {
            case PROBLEM -> problem();
            case HULL -> hull();
            case DIRECTION -> Sentence.of(direction(stage.direction()));
            case INSERTION -> insertion(position);
            case CHOICE -> Sentence.of(choice());
        };
    }

    private Sentence insertion(int position) {
        Sentence sentence = new InsertionWords(timeline.step(position).orElseThrow()).chosen();
        return timeline.at(position).left() > 0
                ? sentence
                : sentence.then(" This " + noun() + " is complete, and costs "
                        + Numbers.grouped(timeline.run(position).cost()) + ".");
    }

    /** "subtour costs 412", once there is one. An insertion that is still a question does not count. */
    public Optional<String> costSoFar(int position, boolean inserted) {
        TimelineStage stage = timeline.at(position);
        if (stage.kind() != TimelineStage.Kind.DIRECTION && stage.kind() != TimelineStage.Kind.INSERTION) {
            return Optional.empty();
        }
        int done = Math.max(0, position - timeline.start(stage.direction()) - (inserted ? 0 : 1));
        return Optional.of("subtour costs "
                + Numbers.grouped(instance.length(timeline.run(position).walkAfter(done))));
    }

    private Sentence problem() {
        int arcs = instance.precedence().arcCount();
        if (instance.size() == 1) {
            return Sentence.of("There is only the depot, so the tour costs nothing.");
        }
        Sentence what = instance.open()
                ? Sentence.of("path from ")
                        .then(Sentence.name(instance, instance.depot()))
                        .then(" to ")
                        .then(Sentence.name(instance, instance.end()))
                : Sentence.of("tour from the depot and back");
        return Sentence.of(Numbers.count(instance.size(), "node") + " and "
                        + (arcs == 0 ? "no constraints" : Numbers.count(arcs, "constraint")) + ". Find a short ")
                .then(what)
                .then(" that visits every node" + (arcs == 0 ? "." : ", each parent before its child."));
    }

    private Sentence hull() {
        int corners = trace.hull().size();
        String round = instance.precedence().arcCount() == 0
                ? "Take the hull of all the nodes."
                : "Set the " + (backwards ? "parents" : "children")
                        + " aside, and take the hull of the depot and the nodes that have no "
                        + (backwards ? "child." : "parent.");
        return Sentence.of(round + " It has " + Numbers.count(corners, "corner"))
                .then(
                        corners <= MOST_CORNERS_NAMED
                                ? Sentence.of(": ")
                                        .then(Sentence.names(
                                                instance, trace.hull().nodes()))
                                : Sentence.NONE)
                .then(".");
    }

    private String direction(Direction direction) {
        String run = direction == Direction.CCW
                ? "Run the hull counter-clockwise: this is the first subtour."
                : "Start again from the hull, and run it clockwise.";
        if (backwards) {
            return run + " With the children's hull the " + noun() + " is built backwards, so it is driven "
                    + direction.other().words() + ", as the arrows show.";
        }
        return run
                + (instance.precedence().arcCount() == 0
                        ? ""
                        : direction == Direction.CCW
                                ? " The direction decides what comes before what, and so which edges will be valid for a child."
                                : " What came early now comes late, so other edges will be valid for the children.");
    }

    private String choice() {
        String kept = trace.chosen().direction().words();
        String costs = (backwards ? "Built counter-clockwise it costs " : "Counter-clockwise costs ")
                + Numbers.grouped(trace.ccw().cost()) + " and clockwise "
                + Numbers.grouped(trace.cw().cost());
        return costs
                + (trace.ccw().cost() == trace.cw().cost()
                        ? ". On a tie, ACHCI keeps the first."
                        : ", so ACHCI keeps the " + (backwards ? noun() + " built " + kept : kept + " " + noun()) + ".")
                + (instance.overloaded(trace.chosen().tour())
                        ? " It is overloaded, since ACHCI knows no capacity."
                        : "");
    }

    private String noun() {
        return instance.open() ? "path" : "tour";
    }
}
