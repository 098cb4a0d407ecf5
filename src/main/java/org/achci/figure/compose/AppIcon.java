package org.achci.figure.compose;

import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.achci.figure.map.NodeLayer;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.NodeState;
import org.achci.problem.Point;
import org.achci.problem.Role;

/** The program's icon: a hull with the three kinds of node. */
public final class AppIcon {
    private static final int SIZE = 128;

    private AppIcon() {}

    public static BufferedImage image() {
        Palette palette = Palette.LIGHT;
        Map<Role, Point> corners =
                Map.of(Role.DEPOT, new Point(32, 94), Role.PARENT, new Point(60, 36), Role.CHILD, new Point(98, 86));
        BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
        Drawable drawing = (g, width, height) -> {
            g.setColor(palette.paper());
            g.fill(new RoundRectangle2D.Double(0, 0, width, height, 28, 28));
            g.setColor(palette.ink());
            g.setStroke(Theme.PLAIN.solid(6));
            corners.values()
                    .forEach(from -> corners.values()
                            .forEach(to -> g.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()))));
            corners.forEach((role, at) ->
                    NodeLayer.drawShape(g, palette, Shapes.of(role, at, 18), palette.of(role), NodeState.INSERTED, 18));
        };
        drawing.drawOn(image, 1);
        return image;
    }
}
