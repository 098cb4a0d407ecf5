package org.achci.ui.frame;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Detail;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.file.BundledLesson;
import org.achci.lesson.file.LessonEdits;
import org.achci.lesson.file.LessonFile;
import org.achci.lesson.file.SceneInput;
import org.achci.method.Methods;
import org.achci.problem.Arc;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.solve.Progress;
import org.achci.ui.learn.ScenePlayer;
import org.achci.ui.steps.Prediction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Taking and giving a lesson, without a window. */
class LessonsTest extends ModelFixture {
    private static final Path TALK = Fixtures.resource("saved/lesson-v1/talk.md");

    private void openLesson(Path file) {
        models.openAndSave().open(file);
        settle();
    }

    private void openLesson(String... blocks) throws IOException {
        for (String example : List.of("first-tour.tsp", "paint-shop.sop", "town-60.tsp")) {
            Files.copy(Path.of("instances", example), folder.resolve(example), StandardCopyOption.REPLACE_EXISTING);
        }
        String scenes = Stream.of(blocks)
                .map(keys -> "## Scene\n```scene\n" + keys.replace(';', '\n') + "\n```\n")
                .collect(joining());
        openLesson(Files.writeString(folder.resolve("lesson.md"), "---\nachci-lesson: 1\n---\n# Lesson\n" + scenes));
    }

    private void turn(boolean forward) {
        models.lessons().turnCommand(forward).action().run();
        settle();
    }

    private void goTo(int index) {
        models.lessons().goTo(index);
        settle();
    }

    private void reset() {
        models.lessons().resetCommand().action().run();
        settle();
    }

    private int index() {
        return models.lessons().document().state().orElseThrow().index();
    }

    private String place() {
        return index() + ":"
                + StepAxis.of(models.scene())
                        .position(models.scene(), () -> models.steps().run().orElseThrow());
    }

    private List<String> places(boolean forward) {
        List<String> places = new ArrayList<>(List.of(place()));
        while (models.lessons().canTurn(forward)) {
            turn(forward);
            places.add(place());
        }
        return places;
    }

    private ScenePlayer.GoalStatus goalStatus() {
        return models.lessons().scenePlayer().goalStatus();
    }

    private void move(String label, double x, double y) {
        workspace.messages().attempt(() -> document.move(Map.of(node(label), new Point(x, y))));
        settle();
    }

    @Test
    void pageDownWalksEveryKindOfSceneAndPageUpGoesTheSameWayBack() throws IOException {
        openLesson(
                "instance: first-tour.tsp;step: 1;until: 3",
                "view: compare;method: nn;step: 11;until: last",
                "view: explore;sweep: reverse;step: 0;until: 1",
                "instance: paint-shop.sop;method: pairs;until: 1",
                "instance: first-tour.tsp;capacity: 2;tidy: yes;view: explore");
        assertThat(places(true))
                .containsExactly("0:1", "0:2", "0:3", "1:11", "1:12", "2:0", "2:1", "3:0", "3:1", "4:0");
        assertThat(document.instance().cargo().capacity()).isEqualTo(2);
        assertThat(places(false))
                .containsExactly("4:0", "3:1", "3:0", "2:1", "2:0", "1:12", "1:11", "0:3", "0:2", "0:1");
        assertThat(questions).isZero();
    }

    @Test
    void pressesThatComeBeforeTheRunIsSolvedAreIgnoredAndSkipNothing() {
        openLesson(TALK);
        goTo(3);
        models.lessons().goTo(1);
        IntStream.range(0, 2)
                .forEach(press -> models.lessons().turnCommand(true).action().run());
        settle();
        assertThat(place()).isEqualTo("1:3");
    }

    @Test
    void waitingPressesAlsoCarryOnThroughLaterScenes() {
        openLesson(TALK);
        goTo(3);
        models.lessons().goTo(1);
        IntStream.range(0, 4)
                .forEach(press -> models.lessons().turnCommand(true).action().run());
        settle();
        assertThat(index()).isEqualTo(3);
    }

