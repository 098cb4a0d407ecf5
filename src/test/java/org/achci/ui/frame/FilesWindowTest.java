package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Spinner;
import org.achci.Fixtures;
import org.achci.figure.paint.Palette;
import org.achci.format.Inputs;
import org.achci.format.Setup;
import org.achci.format.TourFile;
import org.achci.format.table.Column;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.ui.settings.Appearance;
import org.achci.ui.settings.Settings;
import org.junit.jupiter.api.Test;

class FilesWindowTest extends WindowFixture {
    @Test
    void opensAFileAndKeepsItsWorkWhenTheNextIsBad() {
        open(Fixtures.resource("cases/att.tsp"));
        assertThat(stage.getTitle()).isEqualTo("att — ACHCI Visualizer");
        keys(RIGHT);
        Instance before = instance();
        open(Fixtures.resource("cases/bad-nan.tsp"));
        assertThat(text("#status-text")).containsPattern("bad-nan.tsp, line \\d+: the coordinate");
        assertThat(onUi(() -> lookup("#status-text").query().getBoundsInParent().getMaxX()))
                .as("the message leaves the costs in view")
                .isLessThan(
                        onUi(() -> lookup("#costs").query().getBoundsInParent().getMinX()));
        assertThat(instance()).isEqualTo(before);
        assertThat(text("#title")).isEqualTo("The hull");
    }

    @Test
    void aMatrixIsWatchedButNotDragged() {
        open(Path.of("instances/paint-shop.sop"));
        assertThat(message()).contains("positions are approximate");
        keys(ESCAPE);
        Instance before = instance();
        drag(at("5")).dropBy(40, 40);
        assertThat(message()).contains("come from a matrix");
        assertThat(instance()).isEqualTo(before);
    }

    @Test
    void asksBeforeUnsavedEditsGoAndSavesThem() {
        drag(at("B")).dropBy(40, 40);
        Instance edited = instance();
        open(Path.of("instances/town-60.tsp"));
        keys(ESCAPE);
        assertThat(instance()).isEqualTo(edited);

        open(Path.of("instances/town-60.tsp"));
        chosen.add(folder.resolve("mine"));
        click("_Save");
        assertThat(Inputs.instance(folder.resolve("mine.tsp")).instance()).isEqualTo(edited.named("mine"));
        assertThat(instance().name()).isEqualTo("town-60");

        clickInSubmenu(
                "_File", "Open _recent", folder.resolve("mine.tsp").toString().replace("_", "__"));
        assertThat(instance()).isEqualTo(edited.named("mine"));
    }

    @Test
    void saveNeverOverwritesAFileThatIsNotOursUnasked() throws IOException {
        Path theirs = Files.copy(Fixtures.resource("cases/comments.tsp"), folder.resolve("theirs.tsp"));
        open(theirs);
        drag(at("3")).dropBy(30, 30);
        chosen.add(folder.resolve("ours.tsp"));
        chord(SHORTCUT, S);
        drag(at("3")).dropBy(30, 30);
        chord(SHORTCUT, S);
        assertThat(theirs).hasSameBinaryContentAs(Fixtures.resource("cases/comments.tsp"));
        assertThat(Inputs.instance(folder.resolve("ours.tsp")).instance()).isEqualTo(instance());
    }

    @Test
    void aTourIsLaidBesideOursWithItsCostOrTheConstraintThatItBreaks() {
        Tour nn = solution().yardstick().result().tour();
        TourFile.write(folder.resolve("good.tour"), instance(), Setup.DEFAULT, nn);
        TourFile.write(folder.resolve("bad.tour"), instance(), Setup.DEFAULT, nn.reversed());
        open(folder.resolve("good.tour"));
        assertThat(text("#right-cost")).isEqualTo("691");
        open(folder.resolve("bad.tour"));
        assertThat(text("#right-remark")).isEqualTo("Infeasible");
        assertThat(text("#marks-violations").lines())
                .hasSize(instance().precedence().arcCount())
                .contains("A must come before B");
        assertThat(countOnMap(1, Palette.LIGHT.alarm())).isPositive();
    }

