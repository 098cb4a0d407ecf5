package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Detail;
import org.achci.figure.picture.Mark;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.format.Examples;
import org.achci.method.BestTour;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.achci.Timeline;
import org.achci.problem.Box;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Contender;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Step;
import org.achci.ui.player.Player;
import org.achci.ui.steps.Prediction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the view models do with edits and late results. */
class ViewModelsTest extends ModelFixture {

    @Test
    void aVerdictCallsTheLongerTourLongerWhicheverSideItIsOn() {
        List<Contender> contenders = new ArrayList<>(Methods.ALL.stream()
                .map(method -> new Contender.OfMethod(method))
                .toList());
        Random random = new Random(1);
        for (int seed = 0; seed < 60; seed++) {
            open(Layout.RANDOM.apply(Cloud.UNIFORM.generate(22, seed), 1));
            compare();
            Collections.shuffle(contenders, random);
            models.compare().choose(Side.LEFT, contenders.get(0));
            models.compare().choose(Side.RIGHT, contenders.get(1));
            settle();
            Commentary commentary = models.compare().commentary();
            Side subject = commentary.subject();
            Side other = subject.opposite();
            assertThat(commentary.verdict())
                    .matches(Pattern.quote(Sentence.capitalised(
                                    commentary.contender(subject).noun())) + " is "
                            + comparison(
                                    commentary.result(subject).orElseThrow(),
                                    commentary.result(other).orElseThrow())
                            + Pattern.quote(commentary.contender(other).noun()) + "[,.].*");
            Contest contest = step().contest();
            assertThat(contest.costs())
                    .matches("ACHCI [\\d,]+, "
                            + comparison(
                                    contest.chosen().result(),
                                    contest.yardstick().result()) + "NN [\\d,]+");
        }
    }

    private static String comparison(Result one, Result other) {
        return one.cost() == other.cost()
                ? "the same length as "
                : "(under )?[\\d.]+% " + (one.cost() < other.cost() ? "shorter" : "longer") + " than ";
    }

    @Test
    void theBestOfAllHasPairInsertionToo() {

        open(Layout.RANDOM.apply(Cloud.UNIFORM.generate(81, 1), 1));
        compare();
        models.compare().choose(Side.RIGHT, Contender.Other.BEST);
        settle();
        assertThat(models.compare()
                        .commentary()
                        .result(Side.RIGHT)
                        .orElseThrow()
                        .cost())
                .isEqualTo(PairInsertion.solve(document.instance(), Progress.NONE)
                        .result()
                        .cost())
                .isLessThan(BestTour.of(
                                document.instance(),
                                Stream.concat(Methods.OF_ACHCI.stream(), Stream.of(Methods.NN))
                                        .toList(),
                                Map.of(),
                                Double.POSITIVE_INFINITY,
                                Progress.NONE)
                        .cost());
    }

    @Test
    void compareSolvesNothingWhileItIsHidden() {
        workspace.choice().set(Methods.PAIRS);
        models.compare().choose(Side.RIGHT, Contender.Other.OPTIMUM);
        deliver();
        assertThat(workspace.jobs().running())
                .as("the one solve that Steps needs")
                .hasSize(1);
    }

    @Test
    void undoBringsBackTheToursThatAnEditThrewAway() {
        compare();
        models.compare().ownTourCommand().action().run();
        Methods.NN
                .solve(document.instance(), Progress.NONE)
                .tour()
                .nodes()
                .skip(1)
                .forEach(node -> models.compare().onClick(new HitMap.Spot(1, node, HitMap.NONE, true)));
        settle();
        Optional<Result> own = models.compare().commentary().result(Side.RIGHT);
        document.edit(instance -> Edits.delete(instance, List.of(node("M"))));
        settle();
        assertThat(models.compare().commentary().result(Side.RIGHT)).isEmpty();
        document.undo();
        settle();
        assertThat(models.compare().commentary().result(Side.RIGHT)).isPresent().isEqualTo(own);
    }

    @Test
    void aRenameKeepsTheTidyingAndItsStep() {
        select(Methods.NN.withTidying(true));
        models.steps().player().seek(1);
        document.rename(2, "Mill");
        settle();
        assertThat(step().contest().chosen().name().noun()).isEqualTo("tidied NN");
        assertThat(step().position()).isEqualTo(1);
    }

    @Test
    void endIsKeptIfItIsPressedWhileTidyingStarts() {
        for (int size : List.of(20, 120)) {
            open(Cloud.UNIFORM.generate(size, 1));
            models.tidyCommand().action().run();
            models.steps().player().toEnd();
            settle();
            assertThat(step().title()).isEqualTo("No move pays");
        }
    }

