package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Palette;
import org.achci.problem.Arc;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;

class BuildWindowTest extends WindowFixture {
    private void link(String parent, String child) {
        drag(at(parent), MouseButton.SECONDARY).dropTo(at(child));
        settle();
    }

    @Test
    void buildsFromABlankCanvasWithTheMouseAndUndoesItAll() {
        choose("_Blank canvas");
        for (Point point : List.of(new Point(20, 20), new Point(80, 20), new Point(80, 80))) {
            doubleClickOn(at(0, point));
            settle();
        }
        assertThat(instance().geometry().positions()).allMatch(at -> at.x() % 1 == 0 && at.y() % 1 == 0);
        link("A", "B");
        link("B", "C");
        assertThat(instance().precedence().arcs()).containsExactly(new Arc(1, 2), new Arc(2, 3));

        link("C", "A");
        assertThat(message()).contains("cycle: A before B before C before A");
        assertThat(count(Palette.LIGHT.alarm())).isPositive();
        link("B", "C");
        assertThat(instance().precedence().arcs()).containsExactly(new Arc(1, 2));

        rightClickOn(at("C"));
        click("Make C the depot");
        assertThat(instance().depot()).isEqualTo(3);
        clickOn(at("Home"));
        keys(DELETE);
        assertThat(instance().labels()).containsExactly("A", "B", "C");

        IntStream.range(0, 8).forEach(step -> push(SHORTCUT, Z));
        assertThat(instance()).isEqualTo(NewInstances.blank().instance());
    }

    @Test
    void selectsSeveralAndMovesAndNudgesThemTogether() {
        Instance before = instance();
        press(SHIFT).drag(at("C").add(-30, -30)).dropTo(at("D").add(30, 30)).release(SHIFT);
        drag(at("C")).dropBy(-50, 0);
        chord(SHIFT, UP);
        Instance after = instance();
        assertThat(IntStream.range(0, 13).filter(node -> !before.position(node).equals(after.position(node))))
                .containsExactly(node("C"), node("D"));
        assertThat(after.position(2).distanceTo(after.position(3)))
                .isCloseTo(before.position(2).distanceTo(before.position(3)), within(1e-9));
        assertThat(after.position(3).y()).isGreaterThan(before.position(3).y() + 1);
    }

    @Test
    void addedDraggedAndNudgedNodesLandOnTheGridWhileItIsOn() {
        choose("_Blank canvas");
        long without = countOnMap(0, Palette.LIGHT.grid());
        click("_Edit", "Snap to a _grid");
        assertThat(countOnMap(0, Palette.LIGHT.grid())).isGreaterThan(without + 10_000);
        doubleClickOn(at(0, new Point(21, 29)));
        assertThat(text("#whereabouts")).isEqualTo("A at (20, 30)");
        chord(SHIFT, UP);
        assertThat(instance().position(1)).isEqualTo(new Point(20, 35));
        doubleClickOn(at(0, new Point(80, 80)));
        settle();
        choose("C_oordinates…");
        write("82, 73");
        keys(KeyCode.ENTER);
        choose("Select _all");
        dragTo("A", new Point(31, 19));
        assertThat(instance().geometry().positions())
                .containsExactly(new Point(60, 35), new Point(30, 20), new Point(92, 58));
        chord(SHORTCUT, Z);
        assertThat(instance().position(2)).isEqualTo(new Point(82, 73));

        choose("Snap to a _grid");
        assertThat(countOnMap(0, Palette.LIGHT.grid())).isLessThan(without + 1_000);
        dragTo("A", new Point(32, 22));
        assertThat(instance().position(1).distanceTo(new Point(32, 22))).isLessThan(1);
    }

    @Test
    void theGridStaysOutOfAnExport() throws IOException {
        List<String> exported = new ArrayList<>();
        for (String name : List.of("without.svg", "with.svg")) {
            chosen.add(folder.resolve(name));
            export(Export.PICTURE_SVG);
            exported.add(Files.readString(folder.resolve(name)));
            choose("Snap to a _grid");
            assertThat(models.workspace().appearance().snapping().get()).isEqualTo(exported.size() == 1);
        }
        assertThat(exported.get(1)).isEqualTo(exported.get(0));
    }

    @Test
    void typesTheCoordinatesOfANodeAndKeepsItInView() {
        rightClickOn(at("B"));
        click("Coordinates of B…");
        assertThat(onUi(() -> lookup("#field").queryTextInputControl().getText()))
                .isEqualTo("38, 57");
        write("400");
        keys(KeyCode.ENTER);
        assertThat(text("#refusal")).isEqualTo("Not possible: a position is two numbers, such as 30, 42.5.");
        interact(() -> models.workspace().viewing().zoom(1.2));
        write(", 60");
        keys(KeyCode.ENTER);
        assertThat(instance().position(node("B"))).isEqualTo(new Point(400, 60));
        assertThat(part(0).viewport().visible().contains(new Point(400, 60))).isTrue();
    }

    @Test
    void aMatrixGetsNeitherAGridNorABoxForCoordinates() {
        open(Path.of("instances/paint-shop.sop"));
        interact(() ->
                models.workspace().viewing().shows(Detail.APPROXIMATE_MAPS).set(true));
        int[] without = pixels();
        choose("Snap to a _grid");
        assertThat(pixels()).isEqualTo(without);
        keys(N);
        click("_Edit", "C_oordinates…");
        assertThat(message()).contains("come from a matrix");
        assertThat(lookup("#field").tryQuery()).isEmpty();
    }

    @Test
    void makesARandomCloudByShapeSizeAndSeed() {
        choose("_Random cloud…");
        click("#cloud-shape", "clustered");
        doubleClickOn("#cloud-size .text-field").write("25");
        click("#cloud-seed .increment-arrow-button", "#create-cloud");
        assertThat(instance()).isEqualTo(Layout.CENTRAL_CHILDREN.apply(Cloud.CLUSTERED.generate(25, 2), 1));
    }

    @Test
    void renamesANodeAndNamesANewOneLikeItsNeighbours() {
        click("#layout", "Central children");
        rightClickOn(at("B"));
        click("Rename B…");
        write("A");
        keys(KeyCode.ENTER);
        assertThat(text("#refusal")).isEqualTo("Not possible: another node is called A already.");
        write(" farm");
        keys(KeyCode.ENTER);
        assertThat(instance().label(1)).isEqualTo("A farm");
        assertThat(instance().size()).as("no letter was taken for a command").isEqualTo(13);
        assertThat(models.document().revision().layout()).isEqualTo(Layout.CENTRAL_CHILDREN);
        doubleClickOn(at("N").add(-50, 0));
        click("Replace");
        assertThat(instance().label(13)).isEqualTo("B");
    }
}
