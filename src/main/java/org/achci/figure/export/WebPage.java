package org.achci.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Figure;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Slide;
import org.achci.figure.paint.Theme;
import org.achci.figure.scene.Panel;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/** A run as one HTML file that needs no network: pictures from our own drawing code, and a script that only plays them. */
public final class WebPage {
    private static final int MOST_STEPS = 300;
    private static final int FEWEST_STEPS = 8;
    /** The limit on steps times nodes, to which the size of the file is roughly proportional. */
    private static final int MOST_NODES_DRAWN = 36_000;

    private static final int WIDE = 960;
    private static final int WIDE_HEIGHT = 560;
    private static final int NARROW = 430;
    private static final int NARROW_HEIGHT = 520;
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final PagePictures pictures = new PagePictures();
    private final StringBuilder sections = new StringBuilder();

    private WebPage() {}

    /**
     * Writes the film, and then the comparison. Returns a note if the run had to be sampled.
     *
     * @throws InputException if the file cannot be written
     */
    public static List<String> write(Path path, Film film, Slide comparison, Progress progress) {
        Instance instance = comparison.panels().get(0).picture().instance();
        int[] positions = film.sample(Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_NODES_DRAWN / instance.size())));
        WebPage page = new WebPage();
        Pipeline.run(
                positions.length + 1,
                at -> at < positions.length
                        ? Section.of(Integer.toString(positions[at]), film.still(positions[at]), page.pictures)
                        : Section.of("compare", comparison, page.pictures),
                (at, section) -> page.add(section),
                progress);
        List<String> notes = positions.length > film.last()
                ? List.of()
                : List.of("This long run is sampled: the page has " + positions.length + " of its "
                        + Numbers.count(film.last() + 1L, "step") + ".");
        SafeFile.writeText(path, out -> {
            Map<String, String> slots = Map.of(
                    "name",
                    escaped(instance.name()),
                    "method",
                    escaped(film.method()),
                    "note",
                    String.join(" ", notes),
                    "last",
                    Integer.toString(positions.length),
                    "sections",
                    page.sections.toString(),
                    "style",
                    resource("page.css") + colours() + page.pictures.css(),
                    "pictures",
                    page.pictures.packed(),
                    "script",
                    resource("page.js"));
            // Fill all the slots in one pass, so that a label containing {{braces}} is not taken for a slot.
            out.write(SLOT.matcher(resource("page.html"))
                    .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), ""))));
        });
        return notes;
    }

    static String escaped(String text) {
        return Images.withoutControls(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    /** One step, which is drawn twice: for a wide screen, and for a phone, on which two tours stand one above the other. */
    private record Section(String markup, List<String> wide, List<String> narrow) {
        static Section of(String step, Slide slide, PagePictures pictures) {
            String heading = step.equals("compare") ? "Compare" : slide.heading();
            return new Section(
                    "<section data-step=\"" + step + "\" hidden><h2>" + escaped(heading) + "</h2><p class=\"where\">"
                            + escaped(slide.corner()) + "</p><p class=\"sentence\">"
                            + slide.caption().spans().stream()
                                    .map(WebPage::span)
                                    .collect(joining()) + "</p></section>\n",
                    pictures.piecesOf(figure(slide, slide.panels()), WIDE, WIDE_HEIGHT),
                    pictures.piecesOf(stacked(slide), NARROW, slide.panels().size() * NARROW_HEIGHT));
        }
    }

    private void add(Section section) {
        sections.append(section.markup());
        pictures.add(section.wide());
        pictures.add(section.narrow());
    }

    private static Drawing stacked(Slide slide) {
        return (g, width, height) -> {
            for (int at = 0; at < slide.panels().size(); at++) {
                Figure figure = figure(slide, List.of(slide.panels().get(at)));
                figure.drawIn(g, 0, at * NARROW_HEIGHT, width, NARROW_HEIGHT);
            }
        };
    }

    private static Figure figure(Slide slide, List<Panel> panels) {
        Display display = slide.style().display().withStrip();
        return new Figure(panels, slide.style().camera(), new Theme(Palette.TWO_TONE, 1), display);
    }

    private static String span(Sentence.Span span) {
        return span.tone() == Sentence.Tone.PLAIN
                ? escaped(span.text())
                : "<b class=\"" + span.tone().name().toLowerCase(Locale.ROOT) + "\">" + escaped(span.text()) + "</b>";
    }

    private static String colours() {
        return variables(Palette.LIGHT) + "@media (prefers-color-scheme: dark) {" + variables(Palette.DARK) + "}\n";
    }

    private static String variables(Palette palette) {
        return ":root{--paper:" + PagePictures.hex(palette.paper()) + ";--ink:" + PagePictures.hex(palette.ink())
                + ";--muted:" + PagePictures.hex(palette.muted()) + ";--grid:" + PagePictures.hex(palette.grid())
                + ";--accent:" + PagePictures.hex(palette.accent()) + ";--old:"
                + PagePictures.hex(palette.of(Sentence.Tone.OLD_EDGE)) + "}\n";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(WebPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
