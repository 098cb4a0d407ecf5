package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.achci.VeraPdf;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Drawable;
import org.achci.format.text.SafeFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PDFs that the commands write, as veraPDF judges them by PDF/UA-1. */
class PdfUaTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs a command, in which OUT stands for the folder. */
    private void run(String command) {
        Outcome outcome = achci(Stream.of(command.split(" ", -1))
                .map(word -> word.replace("OUT", folder.toString()))
                .toArray(String[]::new));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
    }

    private void assertEveryPdfPasses() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> pdfs =
                    files.filter(path -> path.toString().endsWith(".pdf")).toList();
            assertThat(pdfs).isNotEmpty();
            for (Path pdf : pdfs) {
                assertThat(VeraPdf.failures(pdf)).as("%s", pdf.getFileName()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render instances/first-tour.tsp OUT/a.pdf --step 4 --table --order --close-up --reach",
                "render instances/first-tour.tsp OUT/a.pdf --view directions --dark",
                "render instances/first-tour.tsp OUT/a.pdf --view compare",
                "render instances/first-tour.tsp OUT/a.pdf --view compare --why --dark",
                "render instances/paint-shop.sop OUT/a.pdf --step 3 --table",
                "render instances/lesson-three-seats.tsp OUT/a.pdf --capacity 2 --order",
                "render instances/first-tour.tsp OUT/a.pdf --frames --table --dark",
                "render instances/first-tour.tsp OUT/a.pdf --frames --table --method pairs --tidy",
                "render instances/course.md OUT/a.pdf",
                "sweep instances/first-tour.tsp --by reverse --out OUT/a.pdf",
                "experiment instances/first-tour.tsp --out OUT",
                "worksheet instances/first-tour.tsp OUT/a.pdf --given",
                "worksheet OUT/a.pdf --method pairs --tidy",
                "worksheet OUT/a.pdf --method nn",
                "worksheet OUT/a.pdf --copies 2"
            })
    void everyKindOfPdfPasses(String command) throws IOException {
        run(command);
        assertEveryPdfPasses();
    }

    static Stream<Named<List<String>>> labels() {
        return Stream.of(
                Named.of("scripts", List.of("חיפה", "القاهرة", "東京", "서울", "दिल्ली", "🚚👩‍🍳")),
                Named.of("markup and controls", List.of("<a>&amp;", "]]>'", "(a\\b", "a\1b", "a\177b", "a\u0085b")),
                Named.of(
                        "no letters",
                        List.of("a\uFEFFb", "ח\uFEFFב", "a\uFFFEb", "a\u202Eb\u200B", "\uE000", "\u0378\uDBFF\uDFFF")));
    }

    @ParameterizedTest
    @MethodSource("labels")
    void anyLabelPassesOnASlideASheetAndInALesson(List<String> labels) throws IOException {
        String table = "name,x,y,after\nD,0,0,\n%s,40,7,\n%s,35,30,\n%s,0,22,\n%s,20,9,D\n%s,11,17,\n%s,29,19,\n"
                .formatted(labels.toArray());
        String words = String.join(" ", labels);
        Files.writeString(file("odd.csv"), table);
        Files.writeString(file("odd.md"), """
            ---
            achci-lesson: 1
            ---
            # %1$s

            ## %1$s

            - *%1$s*
              1. ***%1$s***

            ```scene
            instance: odd.csv
            step: 3
            show: candidates
            ```
            """.formatted(words));
        run("render OUT/odd.csv OUT/slide.pdf --step 3 --table --order --layout none");
        run("worksheet OUT/odd.csv OUT/sheet.pdf");
        run("render OUT/odd.md OUT/lesson.pdf");
        assertEveryPdfPasses();
    }

    private void writeLesson() throws IOException {
        Files.copy(Path.of("instances/first-tour.tsp"), file("first.tsp"));
        Files.writeString(file("talk.md"), """
            ---
            achci-lesson: 1
            ---
            # A talk

            ## Lists

            1. Plain, **bold**
               - *italic* and ***both***

               A second paragraph of the item.
            2.

            ```scene
            instance: first.tsp
            view: compare
            show: charts
            ```

            ## A map of other places

            ```scene
            view: explore
            selected: C
            show: heat
            ```
            """);
    }

    @Test
    void aLessonWithListsItalicsChartsAndAnImagePassesAndDescribesEachFont() throws IOException {
        writeLesson();
        run("render OUT/talk.md OUT/talk.pdf --dark");
        assertEveryPdfPasses();
        try (PDDocument pdf = Loader.loadPDF(file("talk.pdf").toFile())) {
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getXObjectNames()).isNotEmpty();
            Map<String, PDFontDescriptor> faces = new HashMap<>();
            for (COSName name : resources.getFontNames()) {
                PDFont font = resources.getFont(name);
                assertThat(font.getFontDescriptor().getFontName()).isEqualTo(font.getName());
                faces.put(font.getName(), font.getFontDescriptor());
            }
            // The numbers are those of Inter's own tables, in thousandths of the type's size.
            for (String style : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
                PDFontDescriptor face = faces.get("Inter-" + style);
                assertThat(face.getFontFamily()).isEqualTo("Inter");
                assertThat(face.getFontWeight()).isEqualTo(style.contains("Bold") ? 700 : 400);
                assertThat(face.isItalic()).isEqualTo(style.contains("Italic"));
                assertThat(face.getItalicAngle()).isCloseTo(face.isItalic() ? -9.4f : 0, within(1f));
                assertThat(List.of(face.getAscent(), face.getDescent())).containsExactly(969f, -241f);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("titles")
    void theMetadataIsXmlWithTheDocumentsTitle(List<String> givenAndKept) throws Exception {
        Drawable titled = new Drawable() {
            @Override
            public void draw(Graphics2D g, double width, double height) {}

            @Override
            public String title() {
                return givenAndKept.get(0);
            }
        };
        SafeFile.write(file("a.pdf"), Images.content(file("a.pdf"), titled, 10, 10));
        assertEveryPdfPasses();
        try (PDDocument pdf = Loader.loadPDF(file("a.pdf").toFile());
                InputStream xmp = pdf.getDocumentCatalog().getMetadata().exportXMPMetadata()) {
            String title = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(xmp)
                    .getElementsByTagNameNS("http://purl.org/dc/elements/1.1/", "title")
                    .item(0)
                    .getTextContent();
            assertThat(title.strip())
                    .isEqualTo(givenAndKept.get(1))
                    .isEqualTo(pdf.getDocumentInformation().getTitle());
        }
    }

    static Stream<Named<List<String>>> titles() {
        String kept = "<a b=\"c\"> &amp; ]]> <?xpacket end='w'?> חיפה 東京 🚚";
        return Stream.of(
                Named.of("markup and scripts", List.of(kept, kept)),
                Named.of("what XML forbids", List.of("a\0b\33c\uFFFFd\uD83De", "a b c d e")),
                Named.of("nothing to read", List.of(" \1 ", "Untitled")));
    }

    @Test
    void aPdfWithoutItsMetadataFails() throws IOException {
        run("render instances/first-tour.tsp OUT/a.pdf");
        try (PDDocument pdf = Loader.loadPDF(file("a.pdf").toFile())) {
            pdf.getDocumentCatalog().setMetadata(null);
            pdf.save(file("stripped.pdf").toFile());
        }
        assertThat(VeraPdf.failures(file("stripped.pdf")))
                .singleElement()
                .asString()
                .startsWith("7.1-8");
    }
}
