package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DIGIT1;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.Z;
import static javafx.scene.input.MouseButton.PRIMARY;
import static javafx.scene.input.MouseButton.SECONDARY;
import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;

/** What the keys and the other button do while a button is held on the canvas. */
class InterruptedDragTest extends WindowFixture {
    private Point2D background() {
        return canvas().localToScreen(15, 15);
    }

    private void holdAndMove(String label) {
        moveTo(at(label)).press(PRIMARY).moveBy(30, 0);
        settle();
    }

    @Test
    void anotherTabEndsTheDrag() {
        Instance before = instance();
        holdAndMove("C");
        keys(DIGIT2);
        release(PRIMARY);
        keys(DIGIT1);
        Instance moved = instance();
        drag(background()).dropBy(40, 40);
        settle();
        assertThat(instance()).isEqualTo(moved).isNotEqualTo(before);
        dragTo("D", before.position(node("C")));
        chord(SHORTCUT, Z);
        assertThat(instance()).isEqualTo(moved);
    }

    @Test
    void aSecondButtonDoesNothing() {
        Instance before = instance();
        holdAndMove("C");
        moveTo(canvas().localToScreen(2, 2));
        settle();
        press(SECONDARY).moveBy(20, 20).release(SECONDARY);
        Point2D target = at(0, before.position(node("C")).towards(before.position(node("D")), 0.5));
        moveTo(target).release(PRIMARY);
        settle();
        assertThat(at("C").distance(target)).isLessThan(3);
        chord(SHORTCUT, Z);
        assertThat(instance()).isEqualTo(before);
    }

    @Test
    void anEditByKeyEndsTheDragOrThePress() {
        drag(at("D")).dropBy(20, 0);
        settle();
        Instance before = instance();
        holdAndMove("C");
        chord(SHORTCUT, Z);
        moveBy(20, 20).release(PRIMARY);
        settle();
        assertThat(instance()).isEqualTo(before);

        moveTo(at(before.label(before.size() - 1))).press(PRIMARY);
        keys(DELETE);
        Instance smaller = instance();
        moveBy(30, 30).release(PRIMARY);
        settle();
        assertThat(instance()).isEqualTo(smaller);
        assertThat(smaller.size()).isEqualTo(before.size() - 1);
    }

    @Test
    void aDoubleClickAboveTheLegendAddsANodeInView() {
        choose("_Blank canvas");
        assertThat(part(0).map().getMaxX()).isLessThan(canvas().getWidth() - 60);
        doubleClickOn(canvas().localToScreen(canvas().getWidth() - 50, 60));
        settle();
        assertThat(instance().size()).isEqualTo(2);
        Point added = part(0).viewport().place(instance(), 1);
        assertThat(part(0).viewport().shows(added, 0)).isTrue();
    }
}
