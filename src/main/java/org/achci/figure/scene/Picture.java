package org.achci.figure.scene;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.solve.Trace;

/** What is to be seen of an instance at one moment, apart from colours, size and zoom. */
public record Picture(Instance instance, IntFunction<Presence> presence, List<Mark> marks) {
    public Picture {
        marks = List.copyOf(marks);
    }

    /** Just the nodes and their arcs. */
    public static Picture of(Instance instance) {
        return new Picture(instance, node -> Presence.INSERTED, List.of());
    }

    /** A subtour, with the nodes outside it hollow, and faint while they wait for a node outside. */
    public static Picture ofSubtour(Instance instance, Tour walk, boolean backwards) {
        BitSet inside = walk.asSet();
        Precedence precedence = backwards ? instance.precedence().reversed() : instance.precedence();
        IntFunction<Presence> presence = node -> {
            if (inside.get(node)) {
                return Presence.INSERTED;
            }
            return precedence.parents(node).allMatch(inside::get) ? Presence.READY : Presence.WAITING;
        };
        return new Picture(instance, presence, List.of(Mark.Stroke.along(Ink.SUBTOUR, instance, walk)));
    }

    /** The first so many nodes of a tour, with its last edge once it has them all. */
    public static Picture ofTour(Instance instance, Tour tour, int count) {
        boolean whole = count >= instance.size();
        return ofSubtour(instance, whole ? instance.walk(tour) : tour.slice(0, Math.min(count, tour.size())), false);
    }

    /** ACHCI's chosen run when its subtour has so many nodes, or its hull if that has more. */
    public static Picture ofTrace(Instance instance, Trace trace, int count) {
        int insertions = trace.chosen().insertions().size();
        int done = Math.max(0, insertions - Math.max(0, instance.size() - count));
        return ofSubtour(
                instance, trace.chosen().walkAfter(done), trace.method().backwards());
    }

    public Picture with(List<? extends Mark> more) {
        return new Picture(
                instance, presence, Stream.concat(marks.stream(), more.stream()).toList());
    }

    public Picture with(Mark mark) {
        return with(List.of(mark));
    }

    public <M extends Mark> Stream<M> marks(Class<M> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast);
    }

    public Stream<Mark.Stroke> strokes(Ink ink) {
        return marks(Mark.Stroke.class).filter(stroke -> stroke.ink() == ink);
    }
}
