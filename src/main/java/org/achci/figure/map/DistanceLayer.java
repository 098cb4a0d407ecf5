package org.achci.figure.map;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Shapes;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Mark.Distances.Link;
import org.achci.format.text.Numbers;
import org.achci.problem.Point;

/** Draws a {@link Mark.Distances}, as lines with their costs on them. */
final class DistanceLayer {
    private DistanceLayer() {}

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
                            .mapToDouble(other -> Shapes.line(map.at(other.from()), map.at(other.to()))
                                    .ptSegDist(spot.x(), spot.y()))
                            .reduce(map.px(30), Math::min)))
                    .orElseThrow();
            String cost = Numbers.grouped(map.instance.costs().between(link.from(), link.to()));
            Badge badge =
                    Badge.capsule(cost, map.theme.bold(14), link.edge() ? map.palette.oldEdge() : map.palette.child());
            badge.draw(map.g, map.palette, at.x(), at.y());
            space.take(badge.around(at.x(), at.y()));
        }
    }

    private static List<Link> links(MapFrame map) {
        return map.picture
                .mark(Mark.Distances.class)
                .filter(mark -> map.display.has(Detail.DISTANCES))
                .map(Mark.Distances::links)
                .orElse(List.of());
    }
}
