package org.achci.lesson.file;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.achci.figure.picture.Camera;
import org.achci.format.text.Numbers;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** Spells a spec as the lines of a scene block. It leaves out the keys that have their default values. */
final class CueWriter {
    private final Map<Key, String> values = new EnumMap<>(Key.class);

    private CueWriter() {}

    /**
     * Returns the lines.
     *
     * @param own holds the source of the spec's revision
     */
    static String block(SceneSpec spec, StoredInstance own, Optional<StoredInstance> before) {
        CueWriter writer = new CueWriter();
        Scene scene = spec.start();
        writer.put(Key.INSTANCE, own.name(), "");
        writer.put(Key.BEFORE, before.map(StoredInstance::name).orElse(""), "");
        writer.putLayout(scene.revision(), own.reading().instance());
        writer.putMethod(scene.choice());
        writer.putView(scene);
        writer.putCamera(scene.view().camera());
        StepAxis axis = StepAxis.of(scene);
        if (axis != StepAxis.NONE) {
            writer.put(
                    Key.STEP,
                    spec.step(),
                    axis == StepAxis.STEPS
                            ? 0
                            : axis == StepAxis.GROWTH ? scene.instance().size() - 1 : -1);
            writer.put(Key.UNTIL, spec.until(), spec.step());
        }
        writer.put(Key.GOAL, spec.goal().map(GoalText::of).orElse(""), "");
        writer.put(
                Key.LOCKED, ValueSyntax.ofNodes(scene.instance(), spec.locks().nodes()), "");
        return writer.values.entrySet().stream()
                .map(line -> line.getKey() + ": " + line.getValue() + "\n")
                .collect(joining());
    }

    private void putLayout(Revision revision, Instance stored) {
        put(Key.LAYOUT, revision.layout(), Layout.defaultFor(stored));
        if (revision.layout() == Layout.RANDOM || revision.seed() != Layout.DEFAULT_SEED) {
            values.put(Key.SEED, Long.toString(revision.seed()));
        }
        put(Key.CAPACITY, capacity(revision.instance()), capacity(stored));
        putYes(Key.UNROUNDED, !revision.source().geometry().equals(stored.geometry()));
    }

    private static String capacity(Instance instance) {
        return instance.cargo().limited() ? Numbers.exact(instance.cargo().capacity()) : "none";
    }

    private void putMethod(TourMethod choice) {
        Variant variant = choice.variant().orElse(Method.PAPER);
        put(Key.METHOD, choice.baseName().id(), Methods.ACHCI.name().id());
        put(Key.RULE, variant.rule(), Rule.RATIO);
        put(Key.HULL, variant.hull(), HullOf.PARENTS);
        putYes(Key.TIDY, choice.tidied());
    }

    private void putView(Scene scene) {
        put(Key.VIEW, ValueSyntax.word(scene.tab()), ValueSyntax.word(Tab.STEPS));
        if (scene.tab() == Tab.COMPARE) {
            Comparison sides = scene.comparison();
            Comparison usual =
                    Scene.of(scene.revision()).withChoice(scene.choice()).comparison();
            if (!sides.left().equals(usual.left()) || !sides.right().equals(usual.right())) {
                values.put(Key.LEFT, side(sides.left()));
                values.put(Key.RIGHT, side(sides.right()));
            }
        }
        scene.exploration().shape().ifPresent(open -> values.put(Key.SWEEP, ValueSyntax.word(open.sweep())));
        put(Key.SHOW, ShowOption.in(scene), "");
        put(Key.SELECTED, ValueSyntax.ofNodes(scene.instance(), scene.selection()), "");
    }

    private static String side(Contender contender) {
        return ValueSyntax.ofContender(contender)
                .orElseThrow(() -> new InputException(
                        "a scene cannot hold " + contender.noun() + "; choose another tour for that side"));
    }

    private void putCamera(Camera camera) {
        put(Key.TURN, camera.turns(), 0);
        if (!camera.fitted()) {
            values.put(Key.ZOOM, Numbers.exact(camera.zoom()));
            values.put(
                    Key.CENTRE,
                    Numbers.exact(camera.centre().x()) + " "
                            + Numbers.exact(camera.centre().y()));
        }
    }

    private void putYes(Key key, boolean wanted) {
        put(key, wanted ? "yes" : "no", "no");
    }

    private <T> void put(Key key, T value, T unsaid) {
        if (!Objects.equals(value, unsaid)) {
            values.put(key, String.valueOf(value));
        }
    }
}
