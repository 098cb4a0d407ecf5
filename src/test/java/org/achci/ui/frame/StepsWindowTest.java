package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.DIGIT1;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.achci.figure.paint.Palette;
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Tab;
import org.achci.solve.HullOf;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

class StepsWindowTest extends WindowFixture {
    @Test
    void theCanvasTellsAScreenReaderTheStepAndTheNodePointedAt() {
        Supplier<String> said = () -> onUi(() -> lookup(".picture").query().getAccessibleText());
        assertThat(said.get()).startsWith("A map of 13 nodes. The depot is F.").contains("K before L");
        keys(RIGHT, RIGHT, RIGHT, C);
        assertThat(said.get())
                .startsWith("The subtour has 6 of the 13 nodes, and runs F, D, K, N, H, A, F."
                        + " The valid segment runs from K to F, over 4 edges. L goes in between N and H.");
        keys(KeyCode.N);
        assertThat(said.get()).startsWith("A: before B. The subtour has 6");
    }

    @Test
    void stepsBackAndScrubsAndAPositionLooksTheSameHoweverItWasReached() {
        assertThat(stage.getTitle()).isEqualTo("first-tour — ACHCI Visualizer");
        assertThat(text("#title")).isEqualTo("The problem");
        click("#forward");
        assertThat(text("#title")).isEqualTo("The hull");
        assertThat(lookup("#outline")
                        .queryParent()
                        .getChildrenUnmodifiable()
                        .get(0)
                        .getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("lit"));
        keys(RIGHT, RIGHT, C);
        assertThat(text("#sentence")).startsWith("L must follow K");
        int[] forwards = pixels();
        assertThat(count(Palette.LIGHT.band())).isGreaterThan(2_000);

        keys(RIGHT);
        assertThat(Arrays.equals(pixels(), forwards)).isFalse();
        click("#back");
        assertThat(Arrays.equals(pixels(), forwards)).isTrue();

        drag("#timeline .thumb").dropBy(1_000, 0);
        settle();
        assertThat(text("#title")).isEqualTo("The choice");
        assertThat(rows("#candidates")).hasSize(13);
        keys(HOME);
        assertThat(text("#title")).isEqualTo("The problem");
    }

    @Test
    void playingPastTheEndOpensCompareWithItsHistogram() {
        drag("#speed .thumb").dropBy(120, 0);
        keys(SPACE);
        await(() -> models.tab().get() == Tab.COMPARE);
        settle();
        assertThat(text("#verdict")).isEqualTo("ACHCI is 13.6% shorter than NN. The optimum is 584.");
        assertThat(chart("#histogram").getChart().getTitle().getText()).matches("ACHCI wins \\d+ of 60.*");
    }

    @Test
    void switchesLayoutSeedAndMethod() {
        Instance points = instance();
        click("#layout", "Random pairs");
        assertThat(instance()).isEqualTo(Layout.RANDOM.apply(points, 1));
        click("#seed .increment-arrow-button");
        assertThat(instance()).isEqualTo(Layout.RANDOM.apply(points, 2));
        clickInSubmenu("#method", "ACHCI's variants", "ACHCI: detour, children's hull (ours)");
        assertThat(contest().chosen().method().variant()).contains(new Variant(Rule.DETOUR, HullOf.CHILDREN));
        assertThat(lookup("Take the hull of the depot and the children").tryQuery())
                .isPresent();
        keys(C);
        assertThat(text("#sentence")).contains("must precede");
    }

    @Test
    void everythingFollowsADragWhichKeepsItsPlaceAndCanBeUndone() {
        keys(END);
        Instance before = instance();
        String costs = text("#costs");
        drag(at("G")).moveBy(-220, 120);
        settle();
        assertThat(text("#costs")).as("before the button is released").isNotEqualTo(costs);
        drop();
        settle();
        assertThat(contest().chosen().result()).isEqualTo(solution().chosen().result());
        assertThat(trace().hull().asSet().get(node("G"))).isTrue();
        assertThat(text("#title")).isEqualTo("The choice");
        Instance after = instance();
        chord(SHORTCUT, Z);
        assertThat(instance()).isEqualTo(before);
        assertThat(text("#costs")).isEqualTo(costs);
        chord(SHORTCUT, SHIFT, Z);
        assertThat(instance()).isEqualTo(after);
    }

