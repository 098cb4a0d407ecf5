package org.achci.figure.strip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/**
 * The geometry of the order strip, which shows the walk as a straight line. If the edges do not all fit, those that
 * the step is about are widened ("opened"), and the rest share the remaining width. Hovering does not change the
 * layout.
 */
public final class StripLayout {
    private static final double SIDE = 24;
    private static final double HEADER = 24;
    private static final double BARS = 42;
    private static final double LABEL_ROW = 15;
    private static final double USUAL_WITH_SCORES = 132;
    private static final double USUAL_WITHOUT = 58;

    /** The width of an opened edge, which is enough for its score. */
    private static final double OPEN = 42;

    /** The edge that takes the new node grows by this fraction of an opened edge's width. */
    private static final double GAP = 0.9;

    final Picture picture;
    final Theme theme;
    final double width;
    public final double height;
    final boolean withScores;

    /**
     * The y coordinates of the line, the tops and feet of the bars, the first row of labels, and the ends of the bows.
     */
    public final double line;

    final double barTop;
    public final double barFoot;
    final double labels;
    final double bowEnds;

    /** How far the bows may reach from their ends: downwards under scores, else upwards. */
    final double bowDepth;

    final int labelRows;

    private final double[] x;
    private final int[] placeOf;

    public StripLayout(Picture picture, Theme theme, double width, double height, boolean withScores) {
        this.picture = picture;
        this.theme = theme;
        this.width = width;
        this.height = height;
        this.withScores = withScores;
        double scale = theme.scale();
        double spare = height - usualHeight(withScores) * scale;
        this.labelRows = spare > 40 * scale ? 2 : 1;
        double labelRoom = labelRows * LABEL_ROW * scale;
        this.barTop = (HEADER + 14) * scale;
        this.barFoot = Math.max(barTop + 6 * scale, (HEADER + BARS + 4) * scale + 0.55 * spare);
        this.line = withScores ? barFoot + 13 * scale : height - labelRoom - 17 * scale;
        this.labels = line + 20 * scale;
        this.bowEnds = withScores ? labels + labelRoom - 4 * scale : line - 9 * scale;
        this.bowDepth = withScores ? Math.max(4 * scale, height - bowEnds - 2 * scale) : 4 * scale - bowEnds;

        this.x = places(picture, width, scale);
        this.placeOf = new int[picture.instance().size()];
        Arrays.fill(placeOf, -1);
        for (int place = picture.walk().size() - 1; place >= 0; place--) {
            placeOf[picture.walk().node(place)] = place;
        }
    }

    public static double usualHeight(boolean withScores) {
        return withScores ? USUAL_WITH_SCORES : USUAL_WITHOUT;
    }

    /** Returns the x coordinate of a place in the walk. */
    public double x(int place) {
        return x[place];
    }

    public double middleOf(int edge) {
        return (x[edge] + x[edge + 1]) / 2;
    }

    public double widthOf(int edge) {
        return x[edge + 1] - x[edge];
    }

    /** Returns the width of the wider of the two edges beside a place. */
    double roomAt(int place) {
        return picture.edges() == 0
                ? width
                : Math.max(widthOf(Math.max(0, place - 1)), widthOf(Math.min(place, picture.edges() - 1)));
    }

    double labelRow(int row) {
        return labels + row * LABEL_ROW * theme.scale();
    }

    /** Returns a node's x coordinate on the line, or empty if it is neither in the walk nor being inserted. */
    OptionalDouble onLine(int node) {
        if (placeOf[node] >= 0) {
            return OptionalDouble.of(x[placeOf[node]]);
        }
        return picture.mainTriangleOf(node).stream()
                .mapToDouble(lead -> middleOf(lead.edge()))
                .findFirst();
    }

    /** Whether a node is being inserted and its animation has not yet brought it to the line. */
    boolean onItsWay(int node) {
        return picture.animation().stretched() < 1
                && picture.mainTriangleOf(node).isPresent();
    }

    public OptionalInt nodeAt(Point point) {
        if (point.y() < line - 10 * theme.scale() || point.y() > labelRow(labelRows) - 7 * theme.scale()) {
            return OptionalInt.empty();
        }
        Optional<Mark.Triangle> dropped =
                picture.mainTriangle().filter(lead -> Math.abs(middleOf(lead.edge()) - point.x()) < 10 * theme.scale());
        if (dropped.isPresent()) {
            return OptionalInt.of(dropped.get().insertion().node());
        }
        return Viewport.nearest(x.length, place -> Math.abs(x[place] - point.x()), 9 * theme.scale()).stream()
                .map(picture.walk()::node)
                .findFirst();
    }

    public OptionalInt edgeAt(Point point) {
        int edge = -Arrays.binarySearch(x, Math.nextUp(point.x())) - 2;
        boolean inBand = point.y() >= (withScores ? HEADER * theme.scale() : 0) && point.y() <= height;
        return inBand && edge >= 0 && edge < picture.edges() ? OptionalInt.of(edge) : OptionalInt.empty();
    }

    private static double[] places(Picture picture, double width, double scale) {
        Tour walk = picture.walk();
        Instance instance = picture.instance();
        double[] x = new double[walk.size()];
        if (x.length == 0) {
            return x;
        }
        // An unfinished path fills the line from the left, leaving room for the nodes to come.
        int edges = picture.closed()
                ? picture.edges()
                : Math.max(picture.edges(), instance.size() - (instance.open() ? 1 : 0));
        double room = width - 2 * SIDE * scale;
        double gap =
                picture.mainTriangle().isPresent() ? GAP * picture.animation().stretched() : 0;
        BitSet opened = opened(picture);
        int count = opened.cardinality();
        double even = room / (edges + gap);
        double open = Math.max(even, Math.min(OPEN * scale, 0.7 * room / (count + GAP)));
        double closed = count == edges ? even : (room - open * (count + gap)) / (edges - count);
        int widened = picture.mainTriangle().map(Mark.Triangle::edge).orElse(-1);
        x[0] = SIDE * scale;
        for (int edge = 0; edge < picture.edges(); edge++) {
            x[edge + 1] = x[edge] + (opened.get(edge) ? open : closed) + (edge == widened ? gap * open : 0);
        }
        return x;
    }

    /** The edges round the insertion and round the parent, and any edge that is forbidden or was guessed. */
    private static BitSet opened(Picture picture) {
        BitSet opened = new BitSet();
        picture.marks(Mark.Triangle.class)
                .filter(triangle -> triangle.kind() != Mark.Triangle.Kind.GUESS)
                .forEach(triangle -> {
                    int reach = triangle.kind().isMain() ? 2 : 0;
                    opened.set(Math.max(0, triangle.edge() - reach), triangle.edge() + reach + 1);
                });
        picture.marks(Mark.Spot.class)
                .filter(spot -> picture.closed())
                .forEach(spot -> opened.set(Math.max(0, spot.edge() - 1), spot.edge() + 2));
        picture.marks(Mark.Named.class)
                .filter(named -> named.part() == Mark.Named.Part.BOUND)
                .mapToInt(named -> picture.walk().placeOf(named.node()))
                .filter(place -> place > 0)
                .forEach(place -> opened.set(place - 1, place + 1));
        return opened.get(0, picture.edges());
    }
}
