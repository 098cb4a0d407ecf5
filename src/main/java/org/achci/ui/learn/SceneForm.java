package org.achci.ui.learn;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.achci.figure.paint.Detail;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Attempt;
import org.achci.lesson.Goal;
import org.achci.lesson.LessonScene;
import org.achci.lesson.Locks;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.file.LessonEdits;
import org.achci.lesson.file.SceneInput;
import org.achci.method.Contest;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.ui.work.OnChange;

/** What has been typed and chosen for a scene that is being written. The picture stays live meanwhile. */
public final class SceneForm {
    private static final Set<Detail> OF_STEPS = Set.of(Detail.BARS, Detail.CLOSE_UP, Detail.CANDIDATES, Detail.REACH);
    private static final Set<Detail> OF_COMPARE = Set.of(Detail.CHARTS, Detail.WHY);

    /** What the form is for. */
    public enum Purpose {
        ADD("Add this scene", "Add"),
        REPLACE("Replace the scene by this one", "Replace"),
        REWORD("Change the words and the goal", "Change");

        final String title;
        final String verb;

        Purpose(String title, String verb) {
            this.title = title;
            this.verb = verb;
        }
    }

    /** Which nodes a learner may move. */
    enum Movable {
        AS_BEFORE("As before"),
        ALL("All nodes"),
        SELECTED("Only the selected nodes"),
        OTHERS("All but the selected nodes"),
        NONE("No node");

        final String title;

        Movable(String title) {
            this.title = title;
        }
    }

    final Purpose purpose;
    final StringProperty lessonTitle = new SimpleStringProperty("");
    final StringProperty title = new SimpleStringProperty("");
    final StringProperty words = new SimpleStringProperty("");
    final StringProperty conclusion = new SimpleStringProperty("");
    final ObjectProperty<Integer> furtherSteps = new SimpleObjectProperty<>(0);
    final ObjectProperty<GoalKind> goal = new SimpleObjectProperty<>(GoalKind.NONE);
    final StringProperty goalValue = new SimpleStringProperty("");
    final ObjectProperty<Movable> movable = new SimpleObjectProperty<>(Movable.ALL);
    final StringProperty refusal = new SimpleStringProperty("");

    private final Optional<LessonScene> old;
    private final List<String> valuesAtFirst;

    SceneForm(Purpose purpose, Optional<LessonDocument.State> state) {
        this.purpose = purpose;
        this.old = state.map(LessonDocument.State::scene).filter(scene -> purpose != Purpose.ADD);
        lessonTitle.set(state.map(LessonDocument.State::lesson)
                .orElse(LessonEdits.BLANK)
                .heading());
        old.ifPresent(scene -> {
            SceneSpec spec = scene.spec();
            title.set(scene.heading());
            words.set(scene.words().source());
            conclusion.set(scene.conclusion().source());
            furtherSteps.set(spec.until() - spec.step());
            goal.set(GoalKind.of(spec.goal()));
            goalValue.set(GoalKind.valueIn(spec.goal()));
            movable.set(spec.locks().equals(Locks.NONE) ? Movable.ALL : Movable.AS_BEFORE);
        });
        valuesAtFirst = values();
    }

    /** Whether closing the form would lose something that was typed or chosen. */
    boolean changed() {
        return !values().equals(valuesAtFirst);
    }

    List<String> values() {
        return List.of(
                purpose.name(),
                lessonTitle.get(),
                title.get(),
                words.get(),
                conclusion.get(),
                furtherSteps.get().toString(),
                goal.get().name(),
                goalValue.get(),
                movable.get().name());
    }

    /** Makes a form that has the given {@link #values}. */
    static SceneForm of(List<String> values, Optional<LessonDocument.State> state) {
        Iterator<String> value = values.iterator();
        SceneForm form = new SceneForm(Purpose.valueOf(value.next()), state);
        form.lessonTitle.set(value.next());
        form.title.set(value.next());
        form.words.set(value.next());
        form.conclusion.set(value.next());
        form.furtherSteps.set(Integer.valueOf(value.next()));
        form.goal.set(GoalKind.valueOf(value.next()));
        form.goalValue.set(value.next());
        form.movable.set(Movable.valueOf(value.next()));
        return form;
    }

