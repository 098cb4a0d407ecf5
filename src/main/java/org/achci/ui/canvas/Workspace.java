package org.achci.ui.canvas;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.method.TourMethod;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.document.Document;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.document.SolvedState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Derived;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;

/** The models that every canvas works on. None of them needs a display. */
public record Workspace(
        Jobs jobs,
        Appearance appearance,
        CurrentScene current,
        ObjectProperty<TourMethod> choice,
        ObjectProperty<Tab> tab,
        Document document,
        LiveSolution live,
        Editor editor,
        ViewState viewing) {

    public static Workspace of(Jobs jobs, Settings settings, Scene first) {
        CurrentScene current = new CurrentScene(first);
        Document document = new Document(current);
        Editor editor = new Editor(current, document, jobs.messages());
        return new Workspace(
                jobs,
                new Appearance(settings),
                current,
                current.part(Scene::choice, Scene::withChoice),
                current.part(Scene::tab, Scene::withTab),
                document,
                new LiveSolution(current, document, jobs),
                editor,
                new ViewState(current, editor));
    }

    public Scene scene() {
        return current.get();
    }

    public void update(UnaryOperator<Scene> change) {
        current.update(change);
    }

    /** Makes a background value whose arrival refreshes the window. With an empty label it never shows in the status line. */
    public <K, V> Derived<K, V> derive(String label, BiFunction<K, Job, V> work) {
        return new Derived<>(jobs.worker(label), (inputs, job, onDraft) -> work.apply(inputs, job), current::refresh);
    }

    public Messages messages() {
        return jobs.messages();
    }

    /** Returns the instance and solution that the views draw, which may be an edit behind the document. */
    public SolvedState shown() {
        return live.shown();
    }

    /** Returns whether the user is dragging nodes. */
    public boolean dragging() {
        return document.dragging().get();
    }

    public Theme theme() {
        return appearance.theme().getValue();
    }

    public Camera camera() {
        return scene().view().camera();
    }
}
