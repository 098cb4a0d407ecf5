package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.achci.figure.paint.Detail;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Tour;
import org.achci.scene.Side;
import org.junit.jupiter.api.Test;

class MethodsWindowTest extends WindowFixture {
    @Test
    void nnPlaysIsPredictedAndIsTidiedUp() {
        click("#method", "Nearest neighbour (NN)");
        Tour nn = solution().yardstick().result().tour();
        keys(KeyCode.P);
        clickOn(at(instance().label(nn.node(1))));
        settle();
        assertThat(text("#answer")).startsWith("Right.");
        assertThat(text("#title")).isEqualTo("Go to " + instance().label(nn.node(1)));
        click("#next-question");
        clickOn(at("M"));
        settle();
        assertThat(text("#answer")).isEqualTo("Not quite. M waits for N.");
        keys(KeyCode.P);
        choose("Tidy the tour _up (ours)");
        assertThat(text("#sentence")).startsWith("This tour costs 691.");
        keys(KeyCode.RIGHT);
        assertThat(rows("#candidates")).isNotEmpty();
        drag(at("B")).dropBy(20, 20);
        moveTo("#play");
        keys(KeyCode.END);
        assertThat(text("#title")).isEqualTo("No move pays");
        assertThat(text("#costs")).matches("Tidied NN \\d+, [\\d.]+% shorter than NN \\d+");
        double tidied = models.steps().run().orElseThrow().result().cost();
        interact(() -> models.workspace().viewing().shows(Detail.CHARTS).set(false));
        keys(KeyCode.DIGIT2);
        assertThat(models.compare().commentary().result(Side.LEFT).orElseThrow().cost())
                .isEqualTo(tidied);
        assertThat(text("#verdict")).startsWith("Tidied NN is");
        choose("Tidy the tour _up (ours)");
        keys(KeyCode.DIGIT1);
        assertThat(text("#title")).isEqualTo("Nearest neighbour");
    }

    @Test
    void aCapacityIsRefusedWithoutPairsAndOverloadsAchciWithThem() {
        open(Path.of("src/test/resources/two-parents.tsp"));
        click("_Edit", "Capacit_y…");
        write("1");
        keys(KeyCode.ENTER);
        assertThat(text("#refusal")).contains("pairs");
        assertThat(instance().cargo().limited()).isFalse();
        keys(KeyCode.ESCAPE);

        open(Path.of("instances/lesson-three-seats.tsp"));
        String parent = instance()
                .label(instance().precedence().arcs().findFirst().orElseThrow().parent());
        rightClickOn(at(parent));
        click("Load of this pair…");
        write("2");
        keys(KeyCode.ENTER);
        assertThat(instance().loading(node(parent))).isEqualTo(2);
        assertThat(text("#costs")).matches("ACHCI \\d+, overloaded · NN \\d+");
        interact(() -> models.workspace().viewing().shows(Detail.CHARTS).set(false));
        keys(KeyCode.DIGIT2);
        assertThat(text("#left-remark")).endsWith("but overloaded");
        assertThat(text("#verdict")).doesNotContain("shorter");
        choose("Tidy the tour _up (ours)");
        assertThat(text("#costs")).startsWith("Tidied pair insertion");
    }

    @Test
    void predictSaysThatTidyingHasNoQuestionsAndStaysAtItsStep() {
        choose("Tidy the tour _up (ours)");
        keys(KeyCode.RIGHT, KeyCode.P);
        assertThat(text("#answer")).startsWith("This run has no step to predict.");
        assertThat(models.steps().position()).isEqualTo(1);
    }

    @Test
    void aSopHasNeitherMapNorHistogramUntilTheyAreAskedFor() {
        open(Path.of("instances/paint-shop.sop"));
        keys(KeyCode.DIGIT2);
        assertThat(part(0).map().getHeight()).isLessThan(2);
        assertThat(lookup("#histogram").tryQuery()).isEmpty();
        click("_View", "Map and _histogram for one-way costs");
        assertThat(part(0).map().getHeight()).isGreaterThan(100);
        assertThat(lookup("#histogram").tryQuery()).isPresent();
    }

    @Test
    void theLongestNameIsNeverCutShortInPresentationMode() {
        TourMethod longest = Collections.max(
                Methods.ALL,
                Comparator.comparingInt(method -> method.name().title().length()));
        keys(KeyCode.F5);
        for (boolean tidied : List.of(false, true)) {
            interact(() -> {
                models.workspace().choice().set(longest.withTidying(tidied));
                models.document()
                        .move(Map.of(4, models.scene().instance().position(4).plus(9, -12)));
            });
            for (KeyCode tab : List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT3)) {
                keys(tab, KeyCode.END, KeyCode.LEFT);
                assertThat(clippedTexts()).as("%s, tidied: %s", tab, tidied).isEmpty();
            }
        }
    }
}
