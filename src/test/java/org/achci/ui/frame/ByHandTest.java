package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.paint.SnapGrid;
import org.achci.format.Inputs;
import org.achci.method.Methods;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.ui.canvas.Editor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The aids for an instance that is to be worked by hand: letters, typed coordinates and the grid. */
class ByHandTest extends ModelFixture {
    private Editor editor() {
        return workspace.editor();
    }

    private Point position(String label) {
        return document.instance().position(node(label));
    }

    private void snapToFives() {
        SnapGrid.Axis fives = new SnapGrid.Axis(BigDecimal.valueOf(5));
        editor().snapTo(Optional.of(new SnapGrid(fives, fives)));
    }

    @BeforeEach
    void drawFourNodes() {
        open(NewInstances.blank().instance());
        List.of(new Point(10, 10), new Point(92, 21), new Point(80, 90), new Point(20, 70))
                .forEach(editor()::add);
        settle();
    }

    @Test
    void newNodesTakeTheFirstFreeLetter() {
        assertThat(document.instance().labels()).containsExactly("Home", "A", "B", "C", "D");
        editor().select(node("B"), false);
        editor().delete();
        IntStream.range(0, 25).forEach(x -> editor().add(new Point(x, 0)));
        assertThat(document.instance().labels())
                .startsWith("Home", "A", "C", "D", "B", "E")
                .endsWith("Z", "AA", "AB");
    }

    @Test
    void lettersGoOnBesideTheFormerDepot() {
        editor().select(node("A"), false);
        editor().makeDepot(editor().target("Select one.").orElseThrow());
        editor().add(new Point(51, 51));
        assertThat(document.instance().labels()).endsWith("E");
    }

    @Test
    void theLettersAndTheGridsSwitchSurviveSavingAndARestart() {
        workspace.appearance().snapping().set(true);
        models.lessons().save(true);
        settle();
        Instance drawn = document.instance();
        assertThat(Inputs.instance(written).instance()).isEqualTo(drawn);
        models.quit();
        makeModels();
        models.start(Optional.empty(), models.lastScene()::reopen, () -> models);
        settle();
        assertThat(document.instance()).isEqualTo(drawn);
        assertThat(workspace.appearance().snapping().get()).isTrue();
        editor().add(new Point(40, 40));
        assertThat(document.instance().labels()).containsExactly("Home", "A", "B", "C", "D", "E");
    }

    @ParameterizedTest
    @ValueSource(strings = {"31, -4.5", "31 -4.5", "31,-4.5", "(31; −4.5)", "3.1e1 , -4.50"})
    void aTypedPositionIsOneUndoStepAndIgnoresTheGrid(String typed) {
        snapToFives();
        Instance before = document.instance();
        editor().moveTo(node("A"), typed);
        assertThat(position("A")).isEqualTo(new Point(31, -4.5));
        document.undo();
        assertThat(document.instance()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|two numbers",
                "7|two numbers",
                "1 2 3|two numbers",
                "1,5 2,5|a point, not a comma",
                "7x, 3|the x coordinate \"7x\" is not a number",
                "3, NaN|the y coordinate \"NaN\" is not a number",
                "1e16, 3|past the limit"
            })
    void aBadPositionIsRefusedWithItsCause(String typed, String cause) {
        assertThatThrownBy(() -> editor().moveTo(1, typed)).hasMessageContaining(cause);
        assertThat(position("A")).isEqualTo(new Point(10, 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GEO", "GREAT_CIRCLE"})
    void onTheGlobeTheLatitudeComesFirstAndMustExist(Metric metric) {
        open(Instance.cloud("places", Coordinates.of(metric, List.of(new Point(10, 50), new Point(11 + 1 / 3.0, 51)))));
        Instance before = document.instance();
        editor().select(1, false);
        assertThat(editor().positionText()).isEqualTo("2 at (51, 11.3333333)");
        editor().moveTo(1, "51, 11.3333333");
        assertThat(document.instance()).isEqualTo(before);
        assertThatThrownBy(() -> editor().moveTo(1, "91, 10")).hasMessage("the latitude 91 is not between −90 and 90");
        assertThatThrownBy(() -> editor().moveTo(1, "50, -400")).hasMessageContaining("the longitude -400");
        editor().moveTo(1, "-33.9, 151.2");
        assertThat(editor().positionText()).isEqualTo("2 at (-33.9, 151.2)");
    }

    @Test
    void aMatrixHasNoCoordinatesToReadOrType() {
        open("paint-shop.sop");
        editor().select(1, false);
        assertThat(editor().positionText()).isEmpty();
        assertThatThrownBy(() -> editor().moveTo(1, "1, 2")).hasMessageContaining("come from a matrix");
    }

    @Test
    void theCoordinatesToldAreThoseOfTheNodePointedAtOrElseTheOneSelected() {
        assertThat(editor().positionText()).isEqualTo("D at (20, 70)");
        editor().select(node("A"), true);
        assertThat(editor().positionText()).isEmpty();
        editor().pointedAt().set(node("B"));
        assertThat(editor().positionText()).isEqualTo("B at (92, 21)");
    }

    @Test
    void aNudgeTakesTheFirstNodeToTheNextCrossingAndTheOthersAlong() {
        snapToFives();
        editor().selection().set(List.of(node("B"), node("C")));
        editor().nudge(new Point(0.1, 0)::plusExactly);
        assertThat(List.of(position("B"), position("C"))).containsExactly(new Point(95, 20), new Point(83, 89));
    }

    @Test
    void noNodeIsAddedOnACrossingThatIsTaken() {
        snapToFives();
        editor().add(new Point(10, 10));
        assertThat(message()).isEqualTo("Not possible: A is at that point of the grid already.");
        assertThat(document.instance().size()).isEqualTo(5);
    }

    @Test
    void everyMethodFollowsATypedPositionUnderACapacity() {
        editor().toggle(new Arc(node("A"), node("C")));
        document.apply(document.revision().withCapacity(1));
        Methods.MAIN.forEach(method -> {
            select(method);
            editor().moveTo(node("C"), "60, " + (position("C").y() + 5));
            settle();
            Instance solved = workspace.shown().contest().orElseThrow().instance();
            assertThat(solved.position(node("C"))).isEqualTo(position("C"));
            assertThat(solved.cargo().capacity()).isEqualTo(1);
        });
        assertThat(position("C")).isEqualTo(new Point(60, 105));
    }
}
