package org.achci.lesson.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.format.InstanceText;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.problem.Instance;
import org.achci.scene.Revision;
import org.achci.scene.Scene;

/** The instances of a lesson that is being edited. It stores a scene's instance only if no equal one is there. */
final class InstanceStore {
    private final List<StoredInstance> instances;

    InstanceStore(List<StoredInstance> instances) {
        this.instances = new ArrayList<>(instances);
    }

    List<StoredInstance> instances() {
        return List.copyOf(instances);
    }

    /** Stores what a spec needs, and returns its scene block. */
    String blockFor(SceneSpec spec) {
        Scene scene = spec.start();
        Revision revision = scene.revision();
        Instance shown = scene.instance();
        Limits.require(shown.name(), shown.size(), Limits.MOST_NODES, "node");
        StoredInstance source = stored(revision.source());
        // After a drag the layout would pair the nodes otherwise, so the pairs on show are stored as constraints.
        if (scene.before().isEmpty() && givesBack(source.reading().instance(), revision)) {
            return text(spec, keep(source), Optional.empty());
        }
        Optional<StoredInstance> before = scene.before().map(earlier -> keep(exactly(earlier)));
        StoredInstance own = keep(exactly(shown));
        Scene rebuilt =
                scene.edited(revision.rebuilt(own.reading().instance()), shown).withExploration(scene.exploration());
        SceneSpec stored =
                new SceneSpec(rebuilt, rebuilt, spec.step(), spec.until(), spec.goal(), spec.locks(), spec.answer());
        return text(stored, own, before);
    }

    private String text(SceneSpec spec, StoredInstance own, Optional<StoredInstance> before) {
        SceneValues values = SceneValues.of(spec, own, before);
        spec.answer().ifPresent(solved -> values.answer = keep(exactly(solved)).name());
        return SceneBlock.text(SceneKey.ALL, values);
    }

    private static boolean givesBack(Instance stored, Revision revision) {
        Instance shown = revision.instance();
        Instance again = revision.layout()
                .apply(
                        stored.withGeometry(shown.geometry()),
                        revision.seed(),
                        shown.cargo().capacity());
        return again.sameConstraintsAs(shown);
    }

    /** Finds a stored instance that is the given one, or that becomes it without its rounding. */
    private StoredInstance stored(Instance wanted) {
        return instances.stream()
                .filter(each -> each.reading().instance().withRounding(false).equals(wanted))
                .findFirst()
                .orElseGet(() -> exactly(wanted));
    }

    private StoredInstance exactly(Instance wanted) {
        return instances.stream()
                .filter(each -> each.reading().instance().equals(wanted))
                .findFirst()
                .orElseGet(() -> {
                    String name = freeName(wanted.name());
                    String text = InstanceText.of(wanted);
                    StoredInstance fresh = new StoredInstance(name, text, InstanceText.read(name, text));
                    return instances.stream()
                            .filter(each -> each.text().equals(text))
                            .findFirst()
                            .orElse(fresh);
                });
    }

    private StoredInstance keep(StoredInstance instance) {
        if (!instances.contains(instance)) {
            instances.add(instance);
        }
        return instance;
    }

    private String freeName(String wanted) {
        String stem = wanted.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String base = stem.isEmpty() ? "instance" : stem;
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? base : base + "-" + number)
                .filter(name -> instances.stream().noneMatch(each -> each.isNamed(name)))
                .findFirst()
                .orElseThrow();
    }
}
