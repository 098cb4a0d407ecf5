package org.achci.figure.picture;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;
import org.achci.problem.Tour;

/**
 * A picture in words, for a reader who cannot see it: the subtour, the valid segment and the node. The web page, the
 * PDFs and the window's canvas all use it.
 */
public final class Description {
    /** A longer list of nodes or constraints has its middle left out. */
    private static final int MOST_LISTED = 30;

    /** Above this size a list of the constraints or of the nodes outside would tell nothing, and would slow every frame. */
    private static final int MOST_NODES_IN_DETAIL = 2_000;

    private final Picture picture;
    private final Instance instance;

    private Description(Picture picture) {
        this.picture = picture;
        this.instance = picture.instance();
    }

    public static String of(List<Panel> panels) {
        return panels.stream()
                .map(panel -> (panel.title().isEmpty() ? "" : panel.title() + (panel.winner() ? ", kept. " : ". "))
                        + of(panel.picture()))
                .collect(joining(" "));
    }

    public static String of(Picture picture) {
        Description parts = new Description(picture);
        return Sentence.joined(
                " ",
                parts.costliest(),
                parts.walk(),
                parts.hull(),
                parts.validSegment(),
                parts.node(),
                parts.change(),
                parts.forced(),
                parts.outside(),
                parts.distances());
    }

    private String walk() {
        Tour walk = picture.walk();
        if (walk.size() == 0) {
            return problem();
        }
        int inside = walk.asSet().cardinality();
        String order = listed(walk.size(), place -> instance.label(walk.node(place)), ", ");
        return inside == instance.size()
                ? "The tour runs " + order + "."
                : "The " + (picture.closed() ? "subtour" : "way so far") + " has " + inside + " of the "
                        + Numbers.count(instance.size(), "node") + ", and runs " + order + ".";
    }

    private String problem() {
        List<Arc> arcs = instance.size() > MOST_NODES_IN_DETAIL
                ? List.of()
                : instance.precedence().arcs().toList();
        IntFunction<String> arc = at -> instance.label(arcs.get(at).parent()) + " before "
                + instance.label(arcs.get(at).child());
        return "A map of " + Numbers.count(instance.size(), "node") + ". The depot is "
                + instance.label(instance.depot())
                + (instance.open() ? ", and the path ends at " + instance.label(instance.end()) : "") + "."
                + (arcs.isEmpty() ? "" : " Constraints: " + listed(arcs.size(), arc, "; ") + ".");
    }

    /** The hull is a line through points, so its corners are found by their positions. */
    private String hull() {
        Set<Point> corners = new LinkedHashSet<>();
        picture.strokes(StrokeKind.HULL).forEach(stroke -> corners.addAll(stroke.points()));
        if (corners.isEmpty()) {
            return "";
        }
        Map<Point, String> labels = new HashMap<>();
        IntStream.range(0, instance.size())
                .filter(node -> corners.contains(instance.position(node)))
                .filter(node -> picture.nodeState().apply(node) == NodeState.INSERTED)
                .forEach(node -> labels.putIfAbsent(instance.position(node), instance.label(node)));
        List<String> names =
                corners.stream().filter(labels::containsKey).map(labels::get).toList();
        return names.isEmpty() ? "" : "The hull runs through " + listed(names.size(), names::get, ", ") + ".";
    }

    private String validSegment() {
        List<Mark.ValidSegment> parts = picture.marks(Mark.ValidSegment.class).toList();
        IntFunction<String> part = at ->
                "from " + at(parts.get(at).from()) + " to " + at(parts.get(at).to());
        int edges = parts.stream().mapToInt(each -> each.to() - each.from()).sum();
        if (edges > 0 && edges == picture.edges()) {
            return "The valid segment is all of it.";
        }
        return parts.isEmpty()
                ? ""
                : "The valid segment runs " + listed(parts.size(), part, " and ") + ", over "
                        + Numbers.count(edges, "edge") + ".";
    }

