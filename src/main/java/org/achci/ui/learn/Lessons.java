package org.achci.ui.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.picture.Mark;
import org.achci.format.Examples;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Instance;
import org.achci.scene.Detail;
import org.achci.scene.Revision;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.explore.WhereElse;
import org.achci.ui.steps.StepsModel;

/** The lesson in progress, and how many of its tasks are done. It ends when it is closed, or another instance is opened. */
public final class Lessons {
    private final Workspace workspace;
    private final Document document;
    private final OpenAndSave openAndSave;
    private final StepsModel steps;
    private final CompareModel compare;
    private final WhereElse whereElse;
    private Instance original;
    private final ObjectProperty<Optional<Lesson>> current = new SimpleObjectProperty<>(Optional.empty());
    final IntegerProperty done = new SimpleIntegerProperty();

    /** The edited instances of lessons that the user has left, which are restored on returning to them. */
    private final Map<Lesson, Revision> edited = new HashMap<>();

    public Lessons(
            Workspace workspace,
            OpenAndSave openAndSave,
            StepsModel steps,
            CompareModel compare,
            ExploreModel explore) {
        this.whereElse = explore.whereElse();
        this.workspace = workspace;
        this.document = workspace.document();
        this.openAndSave = openAndSave;
        this.steps = steps;
        this.compare = compare;
        this.original = document.instance();
        document.onClosing(scene -> close());
        workspace.current().afterEachRefresh(this::checkTasks);
    }

    public ObservableValue<Optional<Lesson>> current() {
        return current;
    }

    /**
     * Starts a lesson. It asks about unsaved edits, unless they belong to another lesson, in which case they are kept.
     */
    public void start(Lesson lesson) {
        Revision fresh = Revision.of(Examples.open(lesson.file()).instance());
        Optional<Lesson> left = current.get().filter(each -> document.file().isEmpty());
        if (left.isEmpty()) {
            openAndSave.replace(() -> fresh, () -> begin(lesson));
            return;
        }
        boolean keep = document.worthSaving();
        if (keep) {
            edited.put(left.get(), document.revision());
        }
        openAndSave.replaceUnasked(fresh);
        if (keep) {
            int number = Course.number(left.get());
            workspace.messages().note("Your edits to lesson " + number + " are kept there until you quit.");
        }
        begin(lesson);
    }

    private void begin(Lesson lesson) {
        original = document.instance();
        workspace.choice().set(MethodChoice.of(lesson.method()));
        Optional.ofNullable(edited.remove(lesson)).ifPresent(revision -> {
            document.apply(revision);
            workspace.messages().note("This lesson has your earlier edits. Undo takes them back.");
        });
        if (lesson.byHand()) {
            compare.tryAlone();
        }
        done.set(0);
        current.set(Optional.of(lesson));
    }

    public void close() {
        // A lesson may have switched to one of our methods, which must not stay in force after it.
        current.get().ifPresent(lesson -> {
            workspace.choice().set(MethodChoice.PAPER);
            workspace.viewing().shows(Detail.REACH).set(false);
        });
        workspace.update(scene -> scene.withComparison(scene.comparison().withAlone(false)));
        current.set(Optional.empty());
    }

    private void checkTasks() {
        Optional<Contest> contest = workspace.live().settled();
        if (current.get().isPresent() && contest.isPresent()) {
            List<Lesson.Task> tasks = current.get().orElseThrow().tasks();
            Attempt attempt = attempt(contest.get());
            while (done.get() < tasks.size() && tasks.get(done.get()).done().test(attempt)) {
                done.set(done.get() + 1);
            }
        }
    }

    private Attempt attempt(Contest contest) {
        boolean comparing = workspace.scene().tab() == Tab.COMPARE;
        boolean hidden = comparing || steps.prediction().hiding();
        OptionalInt position = hidden ? OptionalInt.empty() : OptionalInt.of(steps.position());
        int predictions = steps.prediction().tally().asked();
        boolean mapped = whereElse.landscape().isPresent() && whereElse.layer().get() == Mark.Heat.Layer.RATIO;
        return new Attempt(
                contest,
                position,
                comparing,
                predictions,
                compare.own().result(),
                mapped,
                workspace.viewing().shows(Detail.REACH).get(),
                original);
    }
}
