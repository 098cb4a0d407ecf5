package org.achci.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import java.awt.Color;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Palette;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Progress;

/** A run as one HTML file that needs no network: pictures, tables and verdicts from our own code, and a script that only shows them. */
public final class WebPage {
    private static final int MOST_STEPS = 300;
    private static final int FEWEST_STEPS = 8;
    /** The limit on steps times nodes, to which the size of the file is roughly proportional. */
    private static final int MOST_NODES_DRAWN = 36_000;

    private static final int MOST_QUICK_NODES = 100_000;

    /** The pages of usa13509 and pla85900 have 37 and 26 bytes for each node of each step. */
    private static final int BYTES_PER_NODE_DRAWN = 31;

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final PagePictures pictures = new PagePictures();
    private final StringBuilder sections = new StringBuilder();
    private final List<PageStep> steps = new ArrayList<>();

    private WebPage() {}

    /**
     * Writes the film, and then the comparison. Returns notes on what a large run had to leave out.
     *
     * @throws InputException if the file cannot be written
     */
    public static List<String> write(Path path, Film film, Slide comparison, Progress progress) {
        Instance instance = comparison.panels().get(0).picture().instance();
        int[] positions = positions(film);
        WebPage page = new WebPage();
        Pipeline.run(
                positions.length + 1,
                at -> at < positions.length
                        ? PageSection.ofStep(film, positions[at], page.pictures)
                        : PageSection.ofComparison(comparison, page.pictures),
                (at, section) -> page.add(section),
                progress);
        List<String> notes = new ArrayList<>();
        if (positions.length <= film.last()) {
            notes.add("This long run is sampled: the page has " + positions.length + " of its "
                    + Numbers.count(film.last() + 1L, "step") + ".");
        }
        if (film.run().isPresent() && instance.size() > PageSection.MOST_NODES_TO_PREDICT) {
            notes.add("A page has Predict for up to " + PageSection.MOST_NODES_TO_PREDICT + " nodes.");
        }
        SafeFile.writeText(path, out -> {
            Map<String, String> slots = Map.of(
                    "name",
                    Svg.escaped(instance.name()),
                    "method",
                    Svg.escaped(film.method()),
                    "note",
                    String.join(" ", notes),
                    "last",
                    Integer.toString(positions.length),
                    "sections",
                    page.sections.toString(),
                    "style",
                    resource("page.css") + colours() + page.pictures.css(),
                    "data",
                    page.packed(),
                    "script",
                    resource("page.js") + resource("predict.js"));
            // Fill all the slots in one pass, so that a label containing {{braces}} is not taken for a slot.
            out.write(SLOT.matcher(resource("page.html"))
                    .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), ""))));
        });
        return notes;
    }

    /** Returns the export of {@link #write}, if it is a long one. */
    public static Optional<LongExport> longExport(Film film) {
        int steps = positions(film).length;
        long nodesDrawn = (steps + 1L) * film.instance().size();
        // A large page has few steps, and sampling them would take nearly as long as writing it.
        return nodesDrawn > MOST_QUICK_NODES
                ? Optional.of(new LongExport(
                        "a page of " + Numbers.count(steps, "step"), () -> BYTES_PER_NODE_DRAWN * nodesDrawn))
                : Optional.empty();
    }

    private static int[] positions(Film film) {
        return film.sample(Math.max(
                FEWEST_STEPS,
                Math.min(MOST_STEPS, MOST_NODES_DRAWN / film.instance().size())));
    }

    private void add(PageSection section) {
        sections.append(section.markup());
        steps.add(section.step());
        pictures.add(section.pictures());
    }

    /** Returns the pictures and the steps as gzipped JSON in Base64. */
    private String packed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8))) {
            List<Object> data = List.of(pictures.pieces(), pictures.bySection(), steps);
            new GsonBuilder().disableHtmlEscaping().create().toJson(data, out);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String colours() {
        return variables(Palette.LIGHT) + "@media (prefers-color-scheme: dark) {" + variables(Palette.DARK) + "}\n";
    }

    private static String variables(Palette palette) {
        Map<String, Color> colours = Map.of(
                "paper", palette.paper(),
                "ink", palette.ink(),
                "muted", palette.muted(),
                "grid", palette.grid(),
                "accent", palette.accent(),
                "alarm", palette.alarm(),
                "right", palette.child(),
                "chosen", palette.chosenRow(),
                "old", palette.of(Sentence.Tone.OLD_EDGE));
        return new TreeMap<>(colours)
                .entrySet().stream()
                        .map(colour -> "--" + colour.getKey() + ":" + PagePictures.hex(colour.getValue()))
                        .collect(joining(";", ":root{", "}\n"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(WebPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
