package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.achci.figure.scene.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Tour;
import org.achci.solve.Heuristic;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;

class MethodsWindowTest extends WindowFixture {
    @Test
    void nnPlaysIsPredictedAndIsTidiedUp() {
        click("#method", "Nearest neighbour");
        Tour nn = solution().nn().tour();
        keys(KeyCode.P);
        clickOn(at(instance().label(nn.node(1))));
        settle();
        assertThat(text("#answer")).startsWith("Right.");
        assertThat(text("#title")).isEqualTo("Go to " + instance().label(nn.node(1)));
        click("#next-question");
        clickOn(at("M"));
        settle();
        assertThat(text("#answer")).isEqualTo("Not quite. M waits for N.");
        keys(KeyCode.P, KeyCode.U);
        assertThat(text("#sentence")).startsWith("This tour costs 691.");
        keys(KeyCode.RIGHT);
        assertThat(this.<Walkthrough.Rival>rows("#rivals")).isNotEmpty();
        drag(at("B")).dropBy(20, 20);
        keys(KeyCode.END);
        assertThat(text("#title")).isEqualTo("No move pays");
        assertThat(text("#costs")).matches("Tidied \\d+, [\\d.]+% shorter than NN · ACHCI .*");
        double tidied = models.steps().run().orElseThrow().result().cost();
        keys(KeyCode.DIGIT2);
        assertThat(models.compare().left().result().orElseThrow().cost()).isEqualTo(tidied);
        assertThat(text("#verdict")).startsWith("The tidied tour is");
        keys(KeyCode.U, KeyCode.DIGIT1);
        assertThat(text("#title")).isEqualTo("Nearest neighbour");
    }

    @Test
    void aCapacityIsRefusedWithoutPairsAndOverloadsAchciWithThem() {
        open(Path.of("instances/lesson-two-parents.tsp"));
        click("_Edit", "Capacit_y…");
        write("1");
        keys(KeyCode.ENTER);
        assertThat(text("#refusal")).contains("pairs");
        click("#pair-up");
        assertThat(instance().cargo().capacity()).isEqualTo(1);

        onUi(() -> {
            models.document().treatAsScratch();
            return true;
        });
        open(Path.of("instances/lesson-three-seats.tsp"));
        String parent = instance()
                .label(instance().precedence().arcs().findFirst().orElseThrow().parent());
        rightClickOn(at(parent));
        click("Load of this pair…");
        write("2");
        keys(KeyCode.ENTER);
        assertThat(instance().loading(node(parent))).isEqualTo(2);
        assertThat(text("#costs")).endsWith("ACHCI is overloaded");
        interact(() -> models.document().heuristic().set(Heuristic.PAIRS));
        await(() -> text("#costs")
                .startsWith("Pair insertion "
                        + Numbers.grouped(PairInsertion.solve(instance(), Progress.NONE)
                                .result()
                                .cost())));
        interact(() -> models.document().heuristic().set(Heuristic.ACHCI));
        keys(KeyCode.DIGIT2);
        assertThat(text("#left-remark")).endsWith("but overloaded");
        assertThat(text("#verdict")).doesNotContain("shorter");
        keys(KeyCode.U);
        assertThat(models.document().tidying().get())
                .contains(
                        PairInsertion.solve(instance(), Progress.NONE).result().tour());
    }

    @Test
    void predictSaysThatItHasNoQuestionsOnPairInsertionAndStaysAtItsStep() {
        click("#method", "Pair insertion (ours)");
        keys(KeyCode.RIGHT, KeyCode.P);
        assertThat(text("#answer")).isEqualTo("Predict works with ACHCI and with nearest neighbour.");
        assertThat(models.steps().position()).isEqualTo(1);
    }
}
