package org.achci.lesson.file;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.experiment.PaperReading;
import org.achci.explore.Sweep;
import org.achci.explore.SweepCurve;
import org.achci.figure.picture.Camera;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.lesson.Locks;
import org.achci.method.Methods;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.scene.Comparison;
import org.achci.scene.Exploration;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/**
 * A key of a scene block, and the table of them all. Keys are read and written in the table's order, so each may rely
 * on those above it.
 *
 * @param reader takes in the key's value. It is not called for a key that is left out.
 * @param writer gives the key's value, or an empty string where leaving the key out means the same
 */
record SceneKey(String name, BiConsumer<SceneValues, String> reader, Function<SceneValues, String> writer) {
    /** The keys that make the instance. There is no scene yet while they are read. */
    static final List<SceneKey> OF_INSTANCE = List.of(
            new SceneKey("instance", (values, text) -> values.instance = text, values -> values.instance),
            new SceneKey("before", (values, text) -> values.before = text, values -> values.before),
            new SceneKey("answer", (values, text) -> values.answer = text, values -> values.answer),
            setup(
                    "layout",
                    text -> Setup.of(ValueSyntax.oneOf(text, "layout", List.of(Layout.values()), Layout::toString)),
                    setup -> setup.layout().map(Layout::toString)),
            setup(
                    "seed",
                    text -> new Setup(Optional.empty(), Optional.of(ValueSyntax.seed(text)), false, Optional.empty()),
                    setup -> setup.seed().map(String::valueOf)),
            setup(
                    "capacity",
                    text -> new Setup(Optional.empty(), Optional.empty(), false, Optional.of(text)),
                    Setup::capacity),
            setup(
                    "unrounded",
                    text -> ValueSyntax.oneOf(text, "unrounded", List.of(true, false), ValueSyntax::yesOrNo)
                            ? Setup.UNROUNDED
                            : Setup.DEFAULT,
                    setup -> setup.unrounded() ? Optional.of("yes") : Optional.empty()));

    /** The keys that change the first sight of that instance. */
    static final List<SceneKey> OF_SCENE = List.of(
            choice(
                    "method",
                    Methods.MAIN,
                    method -> method.baseName().id(),
                    Methods.ACHCI,
                    Scene::choice,
                    Scene::withChoice),
            choice(
                    "rule",
                    Rule.RATIO,
                    scene -> variant(scene).rule(),
                    (scene, rule) ->
                            withVariant(scene, new Variant(rule, variant(scene).hull()))),
            choice(
                    "hull",
                    HullOf.PARENTS,
                    scene -> variant(scene).hull(),
                    (scene, hull) ->
                            withVariant(scene, new Variant(variant(scene).rule(), hull))),
            choice(
                    "tidy",
                    List.of(true, false),
                    ValueSyntax::yesOrNo,
                    false,
                    scene -> scene.choice().tidied(),
                    (scene, tidied) -> scene.withChoice(scene.choice().withTidying(tidied))),
            new SceneKey(
                    "goal",
                    (values, text) ->
                            values.setGoal(GoalText.read(text, values.scene().instance())),
                    values -> values.goal.map(GoalText::of).orElse("")),
            choice("view", Tab.STEPS, Scene::tab, Scene::withTab),
            ofScene(
                    "reading",
                    SceneKey::withReading,
                    scene -> scene.reading()
                            .filter(known -> takesReading(scene))
                            .map(String::valueOf)
                            .orElse("")),
            side(Side.LEFT),
            side(Side.RIGHT),
            ofScene(
                    "sweep",
                    SceneKey::withSweep,
                    scene -> scene.exploration()
                            .shape()
                            .map(open -> ValueSyntax.word(open.sweep()))
                            .orElse("")),
            new SceneKey(
                    "step",
                    SceneValues::setStep,
                    values -> values.step.map(String::valueOf).orElse("")),
            new SceneKey(
                    "until",
                    SceneValues::setUntil,
                    values -> values.until.map(String::valueOf).orElse("")),
            ofScene(
                    "selected",
                    (scene, text) -> scene.withSelection(ValueSyntax.nodes(scene.instance(), text)),
                    scene -> ValueSyntax.ofNodes(scene.instance(), scene.selection())),
            ofScene("show", ShowOption::applied, ShowOption::in),
            ofCamera("zoom", SceneKey::zoomed, camera -> camera.fitted() ? "" : Numbers.exact(camera.zoom())),
            ofCamera(
                    "centre",
                    (camera, text) -> camera.centredOn(ValueSyntax.point(text)),
                    camera -> camera.fitted() ? "" : ValueSyntax.ofPoint(camera.centre())),
            ofCamera(
                    "turn",
                    (camera, text) ->
                            camera.turned(ValueSyntax.oneOf(text, "turn", List.of(0, 1, 2, 3), String::valueOf)),
                    camera -> camera.turns() == 0 ? "" : String.valueOf(camera.turns())),
            new SceneKey(
                    "locked",
                    (values, text) -> values.locks =
                            new Locks(ValueSyntax.nodes(values.scene().instance(), text)),
                    values -> ValueSyntax.ofNodes(values.scene().instance(), values.locks.nodes())));

