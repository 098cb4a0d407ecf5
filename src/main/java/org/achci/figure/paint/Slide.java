package org.achci.figure.paint;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.scene.AchciWalkthrough;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.NearestWalkthrough;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Timeline;
import org.achci.figure.story.Verdict;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.Trace;

/** A lecture slide: a heading, a figure, and a caption. */
public record Slide(String heading, String corner, List<Panel> panels, Sentence caption, Style style)
        implements Drawing {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;
    private static final double SCALE = 1.2;
    private static final double MARGIN = 36;
    private static final double TOP = 56;
    private static final double CAPTION_LINE = 25;

    /** What all the slides of a run have in common. */
    public record Style(Camera camera, Palette palette, Display display) {}

    /** One position of the timeline, with its sentence. */
    public static Slide ofStep(Walkthrough run, int position, double phase, Style style) {
        return new Slide(
                run.title(position),
                corner(run, position, true),
                run.panels(position, phase, run.instance()),
                run.sentence(position),
                style);
    }

    /** Where in the run a step is, and the cost so far, with or without the step itself. */
    public static String corner(Walkthrough run, int position, boolean taken) {
        return Stream.of(
                        Tag.shortened(run.instance().name(), 40),
                        run.method(),
                        run.part(position).orElse(""),
                        "step " + position + " of " + run.last(),
                        run.costSoFar(position, taken).orElse(""))
                .filter(text -> !text.isEmpty())
                .collect(joining(" · "));
    }

    /** ACHCI's two directions, each grown to so many nodes. */
    public static Slide ofDirections(Trace trace, int count, Style style) {
        Timeline timeline = new Timeline(trace);
        return new Slide(
                "Both directions",
                name(trace),
                Panel.directions(trace.instance(), trace, count),
                new Narrator(timeline).sentence(timeline.last()),
                style);
    }

    /** A run's tour beside NN's, each grown to so many nodes. For NN's own run, the other is ACHCI's. */
    public static Slide ofComparison(Solution solution, Walkthrough run, int count, Style style) {
        Instance instance = solution.instance();
        Trace trace = solution.trace();
        boolean achci = run instanceof AchciWalkthrough || run instanceof NearestWalkthrough;
        String who = achci ? "ACHCI" : run.method();
        Result result = achci ? solution.achci() : run.result();
        boolean overloaded = instance.overloaded(result.tour());
        return new Slide(
                achci ? name(trace) : Tag.shortened(instance.name(), 40),
                "",
                Panel.sideBySide(
                        new Panel(
                                who + ": " + Numbers.grouped(result.cost()),
                                false,
                                achci
                                        ? Picture.ofRun(
                                                instance, trace, trace.chosen().direction(), count)
                                        : Picture.ofTour(instance, result.tour(), count)),
                        new Panel(
                                "Nearest neighbour (NN): "
                                        + Numbers.grouped(solution.nn().cost()),
                                false,
                                Picture.ofTour(instance, solution.nn().tour(), count))),
                Sentence.of(who + " is "
                        + (overloaded
                                ? "overloaded, so its cost does not count"
                                : Verdict.against(result, "NN", solution.nn()))
                        + "."),
                style);
    }

    /** The same with more marks on each picture. */
    public Slide with(List<Mark> marks) {
        return new Slide(
                heading,
                corner,
                panels.stream()
                        .map(panel -> panel.showing(panel.picture().with(marks)))
                        .toList(),
                caption,
                style);
    }

    private static String name(Trace trace) {
        return Tag.shortened(trace.instance().name(), 40)
                + (trace.method().equals(Method.PAPER)
                        ? ""
                        : " · " + trace.method().title());
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Palette palette = style.palette();
        Theme theme = new Theme(palette, SCALE);
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        Fonts.draw(g, heading, theme.bold(21), palette.ink(), MARGIN, 46);
        double room = width - 3 * MARGIN - Fonts.width(theme.bold(21), heading);
        Font font = theme.regular(13 * Math.max(0.5, Math.min(1, room / Fonts.width(theme.regular(13), corner))));
        Fonts.draw(g, corner, font, palette.muted(), width - MARGIN - Fonts.width(font, corner), 46);
        // Short of the margin, as an SVG viewer without our font may take a wider one.
        Prose prose = new Prose(caption, theme, 14.5, 0.94 * (width - 2 * MARGIN));
        // Two lines are always kept free, so that the figure stays put from one step to the next.
        double captionTop = height - 14 - CAPTION_LINE * Math.max(panels.size() == 1 ? 2 : 1, prose.lines());
        prose.draw(g, MARGIN, captionTop + 0.8 * CAPTION_LINE, CAPTION_LINE);
        new Figure(panels, style.camera(), theme, style.display())
                .drawIn(g, MARGIN / 2, TOP, width - MARGIN, Math.rint(captionTop) - 4 - TOP);
    }
}
