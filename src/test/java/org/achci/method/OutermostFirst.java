package org.achci.method;

import static org.achci.figure.text.Sentence.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.insertion.InsertionDecision;
import org.achci.method.insertion.InsertionQuestion;
import org.achci.method.insertion.InsertionWalkthrough;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Run;
import org.achci.solve.Solvers;
import org.achci.solve.Step;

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

    private OutermostFirst(Run run, int index) {
        super(run, index);
    }

    /** The program's methods, and this one. */
    public static List<TourMethod> withTheOthers() {
        return Stream.concat(Methods.ALL.stream(), Stream.of(METHOD)).toList();
    }

    private static Walkthrough tell(Instance instance, Progress progress) {
        Run run = Solvers.inserting(
                instance, ready -> ranking(instance, ready.stream()).get(0));
        return new InsertionWalkthrough(
                run,
                "Outermost first",
                "The outermost node goes in first.",
                List.of("Start", "Insert", "Stop"),
                index -> new OutermostFirst(run, index));
    }

    private static List<Integer> ranking(Instance instance, Stream<Integer> ready) {
        return ready.sorted(Comparator.comparingDouble(node -> -distance(instance, node)))
                .toList();
    }

    private static double distance(Instance instance, int node) {
        return instance.costs().between(instance.depot(), node);
    }

    @Override
    public Sentence sentence() {
        return format(
                "{} goes after {}.",
                Sentence.name(instance(), chosen().node()),
                Sentence.name(instance(), chosen().from()));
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
                ranking(instance(), step().outside().filter(step()::ready).boxed()).stream()
                        .map(node -> Candidates.Row.of(
                                node, false, instance().label(node), "", Numbers.grouped(distance(instance(), node)))));
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(
                new InsertionQuestion(this, "Which node is outermost", "on which edge", "the edge of the map"));
    }

    @Override
    protected List<Mark> edgeMarks(Step step, int node, Instance drawn) {
        return List.of();
    }

    @Override
    protected List<Mark> moreMarks(Step step, Instance drawn) {
        return List.of();
    }

    @Override
    protected Answer judge(Step step, Guess guess) {
        int node = guess.node();
        if (Rounding.below(distance(instance(), node), distance(instance(), chosen().node()))) {
            return Answer.worse("Another node lies further out.");
        }
        if (node != chosen().node() || guess.edge() == Guess.MISSING) {
            return node == chosen().node() ? Answer.SAME : Answer.tie(label(chosen().node()));
        }
        if (!step.valid(node, guess.edge())) {
            return Answer.forbidden("That edge lies before its parent.");
        }
        Insertion guessed = step.price(node, guess.edge());
        if (Rounding.below(Rounding.detour(chosen()), Rounding.detour(guessed))) {
            return Answer.worse("Another edge adds less.");
        }
        return guessed.equals(chosen()) ? Answer.SAME : Answer.tie("after " + label(chosen().from()));
    }
}
