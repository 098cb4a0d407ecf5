package org.achci.ui.learn;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Attempt;
import org.achci.lesson.Goal;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.OwnTour;
import org.achci.ui.document.Document;
import org.achci.ui.steps.Prediction;
import org.achci.ui.steps.StepsModel;

/**
 * Puts a lesson's scene on show, walks it, and watches its goal. It remains the lesson's scene whatever is changed in it,
 * until another instance is opened.
 */
public final class ScenePlayer {
    /**
     * How a goal stands.
     *
     * @param met whether it has been met since the scene was last reset
     * @param remark how far the learner has come, or why the attempt does not count
     */
    public record GoalStatus(boolean met, String remark) {}

    /** A sweep whose scene names no walk is crossed in so many presses. */
    private static final int SWEEP_PRESSES = 5;

    private final Workspace workspace;
    private final Document document;
    private final StepsModel steps;
    private final OwnTour own;
    private final Consumer<LessonScene> onGoalMet;

    /** What was made of the scenes that have been left. Leaving one asks nothing, so Redo must bring it back. */
    private final Map<SceneSpec, Revision> leftBehind = new HashMap<>();

    /**
     * What an author has made of scenes, and not yet put into the lesson. Two scenes may have equal specs, and a scene
     * keeps its own spec when it is moved, so the keys are compared by identity.
     */
    private final IdentityHashMap<SceneSpec, Revision> authorsEdits = new IdentityHashMap<>();

    private final BooleanSupplier byAuthor;
    private boolean author;
    private Optional<LessonScene> scene = Optional.empty();
    private GoalStatus goalStatus = new GoalStatus(false, "");
    private boolean predictionDue;
    private boolean answered;

    /** The user's own switches, which come back when the lesson is left. */
    private View usual;

    /** The test says whether an edit is now an author's work, and not a learner's or a speaker's trial. */
    ScenePlayer(
            Workspace workspace,
            StepsModel steps,
            OwnTour own,
            BooleanSupplier byAuthor,
            Consumer<LessonScene> onGoalMet) {
        this.onGoalMet = onGoalMet;
        this.byAuthor = byAuthor;
        this.workspace = workspace;
        this.document = workspace.document();
        this.steps = steps;
        this.own = own;
        this.usual = workspace.scene().view();
        document.onClosing(this::keepEdits);
        document.onOpened(() -> {
            if (!document.inLesson()) {
                leave();
            }
        });

        workspace.current().follow(this::followAuthor);
        workspace.current().follow(this::judge);
        workspace.current().afterEachRefresh(this::startPredicting);
    }

    public Optional<LessonScene> scene() {
        return scene;
    }

    public GoalStatus goalStatus() {
        return goalStatus;
    }

    /** Whether the answer to the scene's goal has been asked for and shown. That does not meet the goal. */
    public boolean answered() {
        return answered;
    }

    /** Whether the scene has an answer still to show. An author gets none, since it would count as their edit. */
    public boolean canAnswer() {
        Optional<SceneSpec> open = scene.map(LessonScene::spec).filter(spec -> !answered && !goalStatus.met());
        return !byAuthor.getAsBoolean()
                && open.filter(spec -> spec.predictions() > 0 || spec.answered().isPresent())
                        .isPresent();
    }

    /** Shows the answer or, of several predictions, the next question or its answer. */
    void answer() {
        SceneSpec spec = scene.orElseThrow().spec();
        if (spec.predictions() == 0) {
            keepEdits(workspace.scene());
            answered = true;
            open(spec, spec.answered().orElseThrow());
        } else if (workspace.live().settled().isPresent()) {
            int last = Question.positionsAfter(run(), spec.step())
                    .limit(spec.predictions())
                    .max()
                    .orElse(0);
            workspace.update(now -> now.withTab(Tab.STEPS));
            if (steps.position() < last || steps.prediction().hiding()) {
                steps.player().forward();
            }
            answered = steps.position() >= last && !steps.prediction().hiding();
        } else {
            // A run that has failed or was cancelled has nothing to show, and must not hold up the talk.
            answered = true;
        }
        workspace.current().refresh();
    }

    private void open(SceneSpec spec, Scene shown) {
        document.openInLesson(shown, instance -> spec.locks().check(spec.start().instance(), instance));
    }

    /**
     * Shows a scene as prepared, or to its author as they left it. The caller must have dealt with unsaved edits to any
     * other instance.
     *
     * @param atEnd whether to arrive at the end of its walk, as when going back
     */
    void show(LessonScene next, boolean atEnd, boolean met) {
        SceneSpec spec = next.spec();
        keepEdits(workspace.scene());
        if (!workspace.appearance().teaching().get()) {
            usual = workspace.scene().view();
        }
        // No goal may be judged while the old scene is still on show.
        scene = Optional.empty();
        workspace.appearance().teaching().set(true);
        workspace.messages().clear();
        Scene prepared = atEnd ? spec.end() : spec.start();
        Optional<Revision> edited = authorsEdits(spec).filter(each -> byAuthor.getAsBoolean());
        answered = false;
        Scene shown = edited.map(revision -> prepared.edited(revision, prepared.instance()))
                .orElse(prepared);
        open(spec, shown);
        Optional.ofNullable(leftBehind.get(spec))
                .filter(each -> edited.isEmpty())
                .ifPresent(document::offerAsRedo);
        scene = Optional.of(next);
        goalStatus = new GoalStatus(met, "");
        predictionDue = spec.predictions() > 0;
        workspace.current().refresh();
    }

