package org.achci.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Edit;
import org.achci.ui.document.LiveSolution;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Signal;

/** The view state that all canvases share: the camera, the hover, and the marks of the current gesture. */
public final class Viewing {
    private final Editor editor;
    private final ObjectProperty<Camera> camera;
    final ObjectProperty<List<Mark>> gesture = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<Mark.PointedEdge>> pointedEdge = new SimpleObjectProperty<>(Optional.empty());
    final Signal changed = new Signal();
    private final Signal zoomedByKey = new Signal();
    private final LiveSolution live;

    public Viewing(LiveSolution live, Editor editor) {
        this.live = live;
        this.editor = editor;
        this.camera = new SimpleObjectProperty<>(Camera.fitting(live.shown().instance()));
        live.onShown(edit -> {
            if (edit.kind() == Edit.Kind.OPENED) {
                camera.set(Camera.fitting(edit.after()));
            }
        });
        OnChange.of(camera, gesture, pointedEdge, editor.selection(), editor.pointedAt(), editor.refused())
                .run(changed::fire);
    }

    public ObjectProperty<Camera> camera() {
        return camera;
    }

    /** Fires after a zoom by keyboard or menu, which has no pointer position to zoom towards. */
    public Signal zoomedByKey() {
        return zoomedByKey;
    }

    public void fit() {
        fit(live.shown().instance());
    }

    public void fit(Instance instance) {
        camera.set(Camera.fitting(instance).turned(camera.get().turns()));
    }

    public void zoom(double factor) {
        camera.set(camera.get().zoomed(factor, camera.get().centre()));
        zoomedByKey.fire();
    }

    /** Turns the map by a quarter, counter-clockwise. Unlike mirroring, this does not swap the two directions. */
    public void rotate() {
        camera.set(camera.get().turned(1));
    }

    public void pan(Point shift) {
        camera.set(camera.get().panned(shift.x(), shift.y()));
    }

    /** Returns a function that adds a snapshot of the selection, hover and gesture to a picture, on any thread. */
    UnaryOperator<Picture> overlay() {
        List<Mark> gestureMarks = Stream.concat(gesture.get().stream(), pointedEdge.get().stream())
                .toList();
        List<Integer> selection = editor.selection().get();
        Tour refused = editor.refused().get();
        int pointed = editor.pointedAt().get();
        return picture -> {
            Instance instance = picture.instance();
            List<Mark> marks = new ArrayList<>(gestureMarks);
            // The picture may be of the instance before an edit, and so lack a node that has just been added.
            selection.stream()
                    .filter(node -> node < instance.size())
                    .map(Mark.Selected::new)
                    .forEach(marks::add);
            if (refused.size() > 0 && refused.nodes().allMatch(node -> node < instance.size())) {
                marks.add(new Mark.BrokenArcs(refused));
            }
            if (pointed != Editor.NO_NODE && pointed < instance.size()) {
                marks.add(new Mark.Named(pointed, Mark.Named.Part.POINTED, describe(instance, pointed, picture)));
            }
            return picture.with(marks);
        };
    }

    /** Describes a node and, on a finished tour, adds its place in the visiting order. */
    private static String describe(Instance instance, int node, Picture picture) {
        int place =
                picture.mark(Mark.Finished.class).isPresent() ? picture.walk().placeOf(node) : 0;
        return describe(instance, node) + (place > 0 ? " · " + Numbers.ordinal(place) + " stop" : "");
    }

    static String describe(Instance instance, int node) {
        String after = "after "
                + Sentence.names(instance, instance.precedence().parents(node)).text();
        String before = "before "
                + Sentence.names(instance, instance.precedence().children(node)).text();
        String role = switch (instance.role(node)) {
            case DEPOT -> "the start";
            case END -> "the end";
            case PARENT -> before;
            case CHILD -> after;
            case BOTH -> after + ", " + before;
            case FREE -> "no constraints";
        };
        double load = instance.cargo().limited() ? Math.abs(instance.loading(node)) : 0;
        return Sentence.isolated(instance.label(node)) + ": " + role
                + (load == 0 ? "" : ", load " + Numbers.grouped(load));
    }
}
