package org.achci.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.text.Sentence;
import org.achci.method.MethodRun;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Precedence;

/**
 * The pictures of a change.
 *
 * @param drawn where the nodes are: the later instance, or a newer one while a drag is being solved
 */
public record ChangePicture(Change change, Instance drawn) {
    private static final int MOST_MOVED_LABELLED = 3;

    /** A tour in the same calm style, where there is no change to show. */
    public static Picture unchanged(Instance drawn, MethodRun solved) {
        return Picture.ofTour(drawn, solved.result().tour())
                .with(new Mark.Changed(new BitSet(), Sentence.Tone.NEW_EDGE));
    }

    /** The later tour alone, with the constraints that the earlier instance lacks standing out. */
    public Picture shape() {
        Precedence earlier = change.before().instance().precedence();
        return unchanged(drawn, change.after().chosen())
                .with(new Mark.Reversed(drawn.precedence()
                        .arcs()
                        .filter(arc -> !earlier.has(arc))
                        .toList()));
    }

    /** The tour now, with its gained edges standing out, the lost ones as ghosts, and a trace of each moved node. */
    public Picture overlaid() {
        return now().with(change.edges().lostStrokes(change.before().instance(), StrokeKind.LOST));
    }

    /** Returns the change side by side or overlaid, with more marks on the tour as it is now. */
    public List<Panel> panels(boolean sideBySide, List<Mark> marks) {
        if (!sideBySide) {
            return List.of(Panel.of(overlaid().with(marks)));
        }
        MethodRun was = change.before().chosen();
        Picture earlier = Picture.ofTour(was.run().instance(), was.result().tour())
                .with(new Mark.Changed(change.edges().lost(), Sentence.Tone.OLD_EDGE));
        Picture later = now().with(marks);
        return List.of(
                new Panel("Before: " + was.cost(), false, earlier),
                new Panel("Now: " + change.after().chosen().cost(), false, later));
    }

    private Picture now() {
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Changed(change.edges().gained(), Sentence.Tone.NEW_EDGE)));
        int[] moved = change.moved();
        for (int node : moved) {
            int later = change.nodes().now(node);
            marks.add(new Mark.Stroke(
                    StrokeKind.TRACE, List.of(change.before().instance().position(node), drawn.position(later))));
            if (moved.length <= MOST_MOVED_LABELLED) {
                marks.add(new Mark.Named(later, Mark.Named.Part.MOVED, drawn.label(later) + " moved"));
            }
        }
        change.costliest().ifPresent(part -> marks.addAll(marksOf(part)));
        return Picture.ofTour(drawn, change.after().chosen().result().tour())
                .with(marks)
                .naming(change.costliestInWords());
    }

    private List<Mark> marksOf(Costliest part) {
        boolean worse = part.total() > 0;
        Instance dearer = worse ? drawn : change.before().instance();
        List<Point> way = (worse ? part.now() : part.was())
                .orElseThrow()
                .walk()
                .nodes()
                .mapToObj(dearer::position)
                .toList();
        Optional<Arc> constraint = part.constraint().filter(drawn.precedence()::has);
        Mark costliest = new Mark.Costliest(part.node(), way, worse, new CostliestWords(part).tag(), constraint);
        return Stream.concat(Stream.of(costliest), constraint.map(arc -> otherEnd(part, arc)).stream())
                .toList();
    }

    /** The node that bounded the costliest one, as Steps labels it, or the nearer child that a leg had to pass over. */
    private Mark otherEnd(Costliest part, Arc arc) {
        boolean parent = part.node().equals(OptionalInt.of(arc.child()));
        int node = parent ? arc.parent() : arc.child();
        Mark.Named bound = Mark.Named.bound(drawn, node, parent ? "parent" : "child");
        boolean moved = IntStream.of(change.moved()).map(change.nodes()::now).anyMatch(each -> each == node);
        return moved ? new Mark.Named(node, bound.part(), bound.text() + " moved") : bound;
    }
}
