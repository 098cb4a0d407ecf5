package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.method.Methods;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExploreWindowTest extends WindowFixture {
    @BeforeEach
    void openExplore() {
        keys(DIGIT3);
    }

    /** From here on C goes in between E and A, and no longer between B and the depot. */
    private void dragEBesideG() {
        Instance start = instance();
        dragTo("E", start.position(node("G")).towards(start.position(node("C")), 0.15));
    }

    private long cost() {
        return (long) solution().chosen().result().cost();
    }

    @Test
    void aDragIsExplained() {
        assertThat(text("#change-title")).isEqualTo("Drag a node");
        dragEBesideG();
        assertThat(text("#change-title")).isEqualTo("E moved");
        assertThat(text("#change-costs"))
                .startsWith("ACHCI: 597 → " + cost())
                .contains("NN: 691 → " + (long) solution().yardstick().result().cost());
    }

    @Test
    void theCostliestPartLeadsAndAClickGoesToItsStep() {
        interact(() -> models.document()
                .move(Map.of(
                        node("B"),
                        instance().position(node("D")).towards(instance().position(node("N")), 0.3))));
        settle();

        assertThat(text("#headline")).isEqualTo("ACHCI got " + (cost() - 597) + " longer");
        assertThat(text("#costliest")).matches("B now adds \\d+, where it added 6: it must follow A\\.");
        assertThat(text("#change-costs")).contains("Cost ratio: 0.86 → 0.85.");
        assertThat(part(0).picture().named()).extracting(Mark.Named::text).contains("parent A");
        assertThat(Description.of(part(0).picture()))
                .matches("Changed most: B adds \\d+, was 6\\. B must follow A\\. .*");

        click("#costliest-link");
        assertThat(text("#title")).isEqualTo("Insert B");
    }

    @Test
    void costsThatDifferByRoundingErrorAloneCountAsEqual() throws IOException {
        open(Files.writeString(folder.resolve("three.csv"), "x,y\n0,0\n0.1,0.7\n0.9,0.2\n"));
        keys(DIGIT3);
        Instance start = instance();
        double before = solution().chosen().result().cost();
        Map<Integer, Point> shifted = new HashMap<>();
        IntStream.range(0, 3)
                .forEach(node -> shifted.put(node, start.position(node).plus(1000.1, 2000.3)));
        interact(() -> models.document().move(shifted));
        settle();

        assertThat(solution().chosen().result().cost()).isNotEqualTo(before);
        assertThat(text("#headline")).isEqualTo("ACHCI is as long as before");
        assertThat(text("#change-costs")).doesNotContain("longer", "shorter").endsWith("→ 1.00.");
    }

    @Test
    void undoGivesTheCleanPicture() {
        int[] clean = pixels();
        dragEBesideG();
        moveTo("#change-title");
        chord(SHORTCUT, KeyCode.Z);
        assertThat(text("#change-title")).isEqualTo("Drag a node");
        assertThat(Arrays.equals(pixels(), clean)).isTrue();
    }

    @Test
    void aMapBegunBeforeAFurtherMoveIsNeverShownAfterIt() {
        int e = node("E");
        int m = node("M");
        Point centre = instance().position(node("J")).plus(5, 5);
        // The first map is under way when the second move comes, and can only report after it.
        interact(() -> {
            models.explore().nodeMap().ask(e);
            models.document().move(Map.of(m, centre));
        });
        settle();
        OutcomeGrid map = part(0).picture().mark(Mark.Heat.class).orElseThrow().map();
        Instance now = instance();
        assertThat(map.cells().limit(200))
                .as("a draft would repeat its samples")
                .doesNotHaveDuplicates();
        assertThat(map.cells().limit(200))
                .allMatch(sample -> sample.ratio()
                        == Methods.ACHCI.costRatio(Edits.move(now, Map.of(e, sample.spot())), Progress.NONE));

        click("#layer-ratio");
        double best = map.cells().mapToDouble(OutcomeGrid.Sample::ratio).min().orElseThrow();
        click("#to-best");
        assertThat(solution().costRatio()).isEqualTo(best);
    }

    @Test
    void aClickSelectsANodeAndItsMapComesOnlyWhenAskedFor() {
        interact(() -> models.workspace().editor().select(node("E"), false));
        settle();
        assertThat(part(0).picture().mark(Mark.Heat.class)).isEmpty();
        click("#where-else");
        assertThat(part(0).picture().mark(Mark.Heat.class).map(Mark.Heat::node)).contains("E");
        interact(() -> models.workspace().editor().select(node("M"), false));
        settle();
        assertThat(part(0).picture().mark(Mark.Heat.class)).isEmpty();
    }

    @Test
    void aSweepIsAPreviewUntilItsShapeIsKept() {
        Instance start = instance();
        choose("Sweep: _reverse");
        keys(KeyCode.END);
        assertThat(instance()).as("a sweep is only a preview").isEqualTo(start);
        click("#keep-shape");
        assertThat(instance().precedence()).isEqualTo(start.precedence().reversed());
    }

    @Test
    void aMatrixSaysWhyNothingCanBeMoved() throws IOException {
        open(Files.writeString(folder.resolve("costs.csv"), ",A,B,C,D\nA,0,2,9,4\nB,2,0,3,8\nC,9,3,0,5\nD,4,8,5,0\n"));
        keys(DIGIT3);
        assertThat(text("#change-title")).isEqualTo("Nothing can be moved");
        assertThat(text("#invitation")).contains("matrix");
    }

    @Test
    void escapeClosesASweepAndClearsAChangeBeforeItLeavesFullScreen() {
        dragEBesideG();
        moveTo("#change-title");
        choose("Sweep: _reverse");
        interact(() -> stage.setFullScreen(true));
        keys(KeyCode.ESCAPE);
        assertThat(text("#change-title")).isEqualTo("E moved");
        keys(KeyCode.ESCAPE);
        assertThat(text("#change-title")).isEqualTo("Drag a node");
        assertThat(onUi(stage::isFullScreen)).isTrue();
        keys(KeyCode.ESCAPE);
        assertThat(onUi(stage::isFullScreen)).isFalse();
    }

    @Test
    void largeCostsAreNotClipped() throws IOException {
        open(Files.writeString(
                folder.resolve("far.csv"), "x,y\n0,0\n9e10,1e9\n8e10,7e10\n1e10,9e10\n4e10,3e10\n6e10,5e10\n"));
        keys(DIGIT3);
        interact(() -> models.document().move(Map.of(1, new Point(5e10, -2e10))));
        settle();
        assertThat(clippedTexts()).isEmpty();
    }
}