    static final List<SceneKey> ALL =
            Stream.concat(OF_INSTANCE.stream(), OF_SCENE.stream()).toList();

    private static SceneKey setup(
            String name, Function<String, Setup> reader, Function<Setup, Optional<String>> writer) {
        return new SceneKey(
                name,
                (values, text) -> values.setup = values.setup.or(reader.apply(text)),
                values -> writer.apply(values.setup).orElse(""));
    }

    private static SceneKey ofScene(
            String name, BiFunction<Scene, String, Scene> reader, Function<Scene, String> writer) {
        return new SceneKey(
                name,
                (values, text) -> values.setScene(reader.apply(values.scene(), text)),
                values -> writer.apply(values.scene()));
    }

    private static SceneKey ofCamera(
            String name, BiFunction<Camera, String, Camera> reader, Function<Camera, String> writer) {
        return ofScene(
                name,
                (scene, text) -> scene.withView(
                        scene.view().withCamera(reader.apply(scene.view().camera(), text))),
                scene -> writer.apply(scene.view().camera()));
    }

    /** A key whose value is one of some words. */
    private static <T> SceneKey choice(
            String name,
            List<T> options,
            Function<T, String> word,
            T usual,
            Function<Scene, T> getter,
            BiFunction<Scene, T, Scene> setter) {
        return ofScene(
                name, (scene, text) -> setter.apply(scene, ValueSyntax.oneOf(text, name, options, word)), scene -> {
                    String value = word.apply(getter.apply(scene));
                    return value.equals(word.apply(usual)) ? "" : value;
                });
    }

    private static <T extends Enum<T>> SceneKey choice(
            String name, T usual, Function<Scene, T> getter, BiFunction<Scene, T, Scene> setter) {
        return choice(
                name, List.of(usual.getDeclaringClass().getEnumConstants()), ValueSyntax::word, usual, getter, setter);
    }

    /** Both sides are written if either is unusual, since a goal can change what a missing one means. */
    private static SceneKey side(Side side) {
        return ofScene(
                ValueSyntax.word(side),
                (scene, text) -> scene.withComparison(
                        scene.comparison().with(side, ValueSyntax.contender(text, scene.choice()))),
                scene -> {
                    Comparison sides = scene.comparison();
                    Comparison unasked = Scene.of(scene.revision())
                            .withChoice(scene.choice())
                            .comparison();
                    boolean usual =
                            sides.left().equals(unasked.left()) && sides.right().equals(unasked.right());
                    return usual || scene.tab() != Tab.COMPARE ? "" : ValueSyntax.ofContender(sides.on(side));
                });
    }

    private static Variant variant(Scene scene) {
        return scene.choice().variant().orElse(Method.PAPER);
    }

    /** A method that has no variants takes no notice of a rule or a hull. */
    private static Scene withVariant(Scene scene, Variant variant) {
        return scene.choice().variant().isPresent() ? scene.withChoice(Methods.achci(variant)) : scene;
    }

    private static boolean takesReading(Scene scene) {
        return scene.tab() == Tab.EXPERIMENT && scene.choice().equals(Methods.ACHCI);
    }

    private static Scene withReading(Scene scene, String text) {
        if (!takesReading(scene)) {
            throw new InputException("a reading needs \"view: experiment\", and the paper's own method");
        }
        return scene.withReading(
                Optional.of(ValueSyntax.oneOf(text, "reading", List.of(PaperReading.values()), ValueSyntax::word)));
    }

    private static Scene withSweep(Scene scene, String text) {
        Sweep sweep = ValueSyntax.oneOf(text, "sweep", List.of(Sweep.values()), ValueSyntax::word);
        if (scene.tab() != Tab.EXPLORE) {
            throw new InputException("a sweep needs \"view: explore\"");
        }
        // This refuses an instance that cannot be swept.
        SweepCurve.values(sweep, scene.choice(), scene.instance());
        return scene.withShape(Optional.of(Exploration.Shape.unswept(sweep)));
    }

    private static Camera zoomed(Camera fitted, String text) {
        double zoom = Numbers.parse(text, "zoom");
        Camera camera = fitted.zoomed(zoom, fitted.centre());
        if (camera.zoom() != zoom) {
            throw new InputException("the zoom " + text + " is past the limit of " + Numbers.exact(camera.zoom()));
        }
        return camera.centredOn(fitted.centre());
    }
}
