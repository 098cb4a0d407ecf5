package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.format.text.Numbers;
import org.achci.problem.Point;
import org.achci.solve.Trace;
import org.junit.jupiter.api.Test;

/** The strip, the camera, and the two directions, as a user meets them. */
class PictureWindowTest extends WindowFixture {
    private static final Palette PALETTE = Palette.LIGHT;

    @Test
    void theStripComesWithTheOrderAndCanBeHidden() {
        keys(KeyCode.RIGHT);
        assertThat(part(0).strip()).as("a hull has no order").isEmpty();
        keys(KeyCode.C);
        assertThat(countOnStrip(PALETTE.band())).isGreaterThan(1_000);
        assertThat(onStrip(0, "K").getX()).isLessThan(onStrip(0, "N").getX());
        double height = part(0).map().getHeight();
        choose("Order stri_p");
        assertThat(part(0).strip()).isEmpty();
        assertThat(part(0).map().getHeight()).isGreaterThan(height + 50);
    }

    @Test
    void pointingAndSelectingOnTheStripLightTheMapAndTheOtherWayRound() {
        choose("_Bars");
        keys(KeyCode.C, KeyCode.C);
        int[] plain = pixels();
        moveTo(at("K"));
        int[] fromMap = pixels();
        moveTo(onStrip(0, "K"));
        assertThat(Arrays.equals(pixels(), fromMap)).isTrue();
        assertThat(Arrays.equals(plain, fromMap)).isFalse();
        moveTo(at("J"));
        assertThat(text("#title")).isEqualTo("What if J went in?");

        clickOn(onStrip(0, "D"));
        assertThat(part(0).picture().marks(Mark.Selected.class)).containsExactly(new Mark.Selected(node("D")));
    }

    @Test
    void theEdgeOfAPredictionCanBePickedOnTheStrip() {
        choose("_Bars");
        keys(KeyCode.P);
        assertThat(part(0).picture().marks())
                .as("no score, no amber and no label gives the answer away")
                .isEmpty();
        clickOn(at("L"));
        moveTo(onStripAfter("N"));
        assertThat(countOnMap(0, PALETTE.accent()))
                .as("the guess shows on the map")
                .isGreaterThan(300);
        clickOn(onStripAfter("N"));
        settle();
        assertThat(text("#answer")).startsWith("Right.");
        assertThat(text("#cost-so-far"))
                .isEqualTo("subtour costs "
                        + Numbers.grouped(instance().length(trace().ccw().walkAfter(2))));
    }

    private boolean newNodeInView() {
        HitMap.Part part = part(0);
        int node = part.picture().mainTriangle().orElseThrow().insertion().node();
        return part.viewport().shows(part.viewport().place(instance(), node), 20);
    }

    @Test
    void aCameraThatIsZoomedInFollowsTheStepUntilThatIsTurnedOff() {
        open(Path.of("instances/villages-150.tsp"));
        interact(() -> models.steps().player().seek(60));
        IntStream.range(0, 6).forEach(times -> chord(KeyCode.SHORTCUT, KeyCode.EQUALS));
        Set<Point> centres = new HashSet<>();
        for (KeyCode key : List.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.C, KeyCode.LEFT, KeyCode.RIGHT)) {
            keys(key);
            assertThat(newNodeInView()).isTrue();
            centres.add(part(0).viewport().centre());
        }
        assertThat(centres).hasSizeGreaterThan(1);

        clickInSubmenu("_View", "_Zoom and turn", "Follo_w the step when zoomed in");
        Point fixed = part(0).viewport().centre();
        for (int steps = 0; newNodeInView(); steps++) {
            assertThat(steps).isLessThan(30);
            keys(KeyCode.LEFT);
        }
        assertThat(part(0).viewport().centre()).isEqualTo(fixed);
    }

    @Test
    void theLastStepShowsBothDirectionsAndCompareOffersEach() {
        keys(KeyCode.END);
        Trace trace = trace();
        assertThat(part(0).picture().walk())
                .isEqualTo(instance().walk(trace.ccw().tour()));
        assertThat(part(1).picture().walk())
                .isEqualTo(instance().walk(trace.cw().tour()));
        assertThat(models.steps().presenter().slide().panels())
                .extracting(panel -> panel.title() + " " + panel.winner())
                .containsExactly("Counter-clockwise: 597 true", "Clockwise: 720 false");
        Point before = instance().position(node("G"));
        drag(at(1, before)).dropBy(0, 40);
        assertThat(instance().position(node("G")).y()).isLessThan(before.y());
        assertThat(instance().position(node("G")).x()).isCloseTo(before.x(), within(1.0));
        chord(KeyCode.SHORTCUT, KeyCode.Z);
        keys(KeyCode.DIGIT2);
        clickInSubmenu("#left-choice", "More", "ACHCI counter-clockwise");
        clickInSubmenu("#right-choice", "More", "ACHCI clockwise");
        assertThat(List.of(text("#left-cost"), text("#right-cost"))).containsExactly("597", "720");
    }

    @Test
    void manyConstraintsAreDrawnAtTheStartAndThenOnlyIfAskedFor() {
        open(Path.of("instances/villages-150.tsp"));
        long atTheStart = countOnMap(0, PALETTE.paper());
        clickInSubmenu("_View", "Co_nstraints", "_None");
        assertThat(countOnMap(0, PALETTE.paper())).isGreaterThan(atTheStart + 10_000);
        clickInSubmenu("_View", "Co_nstraints", "_Automatic");
        keys(KeyCode.RIGHT);
        long automatic = countOnMap(0, PALETTE.paper());
        clickInSubmenu("_View", "Co_nstraints", "A_ll");
        moveTo("#play");
        assertThat(countOnMap(0, PALETTE.paper())).isLessThan(automatic - 10_000);
    }

    @Test
    void aTurnedMapIsDraggedAndNudgedAsItIsSeen() {
        Point2D across = at("M").subtract(at("A"));
        choose("Ro_tate");
        assertThat(at("M").subtract(at("A")).angle(across.getY(), -across.getX()))
                .isLessThan(0.1);
        Point2D before = at("J");
        drag(before).dropBy(40, 0);
        chord(KeyCode.SHIFT, KeyCode.UP);
        assertThat(at("J").distance(before.add(40, -10))).isLessThan(3);
    }

    @Test
    void aDraggedNodeCannotBeLostOffTheCanvas() {
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        drag(at("J")).dropBy(700, 400);
        for (KeyCode key : List.of(KeyCode.RIGHT, KeyCode.DIGIT2)) {
            keys(key);
            Viewport viewport = part(0).viewport();
            assertThat(viewport.shows(viewport.place(instance(), node("J")), 4)).isTrue();
        }
    }
}