    @Test
    void aSceneArrivesAsPreparedWhateverWasChangedAndRedoHasTheChanges() {
        openLesson(TALK);
        Scene prepared = models.scene();
        move("Mill", 20, 70);
        select(Methods.NN);
        compare();
        reset();
        assertThat(models.scene()).isEqualTo(prepared);
        move("Mill", 25, 70);
        turn(true);
        turn(false);
        assertThat(models.scene()).isEqualTo(prepared);
        document.redo();
        assertThat(document.instance().position(node("Mill"))).isEqualTo(new Point(25, 70));
        models.openAndSave().openExample("town-60.tsp");
        settle();
        assertThat(document.instance().name()).isEqualTo("town-60");
        assertThat(questions).isZero();
    }

    @Test
    void theEditsOfAnotherInstanceAreGuardedOnTheWayBackToTheLesson() {
        openLesson(TALK);
        open("town-60.tsp");
        assertThat(models.lessons().showsScene()).isFalse();
        move("2", 1, 1);
        goTo(1);
        assertThat(questions).isEqualTo(1);
        assertThat(document.instance().name()).isEqualTo("town-60");
    }

    @Test
    void aGoalIsMetOnlyByDoingTheThing() {
        openLesson(TALK);
        goTo(2);
        assertThat(goalStatus().met()).isFalse();
        move("Mill", -500, 0);
        assertThat(message()).isEqualTo("Not possible: Mill is locked in this scene.");
        workspace.editor().edit(instance -> Edits.delete(instance, List.of(node("Mill"))));
        assertThat(message()).contains("Mill is locked");
        workspace.editor().add(new Point(900, 900));
        settle();
        assertThat(goalStatus())
                .isEqualTo(new ScenePlayer.GoalStatus(
                        false,
                        "This goal counts only with the scene's own method, nodes, layout, capacity and rounding."));
        reset();
        workspace.editor().toggle(new Arc(node("Quay"), node("Inn")));
        move("Inn", -100, 200);
        assertThat(goalStatus().remark()).contains("the constraints must stay");
        reset();
        select(Methods.NN);
        move("Inn", -100, 200);
        assertThat(goalStatus().met()).isFalse();
        assertThat(goalStatus().remark()).contains("own method");
        reset();
        document.drag(Map.of(node("Inn"), new Point(-100, 200)));
        settle();
        assertThat(goalStatus().met()).as("in passing").isFalse();
        document.endDrag();
        settle();
        assertThat(goalStatus().met()).isTrue();
    }

    @Test
    void aWrongGuessEarnsNothing() throws IOException {
        openLesson("instance: first-tour.tsp;goal: predict 1;method: nn", "goal: predict 1");
        Prediction prediction = models.steps().prediction();
        for (boolean right : List.of(false, true)) {
            assertThat(goalStatus()).isEqualTo(new ScenePlayer.GoalStatus(false, "0 of 1 so far."));
            Walkthrough run = models.steps().run().orElseThrow();
            int chosen = run.decision(models.steps().position())
                    .orElseThrow()
                    .placement()
                    .node();
            int guess = run.step(models.steps().position())
                    .question()
                    .orElseThrow()
                    .nodes()
                    .filter(node -> (node == chosen) == right)
                    .findFirst()
                    .orElseThrow();
            prediction.onClick(new HitMap.Spot(0, guess, HitMap.NONE, true));
            settle();
            assertThat(goalStatus().met()).isEqualTo(right);
            models.steps().player().seek(models.steps().position() + 1);
        }
        turn(true);
        assertThat(goalStatus().met())
                .as("the score of the scene before does not count")
                .isFalse();
        assertThat(prediction.asking()).isTrue();
    }

    @Test
    void predictSaysWhenTheOtherDirectionBegins() throws IOException {
        openLesson("instance: first-tour.tsp;goal: predict 1");
        List<Integer> told = new ArrayList<>();
        Walkthrough run = models.steps().run().orElseThrow();
        for (int position = 1; position < run.last(); position++) {
            models.steps().player().seek(position);
            if (step().sentence()
                    .text()
                    .startsWith("That tour is whole. The method now starts again, clockwise. Which")) {
                told.add(position);
            }
        }
        assertThat(told).containsExactly(run.constructions().get(1).start() + 1);
    }

    @Test
    void thePlaceAndTheGoalsAreThereAfterARestart() {
        openLesson(TALK);
        goTo(2);
        move("Inn", -100, 200);
        restart();
        assertThat(index()).isEqualTo(2);
        assertThat(goalStatus().met()).isTrue();
        workspace.appearance().presenting().set(true);
        goTo(2);
        assertThat(goalStatus().met())
                .as("an audience is not given the conclusion")
                .isFalse();
        goTo(3);
        openLesson(TALK);
        assertThat(index()).as("a finished lesson starts again").isZero();
    }

