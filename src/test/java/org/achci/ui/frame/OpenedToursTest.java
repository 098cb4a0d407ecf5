package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.map.ArcLayer;
import org.achci.format.Inputs;
import org.achci.format.TourFile;
import org.achci.marking.MarkedTour;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Revision;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.ui.compare.CompareModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenedToursTest extends ModelFixture {
    private Path handed;

    @BeforeEach
    void openTheSheet() throws IOException {
        handed = Files.createDirectory(folder.resolve("handed"));
        drop(hand(
                "sheet.csv",
                "name,x,y,after\nS,25,40,\nA,40,18,\nB,1,18,A\nC,32,26,\nD,50,4,C\nE,14,15,\nF,55,19,E\nG,19,30,\n"));
        hand("1.txt", "No idea");
        hand("2.txt", "S B D F A C E G S");
        hand("10.txt", "S C A D B E F G S");
    }

    private Path hand(String name, String text) throws IOException {
        return Files.writeString(handed.resolve(name), text);
    }

    private void drop(Path... paths) {
        models.openAndSave().openDropped(Stream.of(paths).map(Path::toFile).toList());
        settle();
    }

    private CompareModel shown() {
        return models.compare();
    }

    private List<String> files() {
        return shown().marks().stream().map(row -> row.handIn().file()).toList();
    }

    private MarkedTour.Findings found(int row) {
        return shown().marks().get(row).findings().orElseThrow();
    }

    @Test
    void aTypedTourIsMarkedWhateverElseItMightPassFor() throws IOException {
        List<String> texts = List.of(
                "stop,node,leg\n0,1,0\n1,4,16\n2,2,11\n3,5,17\n4,3,51\n5,6,13\n6,7,41\n7,8,38\n8,1,12",
                "<html><body><p>a) S C A D B E F G S</p></body></html>",
                "1 2 3\n1–4–2–5–3–6–7–8–1",
                "1. S\n2. C\n3. A\n4. D\n5. B\n6. E\n7. F\n8. G");
        for (int at = 0; at < texts.size(); at++) {
            drop(hand("typed" + at, texts.get(at)));
            assertThat(files()).containsExactly("typed" + at);
            assertThat(found(0).feasible()).isTrue();
        }
    }

    @Test
    void ourOwnTourBringsItsLayoutAndUndoTakesItAway() throws IOException {
        drop(hand("plain.csv", "x,y\n5,4\n1,8\n9,8\n8,0\n4,6\n6,5\n6,2\n0,1\n"));
        Revision other = models.document().revision().laidOut(Layout.RANDOM, 5);
        Tour tour = Methods.ACHCI
                .solveWithSteps(other.instance(), Progress.NONE)
                .result()
                .tour();
        TourFile.write(handed.resolve("own.tour"), other.instance(), other.setup(), tour);

        drop(handed.resolve("own.tour"));
        assertThat(models.document().revision()).isEqualTo(other);
        assertThat(found(0).feasible()).isTrue();
        models.document().undo();
        assertThat(models.document().revision().layout()).isEqualTo(Layout.CENTRAL_CHILDREN);
    }

    @Test
    void aTourLeavesTheLayoutThatItWasExportedUnder() {
        models.document().layOut(Layout.RANDOM, 5);
        Revision chosen = models.document().revision();
        TourFile.write(
                handed.resolve("own.tour"),
                chosen.instance(),
                chosen.setup(),
                chosen.instance().depotFirst());

        drop(handed.resolve("own.tour"));
        assertThat(models.document().revision()).isEqualTo(chosen);
    }

    @Test
    void aFilesCapacityCountsAndItsOtherRulesAreInTheVerdict() throws IOException {
        drop(hand("van.txt", """
            1 3 1
            0 0 0 0 0 9 0 0 0
            1 9 0 2 0 9 0 0 3
            2 9 9 2 0 9 0 0 4
            3 5 9 -2 0 9 0 1 0
            4 0 9 -2 0 9 0 2 0
            """));
        drop(hand("tour.txt", "0 1 2 3 4"));

        assertThat(found(0).violations()).containsExactly("the load of 2 does not fit within the capacity");
        assertThat(shown().commentary().verdict()).endsWith("Not checked: time windows.");
    }

    @Test
    void pointsThatRoundToZeroOpenUnroundedOnceTheUserAgrees() throws IOException {
        drop(hand("tiny.tsp", "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.25 0\n3 0 0.25"));

        assertThat(models.document().instance().geometry().between(0, 1)).isEqualTo(0.25);
    }

    @Test
    void aFolderGivesARowForEachFileAndEveryBrokenConstraintIsNamedAndDrawn() {
        drop(handed);
        assertThat(models.tab().get()).isEqualTo(Tab.COMPARE);
        assertThat(files()).containsExactly("1.txt", "2.txt", "10.txt");
        assertThat(shown().commentary().heading(Side.RIGHT))
                .isEqualTo("2.txt: Infeasible: A must come before B; C must come before D; E must come before F");
        assertThat(ArcLayer.broken(shown().presenter().slide().panels().get(1).picture()))
                .containsExactlyElementsOf(
                        document.instance().precedence().arcs().toList());

        models.compare().showOpened(2);
        assertThat(shown().commentary().result(Side.RIGHT)).isPresent();
        assertThat(found(2).agreement().orElseThrow().id()).isEqualTo("cw");
    }

    @Test
    void theMarksFollowTheMethodAndTheConstraintsAndOutlastAnUndo() {
        document.layOut(Layout.NONE, 1);
        settle();
        drop(handed.resolve("10.txt"), handed.resolve("2.txt"));
        assertThat(files()).containsExactly("2.txt", "10.txt");
        assertThat(found(0).violations()).isEmpty();
        document.undo();
        settle();
        assertThat(found(0).violations()).hasSize(3);
        select(Methods.NN);
        assertThat(found(0).agreement().orElseThrow().sentence()).startsWith("Disagrees with NN at step 1");
    }

    @Test
    void theMarksFollowADragAndComeBackWhenADeletionIsUndone() {
        drop(handed);
        List<MarkedTour> before = shown().marks();
        document.drag(Map.of(node("G"), new Point(5, 45)));
        settle();
        document.endDrag();
        settle();
        assertThat(found(2).cost().orElseThrow())
                .isEqualTo(
                        document.instance().cost(before.get(2).handIn().tour().orElseThrow()))
                .isNotEqualTo(before.get(2).findings().orElseThrow().cost());
        workspace.editor().select(node("G"), false);
        workspace.editor().delete();
        settle();
        assertThat(shown().marks()).isEmpty();
        document.undo();
        document.undo();
        settle();
        assertThat(shown().marks()).isEqualTo(before);
        restart();
        assertThat(document.instance().size()).isEqualTo(8);
        assertThat(shown().commentary().listed()).isEmpty();
    }

    @Test
    void anExportNamesTheFileAndWhatItBreaks() {
        drop(handed);
        export(Export.PICTURE_SVG);
        assertThat(written).content(UTF_8).contains("2.txt: Infeasible: A must come before B", "broken constraint");
    }

    @Test
    void oneTypedTourNeedsNoList() {
        drop(handed.resolve("2.txt"));
        assertThat(shown().commentary().tour(Side.RIGHT).violations()).hasSize(3);
        assertThat(shown().commentary().listed()).isEmpty();
    }

    @Test
    void toursOfAnotherInstanceAreRefusedAndSoAreSeveralInstances() {
        open("town-60.tsp");
        drop(handed);
        assertThat(message()).startsWith("No file here is a tour of town-60");
        drop(handed.resolve("sheet.csv"), Path.of("instances/town-60.tsp"));
        assertThat(message()).contains("Open an instance or a lesson by itself");
    }

    @Test
    void toursThatArriveAfterTheNodesHaveChangedAreRefused() {
        models.openAndSave().openDropped(List.of(handed.toFile()));
        document.open(Revision.of(Fixtures.rectangle()));
        settle();
        assertThat(models.scene().comparison().tours().opened()).isEmpty();
        assertThat(message()).contains("Open them again");
    }

    @Test
    void aClassIsMarkedIntoOneTable() throws IOException {
        Files.move(handed.resolve("sheet.csv"), handed.resolve("sheet-4.csv"));
        hand("ada.txt", "Sheet 4\nS C A D B E F G S");
        new ClassMarking(models).ask(false);
        settle();
        assertThat(Files.readString(folder.resolve("marks.csv"))).containsPattern("ada.txt,.*,sheet-4,true,right");
        assertThat(workspace.messages().current().getValue().orElseThrow().text())
                .contains("1 right by ACHCI");
    }

    @Test
    void aClassOfPlainInstancesIsMarkedInTheChosenLayout() throws IOException {
        Path plain = Files.writeString(
                handed.resolve("six.csv"), "name,x,y\nA,0,0\nB,90,5\nC,80,70\nD,5,60\nE,40,30\nF,55,42\nG,30,45\n");
        Instance points = Inputs.instance(plain).instance();
        Tour tour = Achci.solve(Layout.CENTRAL_PARENTS.apply(points, 1), Method.PAPER, Progress.NONE)
                .result()
                .tour();
        hand("six-ada.txt", tour.nodes().mapToObj(points::label).collect(joining(" ")));
        for (Layout layout : List.of(Layout.CENTRAL_PARENTS, Layout.CENTRAL_CHILDREN)) {
            document.open(Revision.of(points, layout, 1));
            new ClassMarking(models).ask(false);
            settle();
            assertThat(Files.readString(folder.resolve("marks.csv")))
                    .containsPattern("six-ada.txt,.*,six," + (layout == Layout.CENTRAL_PARENTS));
        }
    }
}
