package org.achci.lesson.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.achci.explore.Sweep;
import org.achci.explore.SweepCurve;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.lesson.Goal;
import org.achci.lesson.Locks;
import org.achci.lesson.SceneSpec;
import org.achci.method.Ability;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Baseline;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Exploration;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.solve.HullOf;
import org.achci.solve.Rule;
import org.achci.solve.Variant;

/** Gives the keys of a scene their meaning. Every error has the line of the key that is at fault. */
final class CueReader {
    private static final String LAST = "last";

    private final SceneBlock block;
    private final Function<Scene, Walkthrough> runs;

    /** The function solves a scene. It is called only where a key cannot be checked without the run. */
    CueReader(SceneBlock block, Function<Scene, Walkthrough> runs) {
        this.block = block;
        this.runs = runs;
    }

    SceneSpec read(Reading own, Optional<Reading> before) {
        Revision revision = revision(own);
        Instance instance = revision.instance();
        Optional<Goal> goal = block.get(Key.GOAL, text -> GoalText.read(text, instance));
        boolean byHand = goal.filter(Goal.OwnTour.class::isInstance).isPresent();
        Scene plain = Scene.of(revision)
                .withChoice(choice())
                .withTab(block.choice(Key.VIEW, List.of(Tab.values()), ValueSyntax::word)
                        .orElse(byHand ? Tab.COMPARE : Tab.STEPS))
                .withView(new View(camera(instance), ShowOption.UNASKED, Display.Arcs.AUTOMATIC))
                .withBaseline(
                        new Baseline(before.map(reading -> revision(reading).instance())))
                .withSelection(block.get(Key.SELECTED, text -> ValueSyntax.nodes(instance, text))
                        .orElse(List.of()));
        Scene detailed =
                block.get(Key.SHOW, text -> ShowOption.applied(plain, text)).orElse(plain);
        Scene scene = withSweep(withSides(detailed, byHand));
        Locks locks = new Locks(
                block.get(Key.LOCKED, text -> ValueSyntax.nodes(instance, text)).orElse(List.of()));
        SceneSpec spec = walking(scene, goal, locks);
        goal.ifPresent(each -> block.lineOf(Key.GOAL).check(() -> requireReachable(each, spec)));
        return spec;
    }

