package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.achci.cli.Outcome;
import org.achci.figure.compose.Slide;
import org.achci.figure.picture.Description;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.ui.canvas.CanvasModel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The window, {@code render}, a lesson's slides and the web pages show one scene alike. The window solves and holds its own
 * results, and each export is read back from its file.
 */
class SameSceneTest extends ModelFixture {
    /** Its optimum is too slow to be shown unasked, which a lesson would not do in any case. */
    private static final Instance INSTANCE = Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(25, 1), 1);

    /** The experiment's charts are drawn by their own view in the window, and it has no heading, caption or map. */
    private static final List<String> SCENES = List.of(
            "step: 3\nshow: candidates",
            "view: compare",
            "view: explore",
            "view: explore\nbefore: moved\nshow: beside");

    static Stream<Named<TourMethod>> methods() {
        return Stream.concat(Methods.MAIN.stream(), Stream.of(Methods.NN.withTidying(true)))
                .map(method -> Named.of(method.name().title(), method));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyOutputHasTheWindowsHeadingCaptionAndMarks(TourMethod method) throws IOException {
        Path lesson = writeLesson(method);
        models.openAndSave().open(lesson);
        settle();
        List<Slide> window = new ArrayList<>();
        for (int scene = 0; scene < SCENES.size(); scene++) {
            models.lessons().goTo(scene);
            settle();
            window.add(onShow());
        }
        assertThat(window).extracting(Slide::heading).doesNotHaveDuplicates().doesNotContain("");
        assertThat(window.get(0).table()).isPresent();

        Path slides = render(lesson, "lesson.pdf");
        Path page = render(lesson, "lesson.html");
        for (int scene = 0; scene < SCENES.size(); scene++) {
            assertThatPdfShows(slides, scene, window.get(scene));
            assertThatPageShows(page, scene, window.get(scene));
        }

        Path file = Files.writeString(folder.resolve("cloud.tsp"), TsplibWriter.text(INSTANCE));
        String options = "--method " + method.untidied().name().id() + (method.tidied() ? " --tidy" : "");
        assertThatPdfShows(render(file, "step.pdf " + options + " --step 3 --table"), 0, window.get(0));
        assertThatPdfShows(render(file, "compare.pdf " + options + " --view compare"), 0, window.get(1));
        Path run = render(file, "run.html " + options + " --step 3 --table");
        assertThatPageShows(run, 3, window.get(0));
        assertThatPageShows(run, 4, window.get(1));
    }

    private Path writeLesson(TourMethod method) throws IOException {
        StringBuilder text = new StringBuilder("---\nachci-lesson: 1\n---\n# A talk\n\n");
        for (String keys : SCENES) {
            text.append("## Scene\n\n```scene\ninstance: cloud\nmethod: "
                    + method.untidied().name().id() + "\ntidy: " + (method.tidied() ? "yes" : "no") + "\n" + keys
                    + "\n```\n\n");
        }
        Instance moved = Edits.move(INSTANCE, Map.of(3, INSTANCE.position(3).towards(INSTANCE.position(7), 0.5)));
        text.append("```instance cloud\n" + TsplibWriter.text(INSTANCE) + "```\n");
        text.append("```instance moved\n" + TsplibWriter.text(moved) + "```\n");
        return Files.writeString(folder.resolve("talk.md"), text);
    }

    private Slide onShow() {
        CanvasModel model = switch (models.scene().tab()) {
            case COMPARE -> models.compare();
            case EXPLORE -> models.explore();
            default -> models.steps();
        };
        return model.presenter().slide();
    }

    /** The arguments are the name of the file to write, and then any options. */
    private Path render(Path input, String arguments) {
        List<String> words = List.of(arguments.split(" ", -1));
        Path out = folder.resolve(words.get(0));
        Outcome outcome = achci(Stream.concat(
                        Stream.of("render", input.toString(), out.toString()),
                        words.stream().skip(1))
                .toArray(String[]::new));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        return out;
    }

    private static void assertThatPdfShows(Path file, int page, Slide shown) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(page + 1);
            stripper.setEndPage(page + 1);
            String text = bare(stripper.getText(pdf));
            assertThat(text)
                    .contains(
                            bare(shown.heading()),
                            bare(shown.subheading()),
                            bare(shown.caption().text()));
            shown.panels()
                    .forEach(panel -> panel.picture()
                            .named()
                            .forEach(label -> assertThat(text).contains(bare(label.text()))));
            assertThat(figures(pdf.getDocumentCatalog().getStructureTreeRoot())
                            .toList()
                            .get(page))
                    .isEqualTo(Description.of(shown.panels()));
        }
    }

    /** The words that a PDF has for each of its figures, which tell the marks. */
    private static Stream<String> figures(PDStructureNode node) {
        return node instanceof PDStructureElement element
                        && element.getStructureType().equals("Figure")
                ? Stream.of(element.getAlternateDescription())
                : node.getKids().stream()
                        .filter(PDStructureNode.class::isInstance)
                        .flatMap(kid -> figures((PDStructureNode) kid));
    }

    private static void assertThatPageShows(Path file, int index, Slide shown) throws IOException {
        Element page = Jsoup.parse(file.toFile());
        Element section = page.select("section[data-step]").get(index);
        assertThat(Stream.of("h2, h3", ".where", ".sentence")
                        .map(part -> bare(section.expectFirst(part).text())))
                .containsExactly(
                        bare(shown.heading()),
                        bare(shown.subheading()),
                        bare(shown.caption().text()));

        byte[] packed = Base64.getDecoder().decode(page.expectFirst("#data").data());
        String data = new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8);
        JsonObject step = JsonParser.parseString(data)
                .getAsJsonArray()
                .get(2)
                .getAsJsonArray()
                .get(index)
                .getAsJsonObject();
        assertThat(step.get("picture").getAsString()).isEqualTo(Description.of(shown.panels()));
    }

    /** Leaves out spaces and marks of direction, which depend on where lines break. */
    private static String bare(String text) {
        return text.replaceAll("[\\s\\p{Z}\\p{Cf}]", "");
    }
}
