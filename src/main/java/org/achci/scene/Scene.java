package org.achci.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.achci.experiment.PaperReading;
import org.achci.figure.picture.Camera;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;

/**
 * Everything that the window shows, as one value. Two windows of one size and theme that are given equal scenes look
 * the same. Each method that returns a changed copy also drops whatever the change makes meaningless, so these rules
 * stand here alone.
 *
 * @param step the place in the run that Steps shows
 * @param selection the selected nodes, in the order in which they were selected
 * @param reading how Experiment reads the paper. A lesson's scene that has one shows the recorded results.
 */
public record Scene(
        Revision revision,
        TourMethod choice,
        Tab tab,
        Bookmark step,
        View view,
        Baseline baseline,
        List<Integer> selection,
        Comparison comparison,
        Exploration exploration,
        Optional<PaperReading> reading) {
    public Scene {
        selection = List.copyOf(selection);
    }

    /** The first sight of an instance, under the paper's method. */
    public static Scene of(Revision revision) {
        return start(revision, Methods.ACHCI, View.atFirstSight(revision.instance()));
    }

    /** The start of another instance. It keeps this scene's switches and its method, but not the tidying, which is slow. */
    public Scene opening(Revision other) {
        return start(other, choice.withTidying(false), view.withCamera(Camera.fitting(other.instance())))
                .withReading(reading);
    }

    private static Scene start(Revision revision, TourMethod choice, View view) {
        return new Scene(
                revision,
                choice,
                Tab.STEPS,
                Bookmark.START,
                view,
                Baseline.NONE,
                List.of(),
                Comparison.of(choice, revision.instance()),
                Exploration.PLAIN,
                Optional.empty());
    }

    public Instance instance() {
        return revision.instance();
    }

    /** The instance that the present one is compared with, if there is one and it differs. */
    public Optional<Instance> before() {
        return baseline.differingFrom(instance());
    }

    /** Returns the scene after an edit, in a gesture that began at the instance {@code start}. */
    public Scene edited(Revision next, Instance start) {
        Edit edit = Edit.between(instance(), next.instance());
        Scene edited = changed(copy -> {
            copy.revision = next;
            copy.baseline = baseline.after(edit, start);
            copy.comparison = comparison.after(edit);
        });
        Optional<Exploration.Shape> shape =
                exploration.shape().map(open -> edit.affectsTours() ? Exploration.Shape.unswept(open.sweep()) : open);
        return edited.withSelection(edit.keepsNodes() ? selection : List.of()).withShape(shape);
    }

    /**
     * Returns the scene after an undo or a redo that leads to the instance of another scene. What counted as before then
     * does so again,  and the tours that the edit threw away come back.
     */
    public Scene restored(Scene other) {
        boolean keepsTours = Edit.between(instance(), other.instance()).keepsTours();
        Scene edited = edited(other.revision, instance());
        // Opening tours is no edit, so undo leaves those that are open.
        GivenTours earlier = other.comparison.tours();
        GivenTours tours =
                edited.comparison.tours().opened().map(earlier::withOpened).orElse(earlier);
        return edited.withBaseline(other.baseline)
                .withComparison(keepsTours ? edited.comparison : edited.comparison.withTours(tours));
    }

    /** The variants of one method have the same stages, so the step is kept among them. Any other method starts afresh. */
    public Scene withChoice(TourMethod other) {
        return other.equals(choice)
                ? this
                : changed(copy -> {
                    copy.choice = other;
                    copy.step = other.name().id().equals(choice.name().id()) ? step : Bookmark.START;
                    copy.comparison = comparison.following(choice, other);
                });
    }

    /** A sweep's preview ends with its tab. */
    public Scene withTab(Tab other) {
        return other == tab ? this : withShape(Optional.empty()).changed(copy -> copy.tab = other);
    }

    public Scene withStep(Bookmark other) {
        return changed(copy -> copy.step = other);
    }

    public Scene withView(View other) {
        return changed(copy -> copy.view = other);
    }

    public Scene withBaseline(Baseline other) {
        return changed(copy -> copy.baseline = other);
    }

    /** A node's map lasts as long as the selection that it was asked for. */
    public Scene withSelection(List<Integer> nodes) {
        return nodes.equals(selection)
                ? this
                : changed(copy -> {
                    copy.selection = nodes;
                    copy.exploration = exploration.withMapped(false);
                });
    }

    /** The user's tour stops being alone once it is whole. */
    public Scene withComparison(Comparison other) {
        return changed(copy ->
                copy.comparison = other.withAlone(other.alone() && other.tours().leftToVisit(instance()) > 0));
    }

    public Scene withExploration(Exploration other) {
        return changed(copy -> copy.exploration = other);
    }

    public Scene withReading(Optional<PaperReading> other) {
        return changed(copy -> copy.reading = other);
    }

    /** Opens a sweep, moves its slider or closes it. A swept shape may be of another size, so leaving one fits the camera. */
    public Scene withShape(Optional<Exploration.Shape> shape) {
        boolean leaving =
                exploration.shape().filter(Exploration.Shape::swept).isPresent() && !shape.equals(exploration.shape());
        return withExploration(exploration.withShape(shape)).withView(leaving ? view.fitting(instance()) : view);
    }

    /** Returns the scene without the marks of what the user has been trying: no selection, and nothing that counts as before. */
    public Scene unmarked() {
        return withSelection(List.of()).withBaseline(Baseline.NONE);
    }

    private Scene changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Scene(
                copy.revision,
                copy.choice,
                copy.tab,
                copy.step,
                copy.view,
                copy.baseline,
                copy.selection,
                copy.comparison,
                copy.exploration,
                copy.reading);
    }

    /** The components in mutable form, which spares each method above a constructor call with ten arguments. */
    private final class Copy {
        Revision revision = revision();
        TourMethod choice = choice();
        Tab tab = tab();
        Bookmark step = step();
        View view = view();
        Baseline baseline = baseline();
        List<Integer> selection = selection();
        Comparison comparison = comparison();
        Exploration exploration = exploration();
        Optional<PaperReading> reading = reading();
    }
}