    void onChange(Runnable action) {
        OnChange.of(lessonTitle, title, words, conclusion, furtherSteps, goal, goalValue, movable)
                .run(action);
    }

    /**
     * Makes the input.
     *
     * @param contest the solution of the scene on show
     * @throws InputException if the goal or the locks do not suit the scene
     */
    SceneInput input(Scene onShow, Contest contest) {
        Optional<SceneSpec> kept = old.map(LessonScene::spec).filter(spec -> purpose == Purpose.REWORD);
        Scene base = kept.map(SceneSpec::start).orElse(onShow);
        if (!base.instance().equals(onShow.instance()) || !base.choice().equals(onShow.choice())) {
            throw new InputException(
                    "the instance or the method on show is no longer the scene's; undo that, or cancel and replace the"
                            + " scene");
        }
        Optional<Goal> wanted = goal.get().with(goalValue.get(), base.instance());
        if (wanted.filter(each -> each.metBy(Attempt.at(contest))).isPresent()) {
            throw new InputException("this goal is met already, before anything is done");
        }
        boolean bySelection = movable.get() == Movable.SELECTED || movable.get() == Movable.OTHERS;
        Scene shown = kept.isPresent() ? base : withoutHiddenParts(bySelection ? base.withSelection(List.of()) : base);
        Scene start = wanted.map(each -> each.inItsTab(shown)).orElse(shown);
        StepAxis axis = StepAxis.of(start);
        Supplier<Walkthrough> run = contest.chosen()::run;
        int step = axis.position(start, run);
        int until = Math.min(axis.last(start, run), step + furtherSteps.get());
        Locks locks = locks(onShow);
        // An answer holds only for the task that it was written for.
        Optional<Instance> answer = old.map(LessonScene::spec)
                .filter(was -> was.goal().equals(wanted) && was.locks().equals(locks))
                .filter(was -> was.start().instance().equals(start.instance()))
                .flatMap(SceneSpec::answer);
        SceneSpec spec = new SceneSpec(start, axis.at(start, run, until), step, until, wanted, locks, answer);
        // An unchanged spec keeps the block that it was written in.
        return new SceneInput(
                lessonTitle.get(),
                title.get(),
                words.get(),
                conclusion.get(),
                Optional.of(spec).filter(each -> !kept.equals(Optional.of(each))));
    }

    /** Whether an input of this form would leave the scene without the answer that it has. */
    boolean dropsAnswer(SceneInput input) {
        return old.flatMap(scene -> scene.spec().answer()).isPresent()
                && input.spec().filter(spec -> spec.answer().isEmpty()).isPresent();
    }

    private Locks locks(Scene onShow) {
        Instance instance = onShow.instance();
        List<Integer> selected = onShow.selection();
        return switch (movable.get()) {
            case ALL -> Locks.NONE;
            case NONE -> Locks.allBut(instance, List.of());
            case SELECTED, OTHERS -> {
                if (selected.isEmpty()) {
                    throw new InputException(
                            "no node is selected; click one on the map, and add others with Shift held");
                }
                yield movable.get() == Movable.OTHERS ? new Locks(selected) : Locks.allBut(instance, selected);
            }
            case AS_BEFORE -> {
                SceneSpec earlier = old.orElseThrow().spec();
                Set<String> labels = earlier.locks().nodes().stream()
                        .map(earlier.start().instance()::label)
                        .collect(Collectors.toSet());
                yield new Locks(IntStream.range(0, instance.size())
                        .boxed()
                        .filter(node -> labels.contains(instance.label(node)))
                        .toList());
            }
        };
    }

    /** Drops what the scene's tab does not show. The last edit and the selection matter only in Explore. */
    private static Scene withoutHiddenParts(Scene scene) {
        Set<Detail> details = scene.view().details().stream()
                .filter(detail -> OF_STEPS.contains(detail)
                        ? scene.tab() == Tab.STEPS
                        : !OF_COMPARE.contains(detail) || scene.tab() == Tab.COMPARE)
                .collect(Collectors.toSet());
        Scene plain = scene.withView(
                new View(scene.view().camera(), details, scene.view().arcs()));
        return scene.tab() == Tab.EXPLORE
                ? plain
                : plain.unmarked()
                        .withExploration(scene.exploration().withBeside(false).withMapped(false));
    }
}