    @Test
    void severalToursAreListedAndAClickPutsOneOnShow() {
        Tour nn = solution().yardstick().result().tour();
        TourFile.write(folder.resolve("ada.tour"), instance(), Setup.DEFAULT, nn.slice(0, nn.size() - 1));
        TourFile.write(folder.resolve("bob.tour"), instance(), Setup.DEFAULT, nn);
        chosen.add(folder.resolve("bob.tour"));
        open(folder.resolve("ada.tour"));
        assertThat(text("#marks-tally")).isEqualTo("2 files: 1 feasible, 1 infeasible; 0 right");
        assertThat(text("#marks-violations")).endsWith("is never visited");
        click("bob.tour");
        assertThat(text("#right-cost")).isEqualTo("691");
        assertThat(text("#marks-remarks")).isEqualTo("NN's tour.");
    }

    private Path export(Export item, String name) {
        chosen.add(folder.resolve(name));
        export(item);
        return folder.resolve(name);
    }

    @Test
    void exportsSlidesTheRunTheInstanceAndTheTour() throws IOException {
        open(Fixtures.resource("saved/v1/places.tsp"));
        keys(RIGHT);
        assertThat(export(Export.PICTURE_SVG, "step.svg")).content(UTF_8).contains("The hull");
        assertThat(Files.readAllBytes(export(Export.RUN_GIF, "run.gif"))).startsWith("GIF89a".getBytes(UTF_8));
        assertThat(export(Export.RUN_FRAMES, "")
                        .resolve("places-frames")
                        .toFile()
                        .list())
                .hasSize(7)
                .contains("step-00.png");
        assertThat(Fixtures.tourFile(export(Export.TOUR, "a.tour"))
                        .resolve(instance())
                        .tour())
                .isEqualTo(solution().chosen().result().tour());
        assertThat(Inputs.instance(export(Export.INSTANCE_SOP, "a.sop"))
                        .instance()
                        .size())
                .isEqualTo(4);
        assertThat(Inputs.instance(export(Export.INSTANCE_CSV, "places.csv")).instance())
                .isEqualTo(instance());
        keys(DIGIT2);
        assertThat(javax.imageio.ImageIO.read(
                                export(Export.PICTURE_PNG, "both.png").toFile())
                        .getWidth())
                .isEqualTo(1920);
    }

    @Test
    void remembersItsThemeSizeAndLastFolder() {
        choose("_Dark theme");
        assertThat(count(Palette.DARK.paper())).isGreaterThan(100_000);
        open(Path.of("instances/town-60.tsp"));
        interact(() -> stage.setWidth(1400));
        await(() -> stage.getScene().getWidth() == 1400);
        chord(SHORTCUT, Q);
        Settings next = new Settings(folder.resolve("settings"));
        assertThat(new Appearance(next).theme().getValue().palette()).isEqualTo(Palette.DARK);
        assertThat(next.number("width")).hasValue(1400);
        assertThat(next.path("folder")).contains(folder);
    }

    @Test
    void anUnclearTableAsksForItsColumnsAndAnyTableCanBeAskedAgain() {
        open(Fixtures.resource("cases/more/unknown-headings.csv"));
        assertThat(text("#columns-remark")).contains("names no coordinates");
        assertThat(onUi(() -> lookup("#open-table").query().isDisabled())).isTrue();
        choose("#column-1", Column.X);
        choose("#column-3", Column.Y);
        assertThat(text("#columns-remark")).startsWith("6 nodes");
        assertThat(onUi(() -> lookup("#open-table").query().getScene().getWidth()))
                .as("room for the whole map")
                .isGreaterThan(860);
        click("#open-table");
        assertThat(instance().position(0)).isEqualTo(new Point(134, 5));
        click("_File", "_Columns and encoding…");
        choose("#column-2", Column.Y);
        click("#open-table");
        assertThat(instance().position(0)).isEqualTo(new Point(134, 171));
    }

    @Test
    void aTableThatCouldBeTwoThingsShowsEachAndLinesCanBeSkipped() throws IOException {
        open(Files.writeString(folder.resolve("square.txt"), "4\n7 12 30 41\n13 5 22 9\n31 20 6 17\n44 8 19 3\n"));
        assertThat(text("#columns-remark")).contains("a point to each row or a matrix of costs");
        assertThat(text("#as-points")).isEqualTo("Points, 4 nodes");
        click("#as-matrix");
        click("#open-table");
        assertThat(instance().geometry().between(3, 0)).isEqualTo(44);

        click("_File", "_Columns and encoding…");
        click("#as-places");
        interact(() -> lookup("#skip").<Spinner<Integer>>query().increment(2));
        settle();
        click("#open-table");
        assertThat(instance().size()).isEqualTo(3);
        assertThat(instance().geometry().metricName()).isEqualTo("GREAT_CIRCLE");
    }

