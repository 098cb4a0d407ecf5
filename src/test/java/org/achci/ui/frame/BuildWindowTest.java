package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.R;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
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
        chord(SHORTCUT, N);
        for (Point point : List.of(new Point(200, 200), new Point(800, 200), new Point(800, 800))) {
            doubleClickOn(at(0, point));
            settle();
        }
        link("2", "3");
        link("3", "4");
        assertThat(instance().precedence().arcs()).containsExactly(new Arc(1, 2), new Arc(2, 3));

        link("4", "2");
        assertThat(message()).contains("cycle: 2 before 3 before 4 before 2");
        assertThat(count(Palette.LIGHT.alarm())).isPositive();
        link("3", "4");
        assertThat(instance().precedence().arcs()).containsExactly(new Arc(1, 2));

        rightClickOn(at("4"));
        click("Make 4 the depot");
        assertThat(instance().depot()).isEqualTo(3);
        clickOn(at("1"));
        keys(DELETE);
        assertThat(instance().labels()).containsExactly("2", "3", "4");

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
    void makesARandomCloudByShapeSizeAndSeed() {
        chord(SHORTCUT, R);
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
        assertThat(instance().label(13)).isEqualTo("O");
    }
}
