package org.achci.lesson.file;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.lesson.Goal;
import org.achci.lesson.Locks;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.problem.Cargo;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.jspecify.annotations.Nullable;

/** What the keys of one scene block say, while it is read or written. Whatever is empty has its default. */
final class SceneValues {
    /** The names of the stored instances. */
    String instance = "";

    String before = "";
    String answer = "";
    Setup setup = Setup.DEFAULT;
    Optional<Goal> goal = Optional.empty();
    Optional<Integer> step = Optional.empty();
    Optional<Integer> until = Optional.empty();
    Locks locks = Locks.NONE;

    /** Solves a scene. It is called only where a step cannot be checked without the run. */
    Function<Scene, Walkthrough> solver = scene -> {
        throw new IllegalStateException("only a lesson's reader solves scenes");
    };

    private @Nullable Scene scene;

    /** Returns the values that give a spec, whose revision has the instance {@code own} as its source. */
    static SceneValues of(SceneSpec spec, StoredInstance own, Optional<StoredInstance> before) {
        SceneValues values = new SceneValues();
        values.scene = spec.start();
        values.instance = own.name();
        values.before = before.map(StoredInstance::name).orElse("");
        values.setup = setupOf(spec.start().revision(), own.reading().instance());
        values.goal = spec.goal();
        values.locks = spec.locks();
        StepAxis axis = StepAxis.of(spec.start());
        if (axis != StepAxis.NONE) {
            values.step = Optional.of(spec.step()).filter(step -> axis == StepAxis.SWEEP || step != values.firstStep());
            values.until = Optional.of(spec.until()).filter(until -> spec.walks());
        }
        return values;
    }

    /** Leaves out whatever the stored instance gives unasked. */
    private static Setup setupOf(Revision revision, Instance stored) {
        Cargo cargo = revision.instance().cargo();
        return new Setup(
                Optional.of(revision.layout()).filter(layout -> layout != Layout.defaultFor(stored)),
                Optional.of(revision.seed())
                        .filter(seed -> revision.layout() == Layout.RANDOM || seed != Layout.DEFAULT_SEED),
                !revision.source().geometry().equals(stored.geometry()),
                Optional.of(cargo.limited() ? Numbers.exact(cargo.capacity()) : "none")
                        .filter(text -> cargo.capacity() != stored.cargo().capacity()));
    }

    Scene scene() {
        return requireNonNull(scene);
    }

    void setScene(Scene other) {
        scene = other;
    }

    /** A learner's tour stands alone in Compare until it is whole, so that the other side gives nothing away. */
    void setGoal(Goal wanted) {
        goal = Optional.of(wanted);
        if (wanted instanceof Goal.OwnTour) {
            scene = wanted.inItsTab(scene());
            scene = scene.withComparison(scene.comparison().withAlone(true));
        }
    }

    void setStep(String text) {
        step = Optional.of(position(text));
    }

    void setUntil(String text) {
        int last = position(text);
        if (StepAxis.of(scene()) == StepAxis.NONE && last != firstStep()) {
            throw new InputException("this view has no steps to walk");
        }
        if (last < firstStep()) {
            throw new InputException(
                    "the scene starts at step " + firstStep() + ", so it cannot walk until step " + last);
        }
        until = Optional.of(last);
    }

    SceneSpec spec(Optional<Instance> solved) {
        StepAxis axis = StepAxis.of(scene());
        Scene finished = axis == StepAxis.STEPS ? scene() : scene().withStep(Bookmark.END);
        if (axis == StepAxis.NONE) {
            Scene still =
                    step.map(at -> StepAxis.STEPS.at(scene(), this::run, at)).orElse(finished);
            return new SceneSpec(still, still, 0, 0, goal, locks, solved);
        }
        int first = firstStep();
        int last = until.orElse(first);
        Scene start = axis.at(finished, this::run, first);
        return new SceneSpec(start, axis.at(finished, this::run, last), first, last, goal, locks, solved);
    }

    private int firstStep() {
        return step.orElseGet(() -> StepAxis.of(scene()) == StepAxis.STEPS ? 0 : lastStep());
    }

    /** A tab that has no steps of its own counts those that Steps would show. */
    private int lastStep() {
        StepAxis axis = StepAxis.of(scene());
        return (axis == StepAxis.NONE ? StepAxis.STEPS : axis).last(scene(), this::run);
    }

    private int position(String text) {
        long position = text.equalsIgnoreCase("last") ? lastStep() : Numbers.parseWhole(text, "step");
        if (position > 0 && position > lastStep()) {
            throw new InputException(
                    "there is no step " + position + ": the steps of this scene go from 0 to " + lastStep());
        }
        return (int) position;
    }

    private Walkthrough run() {
        return solver.apply(scene());
    }
}
