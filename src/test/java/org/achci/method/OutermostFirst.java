package org.achci.method;

import static org.achci.figure.story.Sentence.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.insertion.HighestScoreQuestion;
import org.achci.method.insertion.InsertionDecision;
import org.achci.method.insertion.InsertionRun;
import org.achci.method.insertion.InsertionWalkthrough;
import org.achci.method.insertion.PartialTour;
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/**
 * A method that the program does not offer, and that has no worksheet. It takes the ready node that is furthest from the
 * depot. The tests use it to check that {@code method.insertion} is enough for a new method.
 */
public final class OutermostFirst extends InsertionDecision {
    public static final TourMethod METHOD = TourMethod.of(
            new MethodName("outermost", "Outermost first", "outermost first"),
            OutermostFirst::tell,
            Optional.empty(),
            Ability.QUESTIONS);

    private OutermostFirst(InsertionRun run, int index) {
        super(run, index);
    }

    /** The program's methods, and this one. */
    public static List<TourMethod> withTheOthers() {
        return Stream.concat(Methods.ALL.stream(), Stream.of(METHOD)).toList();
    }

    private static Walkthrough tell(Instance instance, Progress progress) {
        InsertionRun run = InsertionRun.grow(
                instance, subtour -> subtour.cheapest(ranking(subtour).get(0)), progress);
        return new InsertionWalkthrough(
                run,
                "Outermost first",
                "The outermost node goes in first.",
                List.of("Start", "Insert", "Stop"),
                index -> new OutermostFirst(run, index));
    }

    private static List<Integer> ranking(PartialTour subtour) {
        return subtour.readyNodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -distance(subtour.instance(), node)))
                .toList();
    }

    private static double distance(Instance instance, int node) {
        return instance.costs().between(instance.depot(), node);
    }

    @Override
    public Sentence sentence() {
        return format("{} goes {}.", name(chosen().node()), between(chosen())).then(edgeTie());
    }

    @Override
    public Set<Integer> outlineLines() {
        return Set.of(2);
    }

    @Override
    public Candidates candidates(Progress progress) {
        return Candidates.ranking(
                "Node",
                "",
                "Distance",
                ranking(subtour()).stream()
                        .map(node -> Candidates.Row.of(
                                node,
                                false,
                                instance().label(node),
                                "",
                                nodeScore(node).orElseThrow().text())));
    }

    @Override
    public Optional<Score> nodeScore(int node) {
        return Optional.of(new Score("distance", distance(instance(), node), false))
                .filter(score -> subtour().ready(node));
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(new HighestScoreQuestion(this, "Which node is outermost", "the edge of the map"));
    }
}
