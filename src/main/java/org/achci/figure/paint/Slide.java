package org.achci.figure.paint;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Picture;
import org.achci.figure.scene.StepPicture;
import org.achci.figure.story.Moment;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Timeline;
import org.achci.figure.story.Verdict;
import org.achci.format.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Solution;
import org.achci.solve.Trace;

/** A lecture slide: a heading, one or more titled figures side by side, and a caption. */
public record Slide(String heading, String corner, List<Panel> panels, String caption, Theme theme) implements Drawing {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    private static final double SCALE = 1.25;
    private static final double MARGIN = 36;
    private static final double CAPTION_LINE = 27;

    /** A picture under its title, which may be empty. */
    public record Panel(String title, Picture picture, Camera camera) {}

    /** One position of the timeline, with its sentence. */
    public static Slide ofStep(Timeline timeline, int position, Picture picture, Camera camera, Palette palette) {
        Narrator narrator = new Narrator(timeline);
        Moment moment = timeline.at(position);
        String direction = moment.kind() == Moment.Kind.INSERTION
                ? " · " + moment.direction().words()
                : "";
        return new Slide(
                narrator.title(position),
                name(timeline.trace()) + direction + " · step " + position + " of " + timeline.last(),
                List.of(new Panel("", picture, camera)),
                narrator.sentence(position).text(),
                new Theme(palette, SCALE));
    }

    public static Slide ofStep(Timeline timeline, int position, double phase, Palette palette) {
        return ofStep(
                timeline,
                position,
                new StepPicture(timeline).at(position, phase),
                Camera.fitting(timeline.trace().instance()),
                palette);
    }

    public static Slide ofComparison(String name, Panel left, Panel right, String verdict, Palette palette) {
        return new Slide(name, "", List.of(left, right), verdict, new Theme(palette, SCALE));
    }

    /** ACHCI beside NN, each grown to so many nodes. */
    public static Slide ofComparison(Solution solution, int count, Palette palette) {
        Instance instance = solution.instance();
        Camera camera = Camera.fitting(instance);
        return ofComparison(
                name(solution.trace()),
                new Panel(
                        "ACHCI: " + Numbers.cost(solution.achci().cost()),
                        Picture.ofTrace(instance, solution.trace(), count),
                        camera),
                new Panel(
                        "Nearest neighbour: " + Numbers.cost(solution.nn().cost()),
                        Picture.ofTour(instance, solution.nn().tour(), count),
                        camera),
                "ACHCI is " + Verdict.against(solution.achci(), "NN", solution.nn()) + ".",
                palette);
    }

    private static String name(Trace trace) {
        return trace.instance().name()
                + (trace.method().equals(Method.PAPER)
                        ? ""
                        : " · " + trace.method().title());
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Palette palette = theme.palette();
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        Fonts.draw(g, heading, theme.bold(21), palette.ink(), MARGIN, 50);
        Fonts.draw(
                g,
                corner,
                theme.regular(13),
                palette.muted(),
                width - MARGIN - Fonts.width(theme.regular(13), corner),
                50);

        // Two lines are always kept free, so that the figure stays put from one step to the next.
        Font font = theme.regular(14.5);
        // Short of the margin, as an SVG viewer without our font may take a wider one.
        List<String> lines = Fonts.wrap(font, caption, 0.92 * (width - 2 * MARGIN));
        double captionTop = height - 18 - CAPTION_LINE * Math.max(panels.size() == 1 ? 2 : 1, lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Fonts.draw(g, lines.get(i), font, palette.ink(), MARGIN, captionTop + CAPTION_LINE * (i + 0.8));
        }

        double panelWidth = (width - MARGIN) / panels.size();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            double left = MARGIN / 2 + i * panelWidth;
            double top = panel.title().isEmpty() ? 62 : 104;
            Fonts.draw(g, panel.title(), theme.bold(15), palette.ink(), left + MARGIN / 2, 92);
            // Only the first has a legend, but all get the same room and so the same scale.
            double panelHeight = captionTop - 6 - top - (i == 0 ? 0 : Legend.height(theme));
            Figure.Key key = i > 0 ? Figure.Key.NONE : panels.size() == 1 ? Figure.Key.STEPS : Figure.Key.TOURS;
            new Figure(panel.picture(), panel.camera(), theme, key).drawIn(g, left, top, panelWidth, panelHeight);
        }
    }
}