    @Test
    void goalsThatAreMetInTwoWindowsAreAllKept() throws IOException {
        openLesson("instance: first-tour.tsp;goal: cost > 5000", "goal: cost > 6000");
        ViewModels first = models;
        startAgain();
        openLesson(folder.resolve("lesson.md"));
        goTo(1);
        move("A", 90_000, 0);
        first.document().move(Map.of(node("A"), new Point(90_000, 0)));
        settle();
        first.quit();

        restart();
        openLesson(folder.resolve("lesson.md"));
        assertThat(models.lessons().document().lesson().orElseThrow().scenes()).allMatch(models.lessons()::met);
    }

    @Test
    void theFirstScreenOffersTheCourseUntilItIsFinished() {
        assertThat(models.lessons().invitation()).contains("Start the course");
        models.lessons().open(BundledLesson.COURSE);
        settle();
        assertThat(models.lessons().invitation()).isEmpty();
        goTo(2);
        models.lessons().close();
        restart();
        assertThat(models.lessons().invitation()).contains("Continue the course");
        models.lessons().open(BundledLesson.COURSE);
        settle();
        assertThat(index()).isEqualTo(2);
        goTo(Integer.MAX_VALUE);
        models.lessons().close();
        assertThat(models.lessons().invitation()).isEmpty();
    }

    @Test
    void aLessonLeavesTheUsersSwitchesAndMethodAlone() throws IOException {
        workspace.viewing().shows(Detail.CLOSE_UP).set(true);
        Set<Detail> usual = models.scene().view().details();
        openLesson("instance: first-tour.tsp;show: bars;method: pairs");
        assertThat(models.scene().view().details()).containsExactlyInAnyOrder(Detail.STRIP, Detail.BARS);
        restart();
        models.lessons().close();
        assertThat(models.scene().view().details()).isEqualTo(usual);
        assertThat(models.scene().choice()).isEqualTo(Methods.ACHCI);
    }

    @Test
    void theVerdictOfASceneNamesOnlyItsTwoSides() throws IOException {
        openLesson("instance: first-tour.tsp;view: compare;left: ccw;right: cw");
        assertThat(models.compare().commentary().verdict())
                .isEqualTo("ACHCI clockwise is 20.6% longer than ACHCI counter-clockwise.");
    }

    @Test
    void aBadLessonIsRefusedAndWhatWasOpenStays() throws IOException {
        openLesson(TALK);
        turn(true);
        Scene before = models.scene();
        openLesson("instance: first-tour.tsp;step: 99");
        assertThat(message()).contains("lesson.md, line 8: there is no step 99");
        assertThat(models.scene()).isEqualTo(before);
        assertThat(index()).isEqualTo(1);
    }

    @Test
    void aLessonThatHasGoneIsMissedAtTheNextStart() throws IOException {
        openLesson("instance: first-tour.tsp");
        Files.delete(folder.resolve("lesson.md"));
        restart();
        assertThat(message()).contains("could not be opened again").contains("no such file");
        assertThat(models.lessons().active()).isFalse();
    }

    private void press(String key) {
        models.lessons()
                .turnKeys()
                .filter(command ->
                        command.keys().contains(key) && command.enabled().getValue())
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        settle();
    }

    @ParameterizedTest
    @CsvSource({"Page Down, Page Up", "Right, Left"})
    void aRemoteGivesTheWholeLectureWithEveryAnswer(String on, String back) {
        models.lessons().open(BundledLesson.LECTURE);
        workspace.appearance().presenting().set(true);
        settle();
        List<LessonScene> scenes =
                models.lessons().document().lesson().orElseThrow().scenes();
        Set<Integer> seen = new TreeSet<>(Set.of(0));
        List<Integer> answered = new ArrayList<>();
        List<Integer> stops = new ArrayList<>();
        for (int presses = 0; presses < 200 && models.lessons().canTurn(true); presses++) {
            press(on);
            seen.add(index());
            if (models.lessons().scenePlayer().answered()) {
                answered.add(index());
                assertThat(models.steps().prediction().hiding()).isFalse();
                assertThat(models.scene().comparison().shows(Contender.Other.OWN))
                        .isFalse();
            }
            if (StepAxis.of(models.scene()) == StepAxis.SWEEP) {
                stops.add(StepAxis.SWEEP.position(
                        models.scene(), () -> models.steps().run().orElseThrow()));
            }
        }

        assertThat(seen).hasSameSizeAs(scenes);
        assertThat(answered)
                .hasSize(3)
                .isEqualTo(seen.stream()
                        .filter(at -> scenes.get(at).spec().goal().isPresent())
                        .toList());
        assertThat(stops).containsExactly(0, 6, 12, 18, 24, 30);
        assertThat(scenes).noneMatch(models.lessons()::met);

        for (int presses = 0; presses < 200 && models.lessons().canTurn(false); presses++) {
            press(back);
        }
        assertThat(index()).isZero();
    }

