package org.achci.figure.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** The question that Predict puts in place of a step on a web page. */
public record PageQuestion(Walkthrough run, int position, Question question) {
    /** Above this size no node can be told from its neighbours on a phone, so there is no Predict. */
    public static final int MOST_NODES = 300;

    /** Returns the question at a position of a run, if a page can ask one. */
    public static Optional<PageQuestion> at(Walkthrough run, int position) {
        return run.decision(position)
                .filter(step -> run.instance().size() <= MOST_NODES)
                .flatMap(step -> step.question())
                .map(question -> new PageQuestion(run, position, question));
    }

    Picture picture() {
        return question.asking(Guess.NONE, run.instance());
    }

    /** Words the question, and judges every possible answer. */
    PageStep.Quiz quiz() {
        Instance instance = run.instance();
        int node = run.decision(position).orElseThrow().placement().node();
        Tour walk = question.walk();
        Stream<PageStep.Option> nodes = question.nodes()
                .mapToObj(each -> option(instance.label(each), List.of(each), new Guess(each, Guess.MISSING)));
        Stream<PageStep.Option> edges = IntStream.range(0, walk.size() - 1)
                .mapToObj(edge -> option(
                        Sentence.arrow(instance, walk.node(edge), walk.node(edge + 1)),
                        List.of(walk.node(edge), walk.node(edge + 1)),
                        new Guess(node, edge)));
        String capacity = instance.cargo().limited()
                ? "The capacity is " + Numbers.grouped(instance.cargo().capacity())
                        + ", and the load aboard stands under the map."
                : "";
        String where = Sentence.joined(
                        ", ", "Step " + position, run.sectionAt(position).name()) + ".";
        String prompt = Sentence.joined(" ", Question.freshStartAt(run, position), capacity, question.prompt());
        return new PageStep.Quiz(
                where,
                prompt,
                question.hint(),
                Description.of(picture()),
                node,
                question.bounds(node),
                nodes.toList(),
                edges.toList());
    }

    private PageStep.Option option(String text, List<Integer> at, Guess guess) {
        Answer answer = question.judge(guess);
        return new PageStep.Option(text, at, answer.kind(), answer.reason());
    }
}
