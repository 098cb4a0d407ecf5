package org.achci.ui.canvas;

import javafx.beans.property.ObjectProperty;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.method.MethodChoice;
import org.achci.scene.Revision;
import org.achci.ui.document.Document;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.document.SolvedState;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;

/** The models that every canvas works on. None of them needs a display. */
public record Workspace(
        Jobs jobs, Appearance appearance, Document document, LiveSolution live, Editor editor, Viewing viewing) {
    public static Workspace of(Jobs jobs, Settings settings, Revision first) {
        Document document = new Document(first);
        Editor editor = new Editor(document, jobs.messages());
        LiveSolution live = new LiveSolution(document, jobs);
        Viewing viewing = new Viewing(live, editor);

        return new Workspace(jobs, new Appearance(settings), document, live, editor, viewing);
    }

    public ObjectProperty<MethodChoice> choice() {
        return live.choice();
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
        return viewing.camera().get();
    }
}
