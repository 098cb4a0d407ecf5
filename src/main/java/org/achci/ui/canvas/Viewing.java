package org.achci.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Ink;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Picture;
import org.achci.figure.story.Sentence;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** What all canvases share: one zoom, one pan, one hover, and the marks of whatever gesture is under way. */
public final class Viewing {
    private final Editor editor;
    private final ObjectProperty<Camera> camera;
    private final ObjectProperty<List<Mark>> gesture = new SimpleObjectProperty<>(List.of());
    private final Signal changed = new Signal();
    private final LiveSolution live;

    public Viewing(LiveSolution live, Editor editor) {
        this.live = live;
        this.editor = editor;
        this.camera = new SimpleObjectProperty<>(Camera.fitting(live.shown().instance()));
        OnChange.run(this::fit, live.opened());
        OnChange.run(changed::fire, camera, gesture, editor.selection(), editor.pointedAt(), editor.refused());
    }

    public ObjectProperty<Camera> camera() {
        return camera;
    }

    public Signal changed() {
        return changed;
    }

    public void fit() {
        camera.set(Camera.fitting(live.shown().instance()));
    }

    public void zoom(double factor) {
        camera.set(camera.get().zoomed(factor, camera.get().centre()));
    }

    void showGesture(List<Mark> marks) {
        gesture.set(marks);
    }

    /** Adds the selection, the hover and any gesture, as they are now, to a picture that is made later. */
    UnaryOperator<Picture> overlay() {
        List<Mark> gestureMarks = gesture.get();
        List<Integer> selection = editor.selection().get();
        Tour refused = editor.refused().get();
        int pointed = editor.pointedAt().get();
        return picture -> {
            Instance instance = picture.instance();
            List<Mark> marks = new ArrayList<>(gestureMarks);
            // An edit may be a moment ahead of the picture.
            selection.stream()
                    .filter(node -> node < instance.size())
                    .map(Mark.Selected::new)
                    .forEach(marks::add);
            if (refused.nodes().allMatch(node -> node < instance.size())) {
                marks.add(Mark.Stroke.along(Ink.BROKEN_ARC, instance, refused));
            }
            if (pointed != Editor.NO_NODE && pointed < instance.size()) {
                marks.add(new Mark.Focus(pointed));
                Point at = instance.position(pointed);
                if (picture.marks(Mark.Note.class).noneMatch(note -> note.at().equals(at))) {
                    marks.add(new Mark.Note(at, describe(instance, pointed), false));
                }
            }
            return picture.with(marks);
        };
    }

    static String describe(Instance instance, int node) {
        String after = "after "
                + Sentence.names(instance, instance.precedence().parents(node)).text();
        String before = "before "
                + Sentence.names(instance, instance.precedence().children(node)).text();
        return instance.label(node) + ": "
                + switch (instance.role(node)) {
                    case DEPOT -> "the start";
                    case END -> "the end";
                    case PARENT -> before;
                    case CHILD -> after;
                    case BOTH -> after + ", " + before;
                    case FREE -> "no constraints";
                };
    }
}
