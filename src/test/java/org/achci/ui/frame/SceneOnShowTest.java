package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.achci.explore.Sweep;
import org.achci.figure.compose.HitMap;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.walkthrough.Candidates;
import org.achci.method.Methods;
import org.achci.presenter.Presenter;
import org.achci.problem.Box;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Contender;
import org.achci.scene.Exploration;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.explore.SweepModel;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Command;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.junit.jupiter.api.Test;

/** What is on show depends on the scene alone, and not on the way to it. */
class SceneOnShowTest extends ModelFixture {
    /** A thin strip keeps a map to a few hundred solves. */
    private static final Box IN_VIEW = new Box(0, 500, 1500, 503);

    private static final List<Contender> CONTENDERS = List.of(
            Contender.Other.BEST,
            Contender.Other.OPTIMUM,
            Contender.Other.OWN,
            new Contender.OfMethod(Methods.PAIRS),
            new Contender.OfMethod(Methods.ACHCI.withTidying(true)));

    @Test
    void atRestEverythingOnShowIsWhatAFreshWindowShowsOfThatScene() {
        Set<String> met = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            makeModels();
            models.explore().nodeMap().cover(IN_VIEW);
            Revision first = Revision.of(Cloud.UNIFORM.generate(9, seed), Layout.RANDOM, seed);
            models.document().open(earlier -> Scene.of(first), first, Optional.empty());
            for (int action = 1; action <= 48; action++) {
                workspace.messages().attempt(() -> act(random));
                deliver();
                while (!background.isEmpty() && random.nextInt(3) > 0) {
                    runOne(random.nextInt(background.size()));
                }
                assertThatSnapshotsAreWhole();
                if (action % 6 == 0) {
                    document.endDrag();
                    models.steps().player().tick(1);
                    settle(random::nextInt);
                    assertThat(message()).doesNotStartWith("Unexpected");
                    assertThat(OnShow.of(models))
                            .as("seed %d, action %d", seed, action)
                            .isEqualTo(fresh(models.scene()));
                    assertThat(workspace
                                    .shown()
                                    .contest()
                                    .orElseThrow()
                                    .chosen()
                                    .result())
                            .isEqualTo(models.scene().choice().solve(document.instance(), Progress.NONE));
                    met.addAll(features(models.scene()));
                }
            }
        }
        assertThat(met).contains("STEPS", "COMPARE", "EXPLORE", "swept", "mapped", "capacity", "tidied");
    }

    /** Sweeping or solving the suite's 60 instances for each window would take minutes, so the user cancels it. */
    @Override
    void deliver() {
        super.deliver();
        workspace.jobs().running().stream()
                .filter(job -> job.label().endsWith("suite"))
                .forEach(Job::cancel);
    }

    private OnShow fresh(Scene scene) {
        Deque<Runnable> work = new ArrayDeque<>();
        Queue<Runnable> results = new ConcurrentLinkedQueue<>();
        Jobs jobs = new Jobs(work::add, results::add);
        ViewModels window = ViewModels.of(jobs, new Settings(folder.resolve("fresh")), this);
        window.explore().nodeMap().cover(IN_VIEW);
        window.document().open(earlier -> scene, scene.revision(), Optional.empty());
        while (!work.isEmpty() || !results.isEmpty()) {
            jobs.running().stream().filter(job -> job.label().endsWith("suite")).forEach(Job::cancel);
            (results.isEmpty() ? work : results).remove().run();
        }
        return OnShow.of(window);
    }

    /** The window paints half-way states too, and a table must never be of another step than its picture. */
    private void assertThatSnapshotsAreWhole() {
        Presenter steps = models.steps().presenter();
        assertThat(steps.slide().panels()).isNotEmpty();
        models.steps()
                .snapshot(steps)
                .table()
                .get()
                .filter(Candidates::ranked)
                .ifPresent(table -> assertThat(table.rows())
                        .isEqualTo(step().run()
                                .decision(step().position())
                                .orElseThrow()
                                .candidates(Progress.NONE)
                                .rows()));
        assertThat(models.compare().presenter().slide().panels()).hasSize(2);
        assertThat(models.explore().presenter().slide().panels()).isNotEmpty();
    }

    private static List<String> features(Scene scene) {
        return List.of(
                scene.tab().name(),
                scene.exploration().shape().filter(Exploration.Shape::swept).isPresent() ? "swept" : "",
                scene.exploration().mapped() ? "mapped" : "",
                scene.instance().cargo().limited() ? "capacity" : "",
                scene.choice().tidied() ? "tidied" : "");
    }

    private void act(Random random) {
        Instance instance = document.instance();
        int node = random.nextInt(instance.size());
        Point spot = new Point(random.nextInt(1500), random.nextInt(1000));
        ExploreModel explore = models.explore();
        switch (random.nextInt(27)) {
            case 0, 1, 2 -> document.drag(Map.of(node, spot));
            case 3 -> document.endDrag();
            case 4 ->
                document.edit(each ->
                        each.size() > 8 ? Edits.delete(each, List.of(node)) : Edits.addLikeNeighbours(each, spot));
            case 5 -> document.rename(node, Integer.toString(random.nextInt(14)));
            case 6 -> document.undo();
            case 7 -> document.redo();
            case 8 ->
                document.apply(document.revision()
                        .withCapacity(random.nextBoolean() ? 1 + random.nextInt(2) : Cargo.NO_CAPACITY));
            case 9 -> document.layOut(pick(Layout.OF_THE_PAPER, random), 1);
            case 10 -> workspace.choice().set(pick(Methods.ALL, random));
            case 11 -> run(models.tidyCommand());
            case 12, 13 -> models.tab().set(pick(List.of(Tab.STEPS, Tab.COMPARE, Tab.COMPARE, Tab.EXPLORE), random));
            case 14 -> models.compare().choose(pick(List.of(Side.values()), random), pick(CONTENDERS, random));
            case 15 -> models.player().ifPresent(player -> player.seek(random.nextInt(20)));
            case 16 ->
                run(pick(
                        List.of(
                                explore.besideCommand(),
                                models.steps().detailCommands().get(3),
                                models.steps().detailCommands().get(0)),
                        random));
            case 17 -> {
                run(explore.sweepModel().command(pick(List.of(Sweep.values()), random)));
                explore.sweepModel().slideTo(random.nextInt(25));
            }
            case 18 -> explore.sweepModel().keep();
            case 19, 20 -> explore.nodeMap().ask(node);

            case 21, 22 -> models.compare().onClick(new HitMap.Spot(0, node, HitMap.NONE, true));
            case 23, 24 -> run(models.compare().whyCommand());
            case 25 -> models.compare().linkAt(0, node).ifPresent(Runnable::run);
            default -> workspace.update(Scene::unmarked);
        }
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    private static void run(Command command) {
        command.action().run();
    }

    private void moveEBesideG() {
        Instance start = document.instance();
        document.move(Map.of(node("E"), start.position(node("G")).towards(start.position(node("C")), 0.15)));
        settle();
    }

    @Test
    void anUndoneDragLeavesNoMark() {
        OnShow clean = OnShow.of(models);
        models.tab().set(Tab.EXPLORE);
        moveEBesideG();
        document.undo();
        models.tab().set(Tab.STEPS);
        settle();
        assertThat(OnShow.of(models)).isEqualTo(clean);
    }

    @Test
    void aChangeOfConstraintsDrawsNoTourAtStepZero() {
        document.layOut(Layout.RANDOM, 1);
        settle();
        assertThat(workspace.shown().change()).isPresent();
        assertThat(step().panels().get(0).picture().strokes(StrokeKind.FORESEEN))
                .isEmpty();
    }

    @Test
    void savingKeepsASweepAtItsValue() {
        run(models.explore().sweepModel().command(Sweep.REVERSE));
        models.explore().sweepModel().slideTo(3);
        models.lessons().save(true);
        settle();
        assertThat(written).exists();
        assertThat(models.explore().presenter().scene().exploration().shape().map(Exploration.Shape::value))
                .contains(3.0);
    }

    @Test
    void theShapeThatIsKeptIsTheOnePreviewed() {
        open(Cloud.UNIFORM.generate(15, 1));
        SweepModel sweepModel = models.explore().sweepModel();
        run(sweepModel.command(Sweep.SPREAD));
        sweepModel.slideTo(24);
        settle();
        Instance previewed =
                models.explore().presenter().slide().panels().get(0).picture().instance();
        sweepModel.keep();
        assertThat(document.instance()).isEqualTo(previewed);
    }

    @Test
    void tidyingAndACapacityMayComeInEitherOrderAndTidyingTwiceKeepsTheMethod() {
        open("lesson-three-seats.tsp");
        run(models.tidyCommand());
        settle();
        Result capacityFirst = step().run().result();
        document.apply(document.revision().withCapacity(Cargo.NO_CAPACITY));
        settle();
        assertThat(step().contest().chosen().name().noun()).isEqualTo("tidied ACHCI");
        document.apply(document.revision().withCapacity(3));
        settle();
        assertThat(step().run().result()).isEqualTo(capacityFirst);
        assertThat(document.instance().overloaded(capacityFirst.tour())).isFalse();
        assertThat(message()).contains("overloaded", "pair insertion");
        run(models.tidyCommand());
        assertThat(models.scene().choice()).isEqualTo(Methods.ACHCI);
    }
}
