package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Camera;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.work.OnChange;

/** Pans a zoomed-in camera to each insertion, during the first part of the step's animation. */
final class CameraFollower {
    /** The share of the view, at each border, that an insertion should keep clear of. */
    private static final double BORDER = 0.12;

    private record Glide(Camera from, Point to) {}

    private final Workspace workspace;
    private final StepsModel model;
    private final ObjectProperty<Camera> camera;
    private final Supplier<Viewport> viewport;
    private Optional<Glide> glide = Optional.empty();
    private boolean moving;

    CameraFollower(Workspace workspace, StepsModel model, Supplier<Viewport> viewport) {
        this.workspace = workspace;
        this.model = model;
        this.camera = workspace.viewing().camera();
        this.viewport = viewport;
    }

    void install() {
        model.stepped().subscribe(position -> aim());
        workspace.viewing().zoomedByKey().subscribe(zoomed -> aim());
        OnChange.of(workspace.appearance().following(), workspace.current().watch(model.prediction()::asking))
                .run(this::aim);
        OnChange.of(model.player().phase()).run(this::move);
        OnChange.of(camera).run(this::cancelIfUserMoved);
    }

    private void aim() {
        // Going to an insertion that is still a question would give it away.
        boolean free = workspace.appearance().following().get()
                && camera.get().zoom() > 1
                && !workspace.dragging()
                && !workspace.live().catchingUp()
                && !model.prediction().asking();
        List<Integer> nodes = model.run()
                .flatMap(run -> run.decision(model.position()))
                .map(step -> step.placement().nodes())
                .orElse(List.of());
        glide = !free || nodes.isEmpty() ? Optional.empty() : target(nodes).map(to -> new Glide(camera.get(), to));
        move();
    }

    /**
     * Returns the point to centre on: the middle of the insertion's triangle, or the inserted node if the triangle does
     * not fit. Returns empty if that is already well in view.
     */
    private Optional<Point> target(List<Integer> nodes) {
        Instance instance = workspace.shown().instance();
        Point node = instance.position(nodes.get(0));
        List<Point> corners = nodes.stream().map(instance::position).toList();
        Viewport now = viewport.get();
        Point middle = Box.around(corners).centre();
        boolean fits =
                shows(new Viewport(middle, now.scale(), now.width(), now.height(), now.turns(), now.aspect()), corners);
        return shows(now, fits ? corners : List.of(node)) ? Optional.empty() : Optional.of(fits ? middle : node);
    }

    private static boolean shows(Viewport view, List<Point> points) {
        return points.stream()
                .allMatch(point -> view.shows(view.toScreen(point), BORDER * Math.min(view.width(), view.height())));
    }

    private void move() {
        glide.ifPresent(way -> {
            moving = true;
            double progress = new Animation(model.player().phase().get()).appeared();
            camera.set(way.from().centredOn(way.from().centre().towards(way.to(), progress)));
            moving = false;
        });
    }

    private void cancelIfUserMoved() {
        if (!moving) {
            glide = Optional.empty();
        }
    }
}