    private Revision revision(Reading reading) {
        Setup setup = new Setup(
                block.choice(Key.LAYOUT, List.of(Layout.values()), Layout::toString),
                block.get(Key.SEED, CueReader::seed),
                block.yes(Key.UNROUNDED),
                block.get(Key.CAPACITY, text -> text));
        setup.obstacleIn(reading).ifPresent(obstacle -> {
            String key = obstacle.remedy().unrounded() ? "unrounded: yes" : "capacity: none";
            throw block.lineOf(Key.INSTANCE).error(obstacle.cause() + " Give the scene \"" + key + "\".");
        });
        return block.lineOf(Key.CAPACITY, Key.LAYOUT).blame(() -> Revision.of(reading, setup));
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new InputException("the seed " + Line.quote(text) + " is not a whole number", e);
        }
    }

    private TourMethod choice() {
        TourMethod main = block.choice(
                        Key.METHOD, Methods.MAIN, method -> method.name().id())
                .orElse(Methods.ACHCI);
        Variant variant = new Variant(
                block.choice(Key.RULE, List.of(Rule.values()), ValueSyntax::word)
                        .orElse(Rule.RATIO),
                block.choice(Key.HULL, List.of(HullOf.values()), ValueSyntax::word)
                        .orElse(HullOf.PARENTS));
        return main.equals(Methods.ACHCI) ? Methods.achci(variant) : main.withTidying(block.yes(Key.TIDY));
    }

    private Camera camera(Instance instance) {
        Camera fitted = Camera.fitting(instance)
                .turned(block.choice(Key.TURN, List.of(0, 1, 2, 3), String::valueOf)
                        .orElse(0));
        Camera zoomed = block.get(Key.ZOOM, text -> {
                    double zoom = Numbers.parse(text, "zoom");
                    Camera camera = fitted.zoomed(zoom, fitted.centre());
                    if (camera.zoom() != zoom) {
                        throw new InputException(
                                "the zoom " + text + " is past the limit of " + Numbers.exact(camera.zoom()));
                    }
                    return camera;
                })
                .orElse(fitted);
        return zoomed.centredOn(block.get(Key.CENTRE, CueReader::point).orElse(fitted.centre()));
    }

    private static Point point(String text) {
        List<String> numbers = ValueSyntax.words(text);
        if (numbers.size() != 2) {
            throw new InputException("the centre needs two numbers, x and y");
        }
        return new Point(Numbers.parse(numbers.get(0), "coordinate"), Numbers.parse(numbers.get(1), "coordinate"));
    }

    /** The learner's tour is alone until it is whole, so that the other side gives nothing away. */
    private Scene withSides(Scene scene, boolean byHand) {
        Comparison usual = scene.comparison();
        Function<String, Contender> reader = text -> ValueSyntax.contender(text, scene.choice());
        Contender left = block.get(Key.LEFT, reader).orElse(byHand ? Contender.Other.OWN : usual.left());
        Contender right = block.get(Key.RIGHT, reader)
                .orElse(byHand && left == Contender.Other.OWN ? usual.left() : usual.right());
        return scene.withComparison(
                usual.with(Side.LEFT, left).with(Side.RIGHT, right).withAlone(byHand && left == Contender.Other.OWN));
    }

    private Scene withSweep(Scene scene) {
        Optional<Sweep> sweep = block.choice(Key.SWEEP, List.of(Sweep.values()), ValueSyntax::word);
        if (sweep.isPresent() && scene.tab() != Tab.EXPLORE) {
            throw block.lineOf(Key.SWEEP).error("a sweep needs \"view: explore\"");
        }
        sweep.ifPresent(
                each -> block.lineOf(Key.SWEEP).check(() -> SweepCurve.values(each, scene.choice(), scene.instance())));
        return scene.withShape(sweep.map(Exploration.Shape::unswept));
    }

    /** A tab that has no walk takes its step as the place that Steps would show. */
    private SceneSpec walking(Scene scene, Optional<Goal> goal, Locks locks) {
        StepAxis axis = StepAxis.of(scene);
        Supplier<Walkthrough> run = () -> runs.apply(scene);
        Scene atEnd = axis == StepAxis.STEPS ? scene : scene.withStep(Bookmark.END);
        if (axis == StepAxis.NONE) {
            Optional<Integer> given =
                    block.get(Key.STEP, text -> position(text, () -> run.get().last()));
            Optional<Integer> until =
                    block.get(Key.UNTIL, text -> position(text, () -> run.get().last()));
            if (until.isPresent()
                    && !until.get().equals(given.orElseGet(() -> run.get().last()))) {
                throw block.lineOf(Key.UNTIL).error("this view has no steps to walk");
            }
            Scene still = given.map(step -> StepAxis.STEPS.at(scene, run, step)).orElse(atEnd);
            return new SceneSpec(still, still, 0, 0, goal, locks);
        }
        IntSupplier last = () -> axis.last(scene, run);
        int step = block.get(Key.STEP, text -> position(text, last))
                .orElseGet(() -> axis == StepAxis.STEPS ? 0 : last.getAsInt());
        int until = block.get(Key.UNTIL, text -> position(text, last)).orElse(step);
        if (until < step) {
            throw block.lineOf(Key.UNTIL)
                    .error("the scene starts at step " + step + ", so it cannot walk until step " + until);
        }
        return new SceneSpec(axis.at(atEnd, run, step), axis.at(atEnd, run, until), step, until, goal, locks);
    }

    private static int position(String text, IntSupplier last) {
        if (text.equalsIgnoreCase(LAST)) {
            return last.getAsInt();
        }
        long position = Numbers.parseWhole(text, "step");
        if (position > 0 && position > last.getAsInt()) {
            throw new InputException(
                    "there is no step " + position + ": the steps of this scene go from 0 to " + last.getAsInt());
        }
        return (int) position;
    }

    /** Refuses a goal that nobody could meet because of the scene's method or view. */
    private void requireReachable(Goal goal, SceneSpec spec) {
        Scene scene = spec.start();
        String method = scene.choice().name().noun();
        if (goal instanceof Goal.Predict predict) {
            require(scene.tab() == Tab.STEPS, "predicting needs the view steps");
            long questions = runs.apply(scene).questionsAfter(spec.step()).count();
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
}
