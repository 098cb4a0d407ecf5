package org.achci.figure.paint;

import java.awt.Color;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.figure.text.Sentence;
import org.achci.problem.Role;

/**
 * The colours of a figure, by purpose. The node colours follow the ACHCI paper, in Okabe and Ito's hues, which
 * colour-blind people can tell apart, made dark enough for text. Wins and losses are blue and orange for the same reason.
 *
 * @param paper the background colour
 * @param ink the colour of text and of the subtour
 * @param band the colour of the valid segment
 * @param first the colour at the start of a finished tour, which blends through {@code middle} to {@code last}
 */
public record Palette(
        Color paper,
        Color ink,
        Color muted,
        Color grid,
        Color depot,
        Color parent,
        Color child,
        Color both,
        Color band,
        Color accent,
        Color alarm,
        Color win,
        Color loss,
        Color score,
        Color first,
        Color middle,
        Color last) {
    public static final Palette LIGHT = new Palette(
            new Color(0xFFFFFF),
            new Color(0x24292F),
            new Color(0x626B75),
            new Color(0xE3E7EB),
            new Color(0x006AA8),
            new Color(0xC45400),
            new Color(0x00855F),
            new Color(0xA2407A),
            new Color(0xFFD56B),
            new Color(0x6639BA),
            new Color(0xCF222E),
            new Color(0x3B86C4),
            new Color(0xCF7418),
            new Color(0xAD7A00),
            new Color(0x119BCC),
            new Color(0x4F4FD8),
            new Color(0x3A0A3F));
    public static final Palette DARK = new Palette(
            new Color(0x0D1117),
            new Color(0xE6EDF3),
            new Color(0x97A1AC),
            new Color(0x272D35),
            new Color(0x3F9FDB),
            new Color(0xF0791F),
            new Color(0x1CBB8D),
            new Color(0xD98AB5),
            new Color(0x75560A),
            new Color(0xC9A6FF),
            new Color(0xFF7B72),
            new Color(0x4C9BDB),
            new Color(0xE0923C),
            new Color(0xE3B341),
            new Color(0x1593CC),
            new Color(0xA48CFF),
            new Color(0xFFE6F4));

    /** Draws as {@link #LIGHT} does, in colours that also know what {@link #DARK} would have drawn. */
    public static final Palette LIGHT_AND_DARK = new Palette(
            lightAndDark(Palette::paper),
            lightAndDark(Palette::ink),
            lightAndDark(Palette::muted),
            lightAndDark(Palette::grid),
            lightAndDark(Palette::depot),
            lightAndDark(Palette::parent),
            lightAndDark(Palette::child),
            lightAndDark(Palette::both),
            lightAndDark(Palette::band),
            lightAndDark(Palette::accent),
            lightAndDark(Palette::alarm),
            lightAndDark(Palette::win),
            lightAndDark(Palette::loss),
            lightAndDark(Palette::score),
            lightAndDark(Palette::first),
            lightAndDark(Palette::middle),
            lightAndDark(Palette::last));

    /** For a printer without colour. Shapes alone tell the roles apart. */
    public static final Palette PRINT = new Palette(
            Color.WHITE,
            Color.BLACK,
            Color.DARK_GRAY,
            Color.LIGHT_GRAY,
            Color.BLACK,
            Color.BLACK,
            Color.BLACK,
            Color.BLACK,
            Color.LIGHT_GRAY,
            Color.BLACK,
            Color.BLACK,
            Color.GRAY,
            Color.BLACK,
            Color.GRAY,
            Color.GRAY,
            Color.DARK_GRAY,
            Color.BLACK);

    /** The weakest strength that {@link #faded} allows, by background and colour. A picture asks for every node and edge. */
    private static final Map<Long, Double> WEAKEST = new ConcurrentHashMap<>();

    public Color of(Role role) {
        return switch (role) {
            case DEPOT, END -> depot;
            case PARENT -> parent;
            case CHILD -> child;
            case BOTH -> both;
            case FREE -> muted;
        };
    }

    /**
     * Returns the colour at a fraction of the way along a finished tour. Lightness varies as well as hue, so that it
     * survives greyscale printing.
     */
    public Color along(double fraction) {
        return fraction < 0.5 ? mix(first, middle, 2 * fraction) : mix(middle, last, 2 * fraction - 1);
    }

    /** The colour of an edge that a step replaces, or that a change has lost. */
    public Color oldEdge() {
        return depot;
    }

    public Color of(Sentence.Tone tone) {
        return switch (tone) {
            case PLAIN, BOLD, ITALIC, BOLD_ITALIC -> ink;
            case NEW_EDGE -> accent;
            case OLD_EDGE -> oldEdge();
        };
    }

    /**
     * Blends a colour into the background, from strength 0 (background) to 1. The result is opaque, which draws faster
     * than a translucent colour. It is for what lies behind other things: a line or a shape takes {@link #faded}.
     */
    public Color tint(Color colour, double strength) {
        return mix(paper, colour, strength);
    }

    /** Tints the colour of a mark that should recede, but no further than leaves it the contrast that a mark needs. */
    public Color faded(Color colour, double strength) {
        Color light = tint(colour, Math.max(strength, weakest(colour)));
        return paper instanceof LightDarkColour
                ? new LightDarkColour(light, DARK.faded(LightDarkColour.dark(colour), strength))
                : light;
    }

    private double weakest(Color colour) {
        long key = (long) paper.getRGB() << 32 | Integer.toUnsignedLong(colour.getRGB());
        return WEAKEST.computeIfAbsent(
                key,
                absent -> IntStream.range(1, 50)
                        .mapToDouble(step -> step / 50.0)
                        .filter(strength -> Contrast.between(tint(colour, strength), paper) >= Contrast.FOR_MARKS)
                        .findFirst()
                        .orElse(1));
    }

    /** The background of the row of a table that the method chose. */
    public Color chosenRow() {
        return tint(band, 0.45);
    }

    /** The faintest that a mark may be. */
    public Color faint(Color colour) {
        return faded(colour, 0);
    }

    public static Color mix(Color from, Color to, double amount) {
        Color light = new Color(
                mix(from.getRed(), to.getRed(), amount),
                mix(from.getGreen(), to.getGreen(), amount),
                mix(from.getBlue(), to.getBlue(), amount));
        return from instanceof LightDarkColour
                ? new LightDarkColour(light, mix(LightDarkColour.dark(from), LightDarkColour.dark(to), amount))
                : light;
    }

    private static Color lightAndDark(Function<Palette, Color> purpose) {
        return new LightDarkColour(purpose.apply(LIGHT), purpose.apply(DARK));
    }

    private static int mix(int from, int to, double amount) {
        return (int) Math.round(from + (to - from) * amount);
    }

    /** The band's colour, taken far enough towards the ink to be read as text. */
    public Color bandText() {
        return mix(score, ink, 0.35);
    }
}
