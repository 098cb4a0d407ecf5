package org.achci.figure.compose;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Prose;
import org.achci.figure.paint.Structure;
import org.achci.figure.paint.Tag;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Instance;

/** A lecture slide: a heading, a figure with perhaps a table beside it, and a caption. */
public record Slide(
        String heading, String corner, List<Panel> panels, Sentence caption, Style style, Optional<Candidates> table)
        implements Drawing {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;
    private static final double SCALE = 1.2;
    private static final double MARGIN = 36;
    private static final double TOP = 56;
    private static final double CAPTION_LINE = 25;

    /**
     * What all the slides of a run have in common.
     *
     * @param tables whether a step has its candidates beside it
     */
    public record Style(Camera camera, Palette palette, Display display, boolean tables) {}

    public Slide(String heading, String corner, List<Panel> panels, Sentence caption, Style style) {
        this(heading, corner, panels, caption, style, Optional.empty());
    }

    /** An instance's name, cut short enough for a heading. */
    public static String nameOf(Instance instance) {
        return Tag.shortened(instance.name(), 40);
    }

    @Override
    public String title() {
        return Sentence.joined(" · ", heading, corner);
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Palette palette = style.palette();
        Theme theme = new Theme(palette, SCALE);
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        Structure.part(
                g, Structure.Kind.TITLE, () -> Fonts.draw(g, heading, theme.bold(21), palette.ink(), MARGIN, 46));
        double room = width - 3 * MARGIN - Fonts.width(theme.bold(21), heading);
        Font font = theme.regular(13 * Math.max(0.5, Math.min(1, room / Fonts.width(theme.regular(13), corner))));
        double cornerLeft = width - MARGIN - Fonts.width(font, corner);
        Structure.part(g, Structure.Kind.PARAGRAPH, () -> Fonts.draw(g, corner, font, palette.muted(), cornerLeft, 46));
        // Wrap a little before the margin, since an SVG viewer that lacks our font may substitute a wider one.
        Prose prose = Prose.of(caption, theme, 14.5, 0.94 * (width - 2 * MARGIN));
        // A single panel always reserves two lines, so that the figure does not move from one step to the next.
        double captionTop = height - 14 - CAPTION_LINE * Math.max(panels.size() == 1 ? 2 : 1, prose.lines());
        Structure.part(
                g,
                Structure.Kind.PARAGRAPH,
                () -> prose.draw(g, MARGIN, captionTop + 0.8 * CAPTION_LINE, CAPTION_LINE));
        double bottom = Math.rint(captionTop) - 4;
        double tableLeft = width - MARGIN - SlideTable.WIDTH;
        double right = table.isPresent() ? tableLeft - 8 : width - MARGIN / 2;
        List<Panel> labelled = table.map(rows -> rows.labelling(panels)).orElse(panels);
        new Figure(labelled, style.camera(), theme, style.display())
                .drawIn(g, MARGIN / 2, TOP, right - MARGIN / 2, bottom - TOP);
        table.ifPresent(rows ->
                new SlideTable(rows, theme).drawIn(g, tableLeft, TOP + 12, SlideTable.WIDTH, bottom - TOP - 12));
    }
}
