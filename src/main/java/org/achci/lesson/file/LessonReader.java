package org.achci.lesson.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.InstanceText;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.method.Ability;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Baseline;
import org.achci.scene.Contender;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.solve.Progress;
import org.jspecify.annotations.Nullable;

/** Gives the sections of a lesson their meaning. It solves an instance only where a scene needs its run. */
final class LessonReader {
    private final Optional<LessonFolder> folder;
    private final Progress progress;
    private final List<StoredInstance> instances;
    private @Nullable TourMethod lastChoice;
    private @Nullable Walkthrough lastRun;

    /**
     * Makes a reader.
     *
     * @param known the instances that scenes may name, besides those in the sections
     * @param folder has any other instance that a scene names
     */
    LessonReader(List<StoredInstance> known, Optional<LessonFolder> folder, Progress progress) {
        this.instances = new ArrayList<>(known);
        this.folder = folder;
        this.progress = progress;
    }

    Lesson read(LessonSections sections) {
        sections.instances().forEach(this::store);
        List<LessonScene> scenes = new ArrayList<>();
        for (LessonSections.Part part : sections.scenes()) {
            progress.report((double) scenes.size() / sections.scenes().size());
            String previous =
                    scenes.isEmpty() ? "" : scenes.get(scenes.size() - 1).uses().get(0);
            scenes.add(scene(part, previous));
        }
        return new Lesson(sections.frontMatter(), sections.title().text(), sections.introduction(), scenes, instances);
    }

    private LessonScene scene(LessonSections.Part part, String previousInstance) {
        SceneBlock block = new SceneBlock(part.block().opening(), part.block().body());
        SceneValues values = new SceneValues();
        values.instance = previousInstance;
        values.solver = this::run;
        block.read(SceneKey.OF_INSTANCE, values);
        if (values.instance.isEmpty()) {
            throw block.lineOf().error("the first scene must name its instance");
        }
        StoredInstance own = block.lineOf("instance").blame(() -> named(values.instance));
        Optional<StoredInstance> before = namedBy(block, "before", values.before);
        Optional<StoredInstance> answer = namedBy(block, "answer", values.answer);
        Revision revision = revision(block, values.setup, own.reading());
        values.setScene(Scene.of(revision)
                .withView(new View(Camera.fitting(revision.instance()), ShowOption.UNASKED, Display.Arcs.AUTOMATIC))
                .withBaseline(new Baseline(before.map(stored ->
                        revision(block, values.setup, stored.reading()).instance()))));
        block.read(SceneKey.OF_SCENE, values);
        SceneSpec spec = values.spec(answer.map(stored -> answer(block, revision, values.setup, stored.reading())));
        spec.answer().ifPresent(solved -> block.lineOf("answer").check(() -> requireFair(solved, spec)));
        spec.goal().ifPresent(goal -> block.lineOf("goal").check(() -> requireReachable(goal, spec)));
        List<String> uses = Stream.of(Optional.of(own), before, answer)
                .flatMap(Optional::stream)
                .map(StoredInstance::name)
                .toList();
        return new LessonScene(
                part.heading().text(),
                part.words(),
                part.conclusion(),
                part.block().body(),
                uses,
                spec);
    }

    private Optional<StoredInstance> namedBy(SceneBlock block, String key, String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(block.lineOf(key).blame(() -> named(name)));
    }

    /** Under a layout the answer keeps the scene's pairs, as a drag does, though its nodes might be paired otherwise. */
    private static Instance answer(SceneBlock block, Revision given, Setup setup, Reading reading) {
        Instance solved = revision(block, setup, reading).instance();
        if (!solved.labels().equals(given.instance().labels())) {
            throw block.lineOf("answer").error("an answer needs the scene's own nodes, in the same order");
        }
        return given.layout() == Layout.FILE ? solved : given.instance().withGeometry(solved.geometry());
    }

    /** Refuses an answer that no learner could have given. */
    private static void requireFair(Instance answer, SceneSpec spec) {
        require(spec.byEdit(), "an answer needs a goal that is met by changing the instance");
        spec.locks().check(spec.start().instance(), answer);
        spec.answered().flatMap(spec::obstacleIn).ifPresent(obstacle -> require(false, obstacle));
    }

    private static Revision revision(SceneBlock block, Setup setup, Reading reading) {
        setup.obstacleIn(reading).ifPresent(obstacle -> {
            String key = obstacle.remedy().unrounded() ? "unrounded: yes" : "capacity: none";
            throw block.lineOf("instance").error(obstacle.cause() + " Give the scene \"" + key + "\".");
        });
        return block.lineOf("capacity", "layout").blame(() -> Revision.of(reading, setup));
    }

    /** Refuses a goal that nobody could meet because of the scene's method or view. */
    private void requireReachable(Goal goal, SceneSpec spec) {
        Scene scene = spec.start();
        String method = scene.choice().name().noun();
        if (goal instanceof Goal.Predict predict) {
            require(scene.tab() == Tab.STEPS, "predicting needs the view steps");
            long questions = Question.positionsAfter(run(scene), spec.step()).count();
            require(
                    questions >= predict.count(),
                    method + " has " + Numbers.count(questions, "step") + " to predict after step " + spec.step());
        } else if (goal instanceof Goal.First first) {
            require(!scene.choice().tidied(), "tidying adds no node, so none goes in first");
            require(
                    !first.label()
                            .equals(scene.instance().label(scene.instance().depot())),
                    "the depot does not count as going in first");
        } else if (goal instanceof Goal.Keeps) {
            require(
                    scene.choice().can(Ability.DIRECTIONS),
                    method + " builds one tour, so it has no direction to keep");
        } else if (goal instanceof Goal.OwnTour) {
            require(
                    scene.tab() == Tab.COMPARE && scene.comparison().shows(Contender.Other.OWN),
                    "a tour of one's own needs the view compare, with own on one side");
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }

    private void store(LessonSections.Fence fence) {
        Line opening = fence.opening();
        String name = opening.text();
        if (name.isEmpty() || find(name).isPresent()) {
            throw opening.error("an instance block needs a name that no other has already");
        }
        Reading reading = opening.blame(() -> InstanceText.readBlock(name, fence.body(), opening.number()));
        opening.check(() -> add(new StoredInstance(name, fence.body(), reading)));
    }

    private StoredInstance named(String name) {
        return find(name)
                .or(() -> folder.map(files -> add(files.instance(name))))
                .orElseThrow(() -> new InputException("there is no block ```instance " + name));
    }

    private StoredInstance add(StoredInstance instance) {
        Limits.require(instance.name(), instance.reading().instance().size(), Limits.MOST_NODES, "node");
        instances.add(instance);
        return instance;
    }

    private Optional<StoredInstance> find(String name) {
        return instances.stream().filter(each -> each.isNamed(name)).findFirst();
    }

    /** Solves a scene, unless the last one had the same instance and method, as neighbours in a lesson mostly do. */
    private Walkthrough run(Scene scene) {
        if (lastRun == null
                || !scene.choice().equals(lastChoice)
                || !lastRun.instance().equals(scene.instance())) {
            lastChoice = scene.choice();
            lastRun = lastChoice
                    .solveWithSteps(scene.instance(), progress.part(0, 0))
                    .run();
        }
        return lastRun;
    }
}
