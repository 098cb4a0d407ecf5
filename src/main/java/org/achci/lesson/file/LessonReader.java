package org.achci.lesson.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.InstanceText;
import org.achci.format.Reading;
import org.achci.format.text.Line;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import org.jspecify.annotations.Nullable;

/** Makes a lesson of the sections of its text. It reads every instance once, and solves one only where a scene needs its run. */
final class LessonReader {
    private final Optional<LessonFolder> folder;
    private final Progress progress;
    private final List<StoredInstance> instances;
    private final Function<Scene, Walkthrough> runs;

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
        this.runs = new LastRun(progress.part(0, 0));
    }

    Lesson read(LessonSections sections) {
        sections.instances().forEach(this::store);
        List<LessonScene> scenes = new ArrayList<>();
        for (LessonSections.Part part : sections.scenes()) {
            progress.report((double) scenes.size() / sections.scenes().size());
            Optional<String> previous = scenes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(scenes.get(scenes.size() - 1).uses().get(0));
            scenes.add(scene(part, previous));
        }
        return new Lesson(sections.frontMatter(), sections.title().text(), sections.introduction(), scenes, instances);
    }

    private LessonScene scene(LessonSections.Part part, Optional<String> previous) {
        SceneBlock block = new SceneBlock(part.block());
        StoredInstance own = block.get(Key.INSTANCE, this::named)
                .or(() -> previous.map(this::named))
                .orElseThrow(() -> block.lineOf().error("the first scene must name its instance"));
        Optional<StoredInstance> before = block.get(Key.BEFORE, this::named);
        SceneSpec spec = new CueReader(block, runs).read(own.reading(), before.map(StoredInstance::reading));
        List<String> uses = Stream.concat(Stream.of(own), before.stream())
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

    private void store(LessonSections.Fence fence) {
        Line opening = fence.opening();
        String name = opening.text();
        if (name.isEmpty() || find(name).isPresent()) {
            throw opening.error(
                    name.isEmpty()
                            ? "an instance block needs a name"
                            : "there is an instance " + Line.quote(name) + " already");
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
    private static final class LastRun implements Function<Scene, Walkthrough> {
        private final Progress progress;
        private @Nullable TourMethod choice;
        private @Nullable Walkthrough run;

        LastRun(Progress progress) {
            this.progress = progress;
        }

        @Override
        public Walkthrough apply(Scene scene) {
            if (run == null || !scene.choice().equals(choice) || !run.instance().equals(scene.instance())) {
                choice = scene.choice();
                run = choice.solveWithSteps(scene.instance(), progress).run();
            }
            return run;
        }
    }
}
