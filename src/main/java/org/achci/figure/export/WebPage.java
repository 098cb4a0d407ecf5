package org.achci.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import java.awt.Color;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.achci.figure.paint.Palette;
import org.achci.figure.text.Sentence;
import org.achci.format.text.SafeFile;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.apache.commons.io.IOUtils;

/**
 * One HTML file that needs no network: pictures, tables and verdicts from our own code, and a script that only shows them.
 *
 * @param guide explains the method and its words, in HTML
 * @param sections makes each of {@code count} sections, on any thread
 */
public record WebPage(
        WebPage.Kind kind, String name, String subtitle, String guide, int count, IntFunction<PageSection> sections) {
    private static final int MOST_STEPS = 300;
    private static final int FEWEST_STEPS = 8;

    /** The limit on steps times nodes, to which the size of the file is roughly proportional. */
    private static final int MOST_NODES_DRAWN = 36_000;

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    /** What a page is of. Each kind has controls and a script of its own, among the resources. */
    public enum Kind {
        RUN,
        LESSON
    }

    /** How many steps of one run a page may have, after its start. */
    public static int mostSteps(Instance instance) {
        return Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_NODES_DRAWN / instance.size()));
    }

    /** Returns the file's content, which draws the sections as it is written. */
    public SafeFile.Body<OutputStream> content(Progress progress) {
        return SafeFile.text(out -> out.write(html(progress)));
    }

    private String html(Progress progress) throws IOException {
        PagePictures pictures = new PagePictures();
        StringBuilder markup = new StringBuilder();
        List<PageStep> steps = new ArrayList<>();
        Pipeline.run(
                count,
                at -> sections.apply(at).draw(pictures),
                (at, drawn) -> {
                    pictures.add(drawn.pictures());
                    steps.add(drawn.step());
                    markup.append(drawn.html());
                },
                progress);
        String own = kind.name().toLowerCase(Locale.ROOT);

        String data = packed(List.of(pictures.pieces(), pictures.bySection(), steps));
        Map<String, String> slots = Map.ofEntries(
                Map.entry("title", Html.of(Sentence.joined(" · ", name, subtitle))),
                Map.entry("name", Html.of(name)),
                Map.entry("subtitle", Html.of(subtitle)),
                Map.entry("kind", own),
                // Answers are stored under this key, so a page never takes those of another.
                Map.entry(
                        "key",
                        Integer.toHexString(data.hashCode())
                                + Integer.toHexString(markup.toString().hashCode())),
                Map.entry("sections", markup.toString()),
                Map.entry("guide", guide),
                Map.entry("controls", resource(own + ".html")),
                Map.entry("style", resource("page.css") + colours() + pictures.css()),
                Map.entry("data", data),
                Map.entry(
                        "script",
                        resource("page.js") + resource("memory.js") + resource("predict.js") + resource(own + ".js")));
        // Fill all the slots in one pass, so that a label containing {{braces}} is not taken for a slot.
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
    }

    /** Returns gzipped JSON in Base64. */
    private static String packed(List<Object> data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8))) {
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
        return colours.entrySet().stream()
                .map(colour -> "--" + colour.getKey() + ":" + Svg.hex(colour.getValue()))
                .sorted()
                .collect(joining(";", ":root{", "}\n"));
    }

    private static String resource(String name) throws IOException {
        return IOUtils.toString(requireNonNull(WebPage.class.getResource(name)), UTF_8);
    }
}