    @Test
    void zoomsAtThePointerAndPans() {
        Point2D fixed = at("E");
        Point2D other = at("J");
        // The headless robot turns the wheel the other way, and a pixel at a time.
        moveTo(fixed).scroll(40, VerticalDirection.DOWN);
        assertThat(at("E").distance(fixed)).isLessThan(2);
        assertThat(at("J").distance(fixed)).isGreaterThan(other.distance(fixed) + 10);
        drag(fixed.add(-60, 0)).dropBy(40, 30);
        assertThat(at("E").distance(fixed.add(40, 30))).isLessThan(4);
        keys(F);
        assertThat(at("J")).isEqualTo(other);
    }

    @Test
    void pointingAtACandidateInTheTableOrOnTheCanvasShowsWhatItCouldDo() {
        choose("_All candidates");
        keys(C, C);
        assertThat(rows("#candidates")).hasSize(6);
        assertThat(count(Palette.LIGHT.alarm())).isZero();
        moveTo(lookup("#candidates").lookup("J").<Node>query());
        assertThat(count(Palette.LIGHT.alarm())).as("the forbidden edge of J").isPositive();
        assertThat(text("#title")).isEqualTo("What if J went in?");
        assertThat(text("#sentence")).startsWith("J must follow H").endsWith("before its parent H.");
        int[] fromTable = pixels();
        moveTo(at("J"));
        assertThat(Arrays.equals(pixels(), fromTable)).isTrue();
        moveTo("#play");
        settle();
        assertThat(text("#title")).doesNotContain("What if");
    }

    @Test
    void everyControlHasATooltipAndAWayByKeyboard() {
        for (KeyCode tab : List.of(DIGIT1, DIGIT2, DIGIT3, KeyCode.DIGIT4)) {
            type(tab);
            settle();
            Set<Control> controls = lookup((Node node) -> node instanceof Button
                            || node instanceof ComboBox
                            || node instanceof Slider
                            || node instanceof Spinner
                            || node instanceof CheckBox)
                    .queryAll();
            interact(() -> controls.forEach(control -> control.fireEvent(new MouseEvent(
                    MouseEvent.MOUSE_ENTERED,
                    0,
                    0,
                    0,
                    0,
                    MouseButton.NONE,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null))));
            assertThat(controls)
                    .isNotEmpty()
                    .allMatch(control -> (control.getTooltip() != null
                            && control.getAccessibleHelp() != null
                            && control.isFocusTraversable()));
        }
    }

    @Test
    void onASlowMachineTheSentenceAndTheTableWaitForTheirPicture() {
        keys(KeyCode.C, KeyCode.RIGHT);
        String title = text("#title");
        List<Object> table = rows("#candidates");
        work.holdNewWork();
        type(KeyCode.LEFT);
        assertThat(text("#title")).isEqualTo(title);
        assertThat(rows("#candidates")).isEqualTo(table);
        work.resume();
        settle();
        int drawn = part(0).picture().mainTriangle().orElseThrow().insertion().node();
        assertThat(text("#title"))
                .isEqualTo("Insert " + instance().label(drawn))
                .isNotEqualTo(title);
        assertThat(this.<Candidates.Row>rows("#candidates").get(0).node()).isEqualTo(drawn);
    }

    @Test
    void homeAndEndLeaveTheSpeedAloneAfterItsSliderWasDragged() {
        drag("#speed .thumb").dropBy(30, 0);
        double speed = onUi(() -> models.steps().player().stepsPerSecond().get());
        keys(KeyCode.END);
        assertThat(text("#title")).isEqualTo("The choice");
        keys(HOME);
        assertThat(onUi(() -> models.steps().player().stepsPerSecond().get())).isEqualTo(speed);
    }
}
