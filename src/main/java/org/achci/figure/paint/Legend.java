package org.achci.figure.paint;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.achci.experiment.WinMap;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Presence;
import org.achci.format.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Point;
import org.achci.problem.Role;

/** The strip below a figure that says what its shapes and colours mean. What does not fit is left off its end. */
final class Legend {
    private static final double HEIGHT = 32;
    private static final int STEPS_OF_SCALE = 15;

    private final MapFrame map;
    private final Graphics2D g;
    private final Palette palette;
    private final double scale;
    private final Font font;
    private final double y;
    private double x;
    private boolean full;

    Legend(MapFrame map) {
        this.map = map;
        this.g = map.g;
        this.palette = map.palette;
        this.scale = map.theme.scale();
        this.font = map.theme.regular(12);
        this.y = map.viewport.height() + height(map.theme) / 2;
        this.x = 16 * scale;
    }

    static double height(Theme theme) {
        return HEIGHT * theme.scale();
    }

    void draw(boolean withSteps) {
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, map.viewport.height(), map.viewport.width() + 1, height(map.theme) + 1));
        map.picture.marks(Mark.Heat.class).forEach(heat -> drawScale(heat.map()));
        Instance instance = map.instance;
        Set<Role> roles = EnumSet.noneOf(Role.class);
        IntStream.range(0, instance.size()).mapToObj(instance::role).forEach(roles::add);
        for (Role role : roles) {
            node(name(role), role, Presence.INSERTED);
        }
        boolean constrained = instance.precedence().arcCount() > 0;
        if (constrained) {
            int stride = ArcLayer.stride(map);
            item(stride == 1 ? "comes before" : "comes before (1 in " + stride + " drawn)", 24, at -> {
                g.setColor(palette.muted());
                g.setStroke(map.theme.solid(1));
                g.draw(new Line2D.Double(at.x() - 12 * scale, y, at.x() + 8 * scale, y));
                g.fill(Glyphs.arrowhead(at, at.plus(12 * scale, 0), 8 * scale));
            });
        }
        if (constrained && withSteps) {
            item("valid segment", 24, at -> {
                g.setColor(palette.band());
                g.setStroke(map.theme.solid(10));
                g.draw(new Line2D.Double(at.x() - 7 * scale, y, at.x() + 7 * scale, y));
            });
        }
        if (instance.geometry() instanceof Matrix matrix && matrix.approximate()) {
            item("positions are approximate", 0, at -> {});
        }
        if (withSteps) {
            node("not yet in", constrained ? Role.CHILD : Role.FREE, Presence.READY);
        }
        if (constrained && withSteps) {
            node("waiting", Role.CHILD, Presence.WAITING);
        }
    }

    private String name(Role role) {
        return switch (role) {
            case DEPOT -> map.instance.open() ? "start" : "depot";
            case END -> "end";
            case PARENT -> "parent";
            case CHILD -> "child";
            case BOTH -> "both";
            case FREE -> "free";
        };
    }

    private void drawScale(WinMap wins) {
        double reach = HeatLayer.reach(wins);
        text("Cost ratio with " + map.instance.label(wins.node()) + " moved there:  ACHCI wins "
                + Numbers.fixed(1 - reach, 2));
        x += 6 * scale;
        for (int i = 0; i < STEPS_OF_SCALE; i++) {
            g.setColor(HeatLayer.colour(palette, 2.0 * i / (STEPS_OF_SCALE - 1) - 1));
            g.fill(new Rectangle2D.Double(x, y - 6 * scale, 7 * scale + 1, 12 * scale));
            x += 7 * scale;
        }
        x += 6 * scale;
        text(Numbers.fixed(1 + reach, 2) + " NN wins");
        x += 24 * scale;
    }

    private void node(String name, Role role, Presence presence) {
        item(
                name,
                12,
                at -> NodeLayer.drawShape(
                        g, palette, Glyphs.of(role, at, 5 * scale), palette.of(role), presence, 6 * scale));
    }

    private void item(String name, double width, Consumer<Point> symbol) {
        full |= x + (width + 10) * scale + Fonts.width(font, name) > map.viewport.width();
        if (!full) {
            symbol.accept(new Point(x + width * scale / 2, y));
            x += (width + 6) * scale;
            text(name);
            x += 16 * scale;
        }
    }

    private void text(String text) {
        Fonts.draw(g, text, font, palette.muted(), x, y + 0.36 * font.getSize2D());
        x += Fonts.width(font, text);
    }
}