    @Test
    void anEditOfALargeInstanceKeepsTheStepOfNn() {
        open(Cloud.UNIFORM.generate(1_201, 1));
        select(Methods.NN);
        models.steps().player().seek(700);
        document.layOut(Layout.RANDOM, 1);
        settle();
        assertThat(step().position()).isEqualTo(700);
    }

    @Test
    void aStepThatALaterOneHasShownIsNotAskedFor() {
        Prediction prediction = models.steps().prediction();
        prediction.on().set(true);
        Player player = models.steps().player();
        int asked = step().position();
        player.seek(asked + 2);
        assertThat(prediction.asking()).isTrue();
        player.seek(asked);
        assertThat(prediction.asking()).isFalse();
    }

    @Test
    void afterAWrongGuessTheAmberIsTheGuessesUntilAStepForwardRevealsTheAnswer() {
        Prediction prediction = models.steps().prediction();
        prediction.on().set(true);
        Player player = models.steps().player();
        int asked = step().position();
        Step truth = new Timeline(Achci.solve(document.instance(), Method.PAPER, Progress.NONE))
                .step(asked)
                .orElseThrow();
        int guessed = node("M");
        prediction.onClick(new HitMap.Spot(0, guessed, HitMap.NONE, true));
        prediction.onClick(new HitMap.Spot(0, HitMap.NONE, 0, true));
        Mark.ValidSegment amber =
                step().panels().get(0).picture().mark(Mark.ValidSegment.class).orElseThrow();
        assertThat(truth.walk().slice(amber.from(), amber.to() + 1))
                .isEqualTo(truth.validSegment(guessed))
                .isNotEqualTo(truth.validSegment(truth.chosen().node()));
        player.forward();
        assertThat(step().title())
                .isEqualTo("Insert " + document.instance().label(truth.chosen().node()));
        player.forward();
        assertThat(step().title()).isEqualTo("Your turn");
        player.forward();
        assertThat(step().title())
                .as("a remote reveals an answer with no guess")
                .startsWith("Insert");
        assertThat(step().position()).isEqualTo(asked + 1);
    }

    @Test
    void theHeatMapCountsAnOverloadedTourAsALoss() {
        open("lesson-three-seats.tsp");
        Point home = document.instance().position(1);
        assertThat(map(1, new Box(home.x(), home.y(), home.x() + 0.256, home.y() + 0.001))
                        .at(0, 0)
                        .ratio())
                .isInfinite();
    }

    @Test
    void theRunnersUpInTheTableAreListedForTheMap() {
        open("villages-150.tsp");
        workspace.viewing().shows(Detail.CANDIDATES).set(true);
        models.steps().player().seek(60);
        settle();
        assertThat(step().panels()
                        .get(0)
                        .picture()
                        .mark(Mark.Listed.class)
                        .orElseThrow()
                        .nodes())
                .startsWith(step().side().table().get().orElseThrow().rows().stream()
                        .limit(5)
                        .map(Candidates.Row::node)
                        .toArray(Integer[]::new));
    }

    @Test
    void aCancelledHistogramIsSolvedWhenItIsNextWanted() {
        models.tab().set(Tab.COMPARE);
        workspace.jobs().cancelAll();
        settle();
        assertThat(models.compare().suite().histogram().orElseThrow().ratios().size())
                .isZero();
        models.tab().set(Tab.STEPS);
        models.tab().set(Tab.COMPARE);
        settle();
        assertThat(models.compare().suite().histogram().orElseThrow().ratios().size())
                .isEqualTo(60);
    }

    @ParameterizedTest
    @EnumSource(names = {"CENTRAL_PARENTS", "CENTRAL_CHILDREN", "NONE"})
    void ownConstraintsGetTheHistogramOfTheLayoutThatTheyResemble(Layout layout) {
        open(layout.apply(Examples.open("first-tour.tsp").instance(), 1));
        assertThat(document.revision().layout()).isEqualTo(Layout.FILE);
        models.tab().set(Tab.COMPARE);
        assertThat(models.compare().suite().histogram().orElseThrow().toString())
                .containsIgnoringCase(layout.title());
    }

    @Test
    void aFrameOfAnAnimationDoesNotRefreshTheScene() {
        models.steps().player().forward();
        settle();
        AtomicInteger refreshes = new AtomicInteger();
        workspace.current().afterEachRefresh(refreshes::incrementAndGet);
        models.steps().player().tick(0.1);
        assertThat(models.steps().presenter().interaction().phase()).isStrictlyBetween(0.0, 1.0);
        assertThat(refreshes).hasValue(0);
    }
}
