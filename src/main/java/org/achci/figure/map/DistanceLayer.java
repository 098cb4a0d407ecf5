package org.achci.figure.map;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Shapes;
import org.achci.figure.picture.NodeState;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** The costs that the next step is worked out from: each edge's, and from each node outside the subtour to each one in it. */
final class DistanceLayer {
    /** With more nodes the lines could not be told apart. */
    private static final int MOST_NODES = 8;

    private record Link(int from, int to, boolean edge, Line2D line) {}

    private DistanceLayer() {}

    private static boolean suits(Instance instance) {
        return instance.size() <= MOST_NODES && instance.geometry().symmetric();
    }

    static void drawLines(MapFrame map) {
        for (Link link : links(map)) {
            if (!link.edge()) {
                map.pen
                        .dashed(map.palette.faint(map.palette.child()), 1.1, 3)
                        .line(map.at(link.from()), map.at(link.to()));
            }
        }
    }

    /** Each cost lies on its line, as far from every other line as it can be. */
    static void drawCosts(MapFrame map, LabelSpace space) {
        List<Link> links = links(map);
        for (Link link : links) {
            Point at = Stream.of(0.5, 0.4, 0.6, 0.3, 0.7)
                    .map(fraction -> map.at(link.from()).towards(map.at(link.to()), fraction))
                    .max(Comparator.comparingDouble(spot -> links.stream()
                            .filter(other -> !other.equals(link))
                            .mapToDouble(other -> other.line().ptSegDist(spot.x(), spot.y()))
                            .reduce(map.px(30), Math::min)))
                    .orElseThrow();
            String cost = Numbers.grouped(map.instance.costs().between(link.from(), link.to()));
            Badge badge =
                    Badge.capsule(cost, map.theme.bold(14), link.edge() ? map.palette.oldEdge() : map.palette.child());
            badge.draw(map.g, map.palette, at.x(), at.y());
            space.take(badge.around(at.x(), at.y()));
        }
    }

    /** There are none once the picture has an insertion, which brings its own costs. */
    private static List<Link> links(MapFrame map) {
        List<Link> links = new ArrayList<>();
        if (!map.display.has(Detail.DISTANCES)
                || !suits(map.instance)
                || map.picture.mainTriangle().isPresent()) {
            return links;
        }
        Tour walk = map.picture.walk();
        IntStream.range(1, walk.size())
                .forEach(place -> links.add(link(map, walk.node(place - 1), walk.node(place), true)));
        IntStream.range(0, map.instance.size())
                .filter(node -> map.picture.nodeState().apply(node) == NodeState.READY)
                .forEach(node -> walk.asSet().stream().forEach(inside -> links.add(link(map, node, inside, false))));
        return links;
    }

    private static Link link(MapFrame map, int from, int to, boolean edge) {
        return new Link(from, to, edge, Shapes.line(map.at(from), map.at(to)));
    }
}