    @Test
    void anotherSheetCanBeChosen() {
        Path book = Fixtures.resource("cases/course/sheets-links-first.xlsx");
        open(book);
        assertThat(text("#columns-doubt")).contains("Distance");
        interact(() -> lookup("#sheet").<String>queryComboBox().setValue("Distance"));
        settle();
        click("#open-table");
        assertThat(instance().geometry().between(0, 1)).isGreaterThan(1);
    }

    @Test
    void aDoubtIsAQuestionAndTheFileOpensIfItIsMeant() throws IOException {
        open(Files.writeString(folder.resolve("first.csv"), "name,x,y\nOslo,0,0\nLost,4,0\nUmea,0,3\n"));
        Instance before = instance();
        open(Files.writeString(
                folder.resolve("towns.csv"), "name,lat,lon\nOslo,59.9,10.8\nLost,0,0\nUmea,63.8,20.3\n"));
        assertThat(text("#columns-doubt")).contains("\"Lost\" is at latitude 0").doesNotContain("--as");
        assertThat(instance()).isEqualTo(before);
        click("#open-table");
        assertThat(instance().position(0)).isEqualTo(new Point(10.8, 59.9));
    }

    @Test
    void aStudentsListIsLaidBesideOurTourWithItsCostOrWhatItBreaks() throws IOException {
        open(Files.writeString(folder.resolve("four.csv"), "name,x,y,after\nD,0,0,\nA,3,0,\nB,3,4,A\nC,0,4,\n"));
        open(Files.writeString(folder.resolve("mine.txt"), "Length: 15\n[0, 1, 3, 2]\n"));
        assertThat(models.tab().get()).isEqualTo(Tab.COMPARE);
        assertThat(message()).contains("states a length of 15, but the tour costs 16");
        assertThat(onUi(() -> models.compare().commentary().verdict())).contains("14.3% longer than ACHCI");
        open(Files.writeString(folder.resolve("back.txt"), "1 4 3 2\n"));
        Commentary commentary = onUi(() -> models.compare().commentary());
        assertThat(commentary.heading(Side.RIGHT)).contains("A must come before B");
    }

    private void choose(String box, Column role) {
        interact(() -> lookup(box).<Column>queryComboBox().setValue(role));
        settle();
    }

    @Test
    void anEditUnderALayoutAsksBeforeItReplacesOwnConstraints() {
        Instance own = instance();
        interact(() -> models.document().layOut(Layout.NONE, 1));
        choose("_Add a node");
        click("Cancel");
        interact(() -> models.document().layOut(Layout.FILE, 1));
        assertThat(instance()).isEqualTo(own);
    }

    @Test
    void aSideWithoutATourExportsNone() {
        click("#tab-compare", "#own-tour");
        assertThat(export(Export.TOUR, "none.tour")).doesNotExist();
        assertThat(message()).contains("no finished tour");
    }

    @Test
    void exportsAPagePdfsAndWorksheets() {
        open(Fixtures.resource("saved/v1/places.tsp"));
        assertThat(export(Export.RUN_PAGE, "run.html")).content(UTF_8).contains("Café am See", "data-step=\"compare\"");
        assertThat(export(Export.RUN_PDF, "run.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("/Count 7");
        export(Export.WORKSHEET, "one.pdf");
        assertThat(folder.resolve("one-key.pdf")).isNotEmptyFile();
        chosen.add(folder.resolve("class.pdf"));
        chooseExport(Export.CLASS_SET);
        click("#class-instances", "#export-confirm");
        assertThat(folder.resolve("class-key.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("/Count 52");
        assertThat(folder.resolve("class-instances").toFile().list())
                .hasSize(25)
                .contains("sheet-25-seed-1.tsp");
        click("_Help", "_About");
        assertThat(find(() -> lookup("LGPL 2.1 or later"))).isNotNull();
    }
}
