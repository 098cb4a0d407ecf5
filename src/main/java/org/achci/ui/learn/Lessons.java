package org.achci.ui.learn;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.figure.story.Timeline;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.OnChange;

/** The lesson in progress, and how many of its tasks are done. It ends when it is closed, or another instance is opened. */
public final class Lessons {
    private final Workspace workspace;
    private final Document document;
    private final OpenAndSave openAndSave;
    private final StepsModel steps;
    private final CompareModel compare;
    private final ObjectProperty<Optional<Lesson>> current = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty done = new SimpleIntegerProperty();

    public Lessons(Workspace workspace, OpenAndSave openAndSave, StepsModel steps, CompareModel compare) {
        this.workspace = workspace;
        this.document = workspace.document();
        this.openAndSave = openAndSave;
        this.steps = steps;
        this.compare = compare;
        OnChange.run(this::close, document.opened());
        OnChange.run(
                workspace.jobs().coalesced(this::notice),
                steps.stepChanged(),
                compare.own().tour(),
                compare.onShow(),
                workspace.heat().map());
    }

    public ObservableValue<Optional<Lesson>> current() {
        return current;
    }

    ReadOnlyIntegerProperty done() {
        return done;
    }

    public void start(Lesson lesson) {
        openAndSave.openExample(lesson.file(), () -> {
            document.treatAsScratch();
            document.method().set(lesson.method());
            document.heuristic().set(Heuristic.ACHCI);
            if (lesson.byHand()) {
                compare.tryAlone();
            }
            done.set(0);
            current.set(Optional.of(lesson));
        });
    }

    public void close() {
        // A lesson on one of our variants must not leave it in force.
        current.get()
                .filter(lesson -> lesson.method().equals(document.method().get()))
                .ifPresent(lesson -> document.method().set(Method.PAPER));
        current.get().ifPresent(lesson -> document.heuristic().set(Heuristic.ACHCI));
        compare.alone().set(false);
        current.set(Optional.empty());
    }

    private void notice() {
        Optional<Solution> solution = workspace
                .live()
                .shown()
                .solution()
                .filter(known -> !workspace.live().solving().get());
        if (current.get().isEmpty() || solution.isEmpty()) {
            return;
        }
        List<Lesson.Task> tasks = current.get().orElseThrow().tasks();
        Attempt attempt = attempt(solution.get());
        while (done.get() < tasks.size() && tasks.get(done.get()).done().test(attempt)) {
            done.set(done.get() + 1);
        }
    }

    private Attempt attempt(Solution solution) {
        Optional<Timeline> timeline =
                steps.timeline().filter(line -> !compare.onShow().get());
        return new Attempt(
                solution,
                timeline.map(line -> line.at(steps.position())),
                timeline.filter(line -> !steps.prediction().asking()).flatMap(line -> line.step(steps.position())),
                steps.prediction().tally().asked(),
                compare.own().result(),
                workspace.heat().map().getValue().isPresent(),
                steps.run().filter(run -> !compare.onShow().get()),
                steps.position());
    }
}
