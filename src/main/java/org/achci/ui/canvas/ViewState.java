package org.achci.ui.canvas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.View;
import org.achci.ui.document.CurrentScene;
import org.achci.ui.work.Events;
import org.achci.ui.work.OnChange;

/** The view state that all canvases share: the scene's camera and switches, the hover, and the marks of the current gesture. */
public final class ViewState {
    private final Editor editor;
    private final ObjectProperty<Camera> camera;
    final ObjectProperty<List<Mark>> gesture = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Display.Arcs> arcs;
    private final Map<Detail, ObjectProperty<Boolean>> details = new EnumMap<>(Detail.class);
    private final Events<Camera> zoomedByKey = new Events<>();
    private final CurrentScene current;

    public ViewState(CurrentScene current, Editor editor) {
        this.current = current;
        this.editor = editor;
        this.camera = part(View::camera, View::withCamera);
        this.arcs = part(View::arcs, View::withArcs);
        OnChange.of(gesture).run(current::refresh);
    }

    private <T> ObjectProperty<T> part(Function<View, T> reader, BiFunction<View, T, View> writer) {
        return current.part(
                scene -> reader.apply(scene.view()),
                (scene, value) -> scene.withView(writer.apply(scene.view(), value)));
    }

    public ObjectProperty<Boolean> shows(Detail detail) {
        return details.computeIfAbsent(
                detail, key -> part(view -> view.shows(key), (view, shown) -> view.with(key, shown)));
    }

    public ObjectProperty<Display.Arcs> arcs() {
        return arcs;
    }

    public ObjectProperty<Camera> camera() {
        return camera;
    }

    /** Fires after a zoom by keyboard or menu, which has no pointer position to zoom towards. */
    public Events<Camera> zoomedByKey() {
        return zoomedByKey;
    }

    public void fit() {
        fit(current.get().instance());
    }

    public void fit(Instance instance) {
        current.update(scene -> scene.withView(scene.view().fitting(instance)));
    }

    public void zoom(double factor) {
        camera.set(camera.get().zoomed(factor, camera.get().centre()));
        zoomedByKey.fire(camera.get());
    }

    /** Turns the map by a quarter, counter-clockwise. Unlike mirroring, this does not swap the two directions. */
    public void rotate() {
        camera.set(camera.get().turned(1));
    }

    public void pan(Point shift) {
        camera.set(camera.get().panned(shift.x(), shift.y()));
    }

    /** Returns a function that adds the present hover and gesture to a picture, on any thread. */
    UnaryOperator<Picture> overlay() {
        List<Mark> gestureMarks = gesture.get();

        Tour refused = editor.refused().get();
        int pointed = editor.pointedAt().get();
        return picture -> {
            Instance instance = picture.instance();
            List<Mark> marks = new ArrayList<>(gestureMarks);
            // The picture may be of the instance before an edit, and so lack a node that has just been added.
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