    private String node() {
        String placed = picture.marks(Mark.Triangle.class).map(this::triangle).collect(joining(" "));
        return !placed.isEmpty()
                ? placed
                : picture.marks(Mark.Named.class)
                        .filter(named -> named.part() == Mark.Named.Part.GOING_IN)
                        .map(named -> "The star is on " + instance.label(named.node()) + ".")
                        .collect(joining(" "));
    }

    private String triangle(Mark.Triangle triangle) {
        String node = instance.label(triangle.insertion().node());
        String edge = " between " + instance.label(triangle.insertion().from()) + " and "
                + instance.label(triangle.insertion().to()) + ".";
        return switch (triangle.kind()) {
            case CHOSEN -> node + " goes in" + edge;
            case WHAT_IF -> node + " would go in" + edge;
            case FORBIDDEN -> node + " may not go" + edge;
            case GUESS, WRONG_GUESS -> "The guess puts " + node + edge;
        };
    }

    private String costliest() {
        return picture.mark(Mark.Costliest.class)
                .map(part -> "Changed most: " + part.text() + "."
                        + part.constraint()
                                .map(arc -> " " + instance.label(arc.child()) + " must follow "
                                        + instance.label(arc.parent()) + ".")
                                .orElse(""))
                .orElse("");
    }

    private String change() {
        return picture.mark(Mark.Changed.class)
                .filter(changed -> !changed.edges().isEmpty())
                .map(changed -> {
                    int[] edges = changed.edges().stream().toArray();
                    return (changed.tone() == Sentence.Tone.NEW_EDGE ? "Edges gained: " : "Edges lost: ")
                            + listed(edges.length, each -> at(edges[each]) + " to " + at(edges[each] + 1), "; ") + ".";
                })
                .orElse("");
    }

    private String forced() {
        return picture.mark(Mark.Forced.class)
                .map(forced -> {
                    Tour hull = forced.hull();
                    IntFunction<String> part = at -> {
                        Mark.Forced.Portion each = forced.parts().get(at);
                        return Numbers.grouped(each.amount()) + " at " + instance.label(each.node())
                                + (forced.hullOf() == Role.CHILD ? ", before " : ", after ")
                                + instance.label(each.bound());
                    };
                    return "It grew from the " + forced.hullName() + ", through "
                            + listed(hull.size(), corner -> instance.label(hull.node(corner)), ", ") + ". "
                            + (forced.parts().isEmpty()
                                    ? "No detour was forced."
                                    : "Forced detours, largest first: "
                                            + listed(forced.parts().size(), part, "; ") + ".");
                })
                .orElse("");
    }

    private String outside() {
        return picture.walk().size() == 0 || instance.size() > MOST_NODES_IN_DETAIL
                ? ""
                : Sentence.joined(" ", nodes("Not yet in: ", NodeState.READY), nodes("Waiting: ", NodeState.WAITING));
    }

    /** They are told even where they are not drawn, since a reader who cannot see the map has nothing else to go by. */
    private String distances() {
        return picture.marks(Mark.Distances.class)
                .flatMap(distances -> distances.links().stream())
                .map(link -> instance.label(link.from()) + " to " + instance.label(link.to()) + " costs "
                        + Numbers.grouped(instance.costs().between(link.from(), link.to())) + ".")
                .collect(joining(" "));
    }

    private String nodes(String heading, NodeState nodeState) {
        int[] nodes = IntStream.range(0, instance.size())
                .filter(node -> picture.nodeState().apply(node) == nodeState)
                .toArray();
        return nodes.length == 0 ? "" : heading + listed(nodes.length, at -> instance.label(nodes[at]), ", ") + ".";
    }

    private String at(int place) {
        return instance.label(picture.walk().node(place));
    }

    /** Joins a number of items, and leaves out the middle of a long list. */
    public static String listed(int count, IntFunction<String> item, String separator) {
        if (count <= MOST_LISTED) {
            return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
        }
        int kept = MOST_LISTED / 4;
        return listed(kept, item, separator) + separator + "then " + Numbers.grouped(count - 2 * kept) + " more"
                + separator + "then " + listed(kept, at -> item.apply(count - kept + at), separator);
    }
}