    @Test
    void anAnswerMeetsNoGoalAndPageUpTakesItBackWithTheLearnersTry() {
        openLesson(Fixtures.resource("saved/lesson-v1-answer/task.md"));
        move("Inn", 61, 25);
        turn(true);
        assertThat(document.instance().position(node("Inn"))).isEqualTo(new Point(-60, -20));
        assertThat(goalStatus().met()).isFalse();
        assertThat(models.lessons().canTurn(true)).isFalse();

        turn(false);
        assertThat(document.instance().position(node("Inn"))).isEqualTo(new Point(60, 25));
        document.redo();
        assertThat(document.instance().position(node("Inn"))).isEqualTo(new Point(61, 25));
    }

    @ParameterizedTest
    @CsvSource({
        "'Mill,10,80', 'Mill,11,80', Mill is locked",
        "'Inn,-60', 'Pub,-60', the scene's own nodes",
        "'goal: cost > 400', 'goal: own-tour', needs a goal"
    })
    void anAnswerThatNoLearnerCouldGiveIsRefused(String was, String now, String cause) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(Fixtures.resource("saved/lesson-v1-answer/task.md")));
        int at = text.lastIndexOf(was);
        openLesson(Files.writeString(folder.resolve("bad.md"), text.replace(at, at + was.length(), now)));

        assertThat(message()).contains("line 14", cause);
    }

    @Test
    void anAnswerUnderALayoutKeepsThePairsAndSurvivesANewBlock() {
        Lesson course = BundledLesson.COURSE.read(Progress.NONE);
        LessonScene rescue = course.scenes().stream()
                .filter(scene -> scene.title().equals("Rescue the last child"))
                .findFirst()
                .orElseThrow();
        SceneSpec spec = rescue.spec();
        SceneInput input = new SceneInput("Lesson", "Scene", "", "", Optional.of(spec));

        SceneSpec again = LessonEdits.added(LessonEdits.BLANK, 0, input, Progress.NONE)
                .scenes()
                .get(0)
                .spec();

        Instance answer = again.answer().orElseThrow();
        assertThat(answer.sameConstraintsAs(spec.start().instance())).isTrue();
        assertThat(answer.geometry()).isEqualTo(spec.answer().orElseThrow().geometry());
    }

    @Test
    void aLearnerIsToldOnceThatTheirPlaceCannotBeKept() throws IOException {
        Files.deleteIfExists(models.settings().file());
        Files.createDirectory(models.settings().file());
        models.openAndSave().open(Path.of("instances/town-60.tsp"));
        settle();
        assertThat(message()).doesNotContain("remembered");
        openLesson(TALK);
        assertThat(message())
                .startsWith("Your place and your goals will not be remembered: cannot write "
                        + models.settings().file())
                .endsWith("it is a folder or a device, not a file");
        models.lessons().goTo(1);
        settle();
        assertThat(message()).isEmpty();
    }

    @Test
    void anAuthorGivesATaskItsAnswerByMeetingTheGoal() throws IOException {
        openLesson("instance: first-tour.tsp;goal: cost > 5000");
        models.lessons().editing().set(true);
        models.authoring().answerCommand().action().run();
        assertThat(message()).contains("an answer must meet the goal");

        move("B", 9000, 0);
        models.authoring().answerCommand().action().run();
        settle();
        assertThat(document.instance().position(node("B"))).isNotEqualTo(new Point(9000, 0));
        models.lessons().save(false);
        settle();
        assertThat(LessonFile.read(folder.resolve("lesson.md"), Progress.NONE)
                        .scenes()
                        .get(0)
                        .spec()
                        .answer()
                        .orElseThrow()
                        .position(node("B")))
                .isEqualTo(new Point(9000, 0));
    }
}
