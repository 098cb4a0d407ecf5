package org.achci.method.achci;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Step;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

class NarratorTest {
    private final Timeline timeline = new Timeline(Achci.solve(Fixtures.rectangle(), Method.PAPER, Progress.NONE));

    @Test
    void tellsTheWholeRun() {
        assertThat(IntStream.rangeClosed(0, timeline.last())
                        .mapToObj(new Narrator(timeline)::sentence)
                        .map(Sentence::text)
                        .toList())
                .hasSize(7)
                .containsSubsequence(
                        "5 nodes and 1 constraint. Find a short tour from the depot and back that visits every node,"
                                + " each parent before its child.",
                        "5 must follow 3, so its valid segment starts there. Between 3 and 4 its ratio is (36.06 +"
                                + " 36.06) / 40 = 1.803, the lowest of any node. Between 1 and 2 it would add 32.11 less,"
                                + " but that is before its parent 3. This tour is complete, and costs 172.11.",
                        "Counter-clockwise costs 172.11 and clockwise 140, so ACHCI keeps the clockwise tour.");
        assertThat(new AchciWalkthrough(timeline).constrainedPositions(Progress.NONE).stream())
                .containsExactly(3);
    }

    @Test
    void theReplayTellsWhatEachStepTellsAlone() {
        for (int seed = 0; seed < 300; seed++) {
            Walkthrough run = AchciWalkthrough.of(Fixtures.random(seed, 14), Variant.ALL.get(seed % 6), Progress.NONE);
            assertThat(run.sentences(Progress.NONE))
                    .isEqualTo(IntStream.rangeClosed(0, run.last())
                            .mapToObj(position -> run.step(position).sentence().text())
                            .toList());
        }
    }

    @Test
    void aPredictionIsToldWhyItIsWrong() {
        Question question = new AchciWalkthrough(timeline).step(3).question().orElseThrow();
        assertThat(question.judge(new Guess(4, 2))).isEqualTo(Answer.SAME);
        assertThat(question.judge(new Guess(4, 0)))
                .isEqualTo(
                        Answer.forbidden("That edge is outside the valid segment of 5: it lies before its parent 3."));
        assertThat(question.judge(new Guess(4, 3)))
                .isEqualTo(
                        Answer.worse("5 between 4 and 1 has a ratio of 1.869, but 5 between 3 and 4 has only 1.803."));
        assertThat(firstQuestion(Fixtures.points(0, 0, 9, 0, 3, 3, 6, 3).constrainedBy(0, Fixtures.arcs(1, 2, 2, 3)))
                        .judge(new Guess(3, 1)))
                .isEqualTo(Answer.forbidden("4 has to wait: its parent 3 is not in the subtour yet."));
    }

    private static Question firstQuestion(Instance instance) {
        return AchciWalkthrough.of(instance, Method.PAPER, Progress.NONE)
                .step(3)
                .question()
                .orElseThrow();
    }

    @Test
    void aSentenceKnowsItsNodesAndTheSidesOfItsTriangle() {
        Sentence sentence = new Narrator(timeline).sentence(3);
        assertThat(sentence.named()).containsExactly(4, 2, 3, 0, 1);
        assertThat(sentence.spans())
                .filteredOn(span -> span.tone() == Sentence.Tone.OLD_EDGE)
                .extracting(Sentence.Span::text)
                .containsExactly("40");
    }

    @Test
    void theCostSoFarLeavesOutAnInsertionThatIsStillAQuestion() {
        Walkthrough run = new AchciWalkthrough(timeline);
        assertThat(run.step(1).costSoFar(true)).isEmpty();
        assertThat(run.step(2).costSoFar(true)).contains("subtour costs 140");
        assertThat(run.step(3).costSoFar(false)).contains("subtour costs 140");
        assertThat(run.step(3).costSoFar(true)).contains("subtour costs 172.11");
    }

    @Test
    void largeCostsHaveTheirDigitsGrouped() {
        assertThat(DoubleStream.of(999, 28_201, -1_234_567.891, 0.00012345).mapToObj(Numbers::grouped))
                .containsExactly("999", "28,201", "-1,234,567.89", "0.000123");
    }

    @Test
    void eachWordIsExplainedOnceWhereItIsFirstMet() {
        assertThat(IntStream.rangeClosed(0, timeline.last())
                        .mapToObj(new AchciWalkthrough(timeline)::step)
                        .map(NarratedStep::terms))
                .containsExactly(
                        List.of(Term.PARENT, Term.ACHCI, Term.NN),
                        List.of(Term.HULL),
                        List.of(Term.SUBTOUR),
                        List.of(Term.RATIO, Term.VALID_SEGMENT),
                        List.of(),
                        List.of(),
                        List.of());
    }

    @Test
    void aTieIsToldAsOneAndEitherSideOfItIsRight() {
        Instance square = Fixtures.points(0, 0, 2, 0, 2, 2, 0, 2, 1, 1);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(edge ->
                                firstQuestion(square).judge(new Guess(4, edge)).right()))
                .containsOnly(true);
        assertThat(AchciWalkthrough.of(square, Method.PAPER, Progress.NONE)
                        .step(3)
                        .sentence()
                        .text())
                .contains("the lowest. That is a tie with the edges from 2, 3 and 4, which the order of the file"
                        + " settles.");
    }

    @Test
    void everyPositionOfAnyRunHasAPictureThatCanBeDrawnAndKeepsItsPlace() {
        BufferedImage image = new BufferedImage(200, 150, BufferedImage.TYPE_INT_RGB);
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = Fixtures.random(seed, 9);
            Timeline line = new Timeline(Achci.solve(instance, Variant.ALL.get(seed % 6), Progress.NONE));
            for (int position = 0; position <= line.last(); position++) {
                Walkthrough run = new AchciWalkthrough(line);
                assertThat(Bookmark.at(run, position).positionIn(run)).isEqualTo(position);
                for (double phase : new double[] {0, 0.7, 1}) {
                    List<Panel> panels = run.step(position).panels(phase, instance);
                    new Figure(panels, Camera.fitting(instance), Theme.PLAIN, Display.WITH_STRIP).drawOn(image, 1);
                    assertThat(panels).hasSize(position == line.last() ? 2 : 1);
                    assertThat(panels.get(0).picture().mainTriangle().map(Mark.Triangle::insertion))
                            .isEqualTo(line.step(position).map(Step::chosen));
                }
            }
        }
    }
}