    /** Leaves the lesson's scene. Whatever is on show stays, as an ordinary instance. */
    void leave() {
        if (scene.isPresent()) {
            scene = Optional.empty();
            predictionDue = false;
            answered = false;
            document.leaveLesson();
            workspace.update(now -> now.withComparison(now.comparison().withAlone(false))
                    .withChoice(Methods.ACHCI)
                    .withView(usual.withCamera(now.view().camera())));
            workspace.appearance().teaching().set(false);
        }
    }

    /** What is on show, as a lesson would store it. An open question belongs to the step before it, whose answer it hides. */
    Scene onShow() {
        Scene now = workspace.scene();
        boolean asking = now.tab() == Tab.STEPS
                && steps.prediction().hiding()
                && workspace.live().settled().isPresent();
        return asking ? StepAxis.STEPS.at(now, this::run, steps.position() - 1) : now;
    }

    void forgetEdits() {
        leftBehind.clear();
        authorsEdits.clear();
    }

    Optional<Revision> authorsEdits(SceneSpec spec) {
        return Optional.ofNullable(authorsEdits.get(spec));
    }

    /** Sets what an author has made of a scene. Its prepared revision means no edits. */
    void setAuthorsEdits(SceneSpec spec, Revision revision) {
        if (revision.equals(spec.start().revision())) {
            authorsEdits.remove(spec);
        } else {
            authorsEdits.put(spec, revision);
        }
    }

    /** An author who takes the pencil up again gets their edits back, which the next edit would otherwise replace. */
    private void followAuthor() {
        boolean wasAuthor = author;
        author = byAuthor.getAsBoolean();
        scene.filter(each -> author && document.inLesson())
                .map(LessonScene::spec)
                .ifPresent(spec -> {
                    authorsEdits(spec)
                            .filter(revision -> !wasAuthor)
                            .ifPresent(revision -> workspace.messages().attempt(() -> document.apply(revision)));
                    setAuthorsEdits(spec, document.revision());
                });
    }

    /** Whether the scene's walk cannot be judged yet, because its run is being solved. */
    boolean waiting() {
        return workspace.live().solving()
                && scene.map(LessonScene::spec)
                        .filter(spec -> spec.walks() || spec.predictions() > 0)
                        .isPresent();
    }

    /** Takes one position of the scene's walk, if there is one to take. */
    void walk(boolean forward) {
        target(forward).ifPresent(position -> {
            StepAxis axis = StepAxis.of(workspace.scene());
            if (axis == StepAxis.STEPS && forward) {
                steps.player().forward();
            } else if (axis == StepAxis.STEPS) {
                steps.player().seek(position);
            } else {
                workspace.update(now -> axis.at(now, this::run, position));
            }
        });
    }

    /** Whether Page Down, or else Page Up, stays within the scene. */
    public boolean canWalk(boolean forward) {
        return target(forward).isPresent();
    }

    /** A drag may have made the run longer or shorter, so both ends of the walk are looked up in the present one. */
    private Optional<Integer> target(boolean forward) {
        Scene now = workspace.scene();
        StepAxis axis = StepAxis.of(now);
        return scene.map(LessonScene::spec)
                .filter(spec -> !answered
                        && (spec.walks() || axis == StepAxis.SWEEP)
                        && axis == StepAxis.of(spec.start())
                        && (axis != StepAxis.STEPS || workspace.live().settled().isPresent()))
                .flatMap(spec -> {
                    int position = axis.position(now, this::run);
                    int first = axis == StepAxis.STEPS ? axis.position(spec.start(), this::run) : spec.step();
                    int last = axis == StepAxis.STEPS
                            ? axis.position(spec.end(), this::run)
                            : Math.min(spec.walks() ? spec.until() : Integer.MAX_VALUE, axis.last(now, this::run));
                    int stride = spec.walks() ? 1 : Math.max(1, (last - first) / SWEEP_PRESSES);
                    boolean hidden = position == last && steps.prediction().hiding();
                    return forward
                            ? Optional.of(Math.min(last, position + stride)).filter(next -> position < last || hidden)
                            : Optional.of(Math.min(last, Math.max(first, position - stride)))
                                    .filter(next -> position > first);
                });
    }

    private Walkthrough run() {
        return workspace.live().settled().orElseThrow().chosen().run();
    }

    private void keepEdits(Scene leaving) {
        scene.map(LessonScene::spec)
                .filter(spec -> !spec.start().revision().equals(leaving.revision())
                        && !spec.answer().equals(Optional.of(leaving.instance())))
                .ifPresent(spec -> leftBehind.put(spec, leaving.revision()));
    }

    /** Predict starts from the step on show, so it must wait for the run. */
    private void startPredicting() {
        if (predictionDue && workspace.live().settled().isPresent()) {
            predictionDue = false;
            steps.prediction().on().set(true);
        }
    }

    /** A goal is not met in passing: during a drag only the remark follows the pointer. */
    private void judge() {
        Optional<Goal> goal = scene.flatMap(each -> each.spec().goal());
        Optional<Contest> contest = workspace.dragging()
                ? workspace.shown().contest()
                : workspace.live().settled();
        if (goal.isEmpty() || contest.isEmpty()) {
            return;
        }
        Prediction prediction = steps.prediction();
        Attempt attempt = new Attempt(
                contest.get(), prediction.on().get() ? prediction.tally().right() : 0, own.result());
        Optional<String> obstacle = scene.orElseThrow().spec().obstacleIn(workspace.scene());
        boolean newly = !goalStatus.met()
                && !(answered && scene.orElseThrow().spec().predictions() == 0)
                && obstacle.isEmpty()
                && !workspace.dragging()
                && goal.get().metBy(attempt);
        goalStatus = new GoalStatus(
                goalStatus.met() || newly, obstacle.orElseGet(() -> goal.get().progress(attempt)));
        if (newly) {
            onGoalMet.accept(scene.orElseThrow());
        }
    }
}
