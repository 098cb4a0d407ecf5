package org.achci.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.task.Task;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Verdict;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.worksheet.Exercise;
import org.junit.jupiter.api.Test;

/** Decimal coordinates make costs differ by rounding error, where a student who works by hand finds them equal. */
class TiesTest {
    private static final Pattern TINY = Pattern.compile("0\\.0{8}");

    private static Instance read(String name) {
        return Inputs.instance(Fixtures.resource("ties/" + name)).instance();
    }

    /** The grid in each layout. */
    private static Stream<Instance> grids() {
        return Stream.of(Layout.NONE, Layout.CENTRAL_CHILDREN, Layout.CENTRAL_PARENTS, Layout.RANDOM)
                .map(layout -> layout.apply(read("decimal-tie.csv"), 1));
    }

    private static Stream<NarratedStep> steps(Instance instance, TourMethod method) {
        Walkthrough run = method.walkthrough().apply(instance, Progress.NONE);
        return IntStream.rangeClosed(0, run.last()).mapToObj(run::step);
    }

    private static Stream<Answer> answers(Question question) {
        return question.nodes()
                .boxed()
                .flatMap(node -> IntStream.range(
                                Guess.MISSING, Math.max(0, question.walk().size() - 1))
                        .mapToObj(edge -> question.judge(new Guess(node, edge))));
    }

    private static List<String> decimals(String text) {
        return Pattern.compile("\\d+\\.\\d+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void noGuessIsWrongByRoundingErrorAlone() {
        List<String> reasons = grids().flatMap(grid -> Methods.ALL.stream().flatMap(method -> steps(grid, method)))
                .flatMap(step -> step.question().stream())
                .flatMap(TiesTest::answers)
                .filter(answer -> answer.kind() == Answer.Kind.WORSE)
                .map(Answer::reason)
                .toList();
        assertThat(reasons).isNotEmpty();
        reasons.forEach(reason -> assertThat(decimals(reason))
                .as(reason)
                .doesNotHaveDuplicates()
                .allMatch(number -> number.length() < 10));
    }

    @Test
    void aGuessThatIsWrongByALittleIsToldWithEnoughDigits() {
        Question question = Methods.NN
                .solveWithSteps(Fixtures.points(0, 0, 20.001, 0, 0, 20.002), Progress.NONE)
                .run()
                .step(1)
                .question()
                .orElseThrow();
        assertThat(question.judge(new Guess(2, Guess.MISSING)))
                .isEqualTo(Answer.worse("3 costs 20.002, but 2 only 20.001."));
    }

    @Test
    void noSentenceTellsOfRoundingErrorAsACost() {
        List<String> sentences = Stream.concat(grids(), Stream.of(read("decimal-side.csv")))
                .flatMap(grid -> Methods.ALL.stream()
                        .flatMap(method -> steps(grid, method))
                        .flatMap(step -> Stream.concat(
                                Stream.of(step.sentence()),
                                IntStream.range(0, grid.size())
                                        .boxed()
                                        .flatMap(node -> step.whatIf(node, grid).stream())
                                        .map(StepOverlay::sentence))))
                .map(Sentence::text)
                .toList();
        assertThat(sentences.stream().filter(TINY.asPredicate())).isEmpty();
        assertThat(sentences).anyMatch(text -> text.contains("which rounding error settles"));
        assertThat(sentences)
                .filteredOn(text -> text.contains("is nearer"))
                .allSatisfy(text -> assertThat(decimals(text)).doesNotHaveDuplicates());
    }

    @Test
    void aNodeThatLiesOnASideOnPaperIsNoCornerOnAWorksheet() {
        Instance side = Layout.NONE.apply(read("decimal-side.csv"), 1);
        Task hull = Exercise.of(side, Methods.ACHCI, false).tasks().get(0);
        assertThat(hull.shortAnswer().orElseThrow().lines().get(0))
                .contains("A")
                .doesNotContain("B");
    }

    @Test
    void everyNodeOfATieIsNamed() {
        Instance cross = Fixtures.points(0, 0, 1, 0, 0, 1, -1, 0, 0, -1);
        assertThat(Methods.NN
                        .solveWithSteps(cross, Progress.NONE)
                        .run()
                        .step(1)
                        .sentence()
                        .text())
                .contains("a tie with 3, 4 and 5, which");
        assertThat(steps(cross, Methods.PAIRS).toList().get(1).sentence().text())
                .contains("a tie with the errands of 3, 4 and 5, which");
        Instance sides = Fixtures.points(0, 0, 4, 0, 4, 4, 0, 4, 2, 0, 4, 2, 2, 4);
        assertThat(steps(sides, Methods.ACHCI).toList().get(3).sentence().text())
                .contains("a tie with 6 and 7, which");
    }

    @Test
    void toursThatDifferByRoundingErrorAreAsLongAsEachOther() {
        Result one = new Result(Tour.of(0), 0.1 + 0.2);
        assertThat(Verdict.against(one, "NN", new Result(Tour.of(0), 0.3))).isEqualTo("the same length as NN");
        assertThat(Verdict.gap(one, new Result(Tour.of(0), 0.3))).isEqualTo("optimal");
    }
}
