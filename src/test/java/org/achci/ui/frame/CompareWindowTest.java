package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.BACK_SPACE;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import javafx.scene.input.KeyCode;
import org.achci.figure.paint.Palette;
import org.achci.format.Numbers;
import org.achci.solve.Achci;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
    private void visit(int node) {
        clickOn(at("#right-canvas", instance().position(node)));
    }

    @Test
    void clicksOutATourWhichMayBreakNoConstraint() {
        click("#tab-compare", "#own-tour");
        visit(node("B"));
        assertThat(message()).isEqualTo("Not possible: A must come before B.");
        visit(node("A"));
        keys(BACK_SPACE);
        Optimum.solve(instance(), Progress.NONE).tour().nodes().skip(1).forEach(this::visit);
        settle();
        assertThat(text("#right-remark")).isEqualTo("optimal");
        assertThat(text("#verdict")).startsWith("Your tour is 2.2% shorter than ACHCI, and 15.5% shorter than NN.");
    }

    @Test
    void aPathOfYourOwnGoesOnToItsEndByItself() {
        open(Path.of("instances/paint-shop.sop"));
        keys(KeyCode.T);
        Result nn = solution().nn();
        nn.tour().slice(0, nn.tour().size() - 1).nodes().forEach(this::visit);
        settle();
        assertThat(text("#right-cost")).isEqualTo(Numbers.grouped(nn.cost()));
    }

    @Test
    void eitherSideShowsAnyMethodAndBothGrowStepByStep() {
        keys(DIGIT2);
        click("#left-choice", "Optimum");
        click("#right-choice", "ACHCI: Detour (ours)");
        assertThat(text("#left-cost")).isEqualTo("584");
        assertThat(text("#right-cost"))
                .isEqualTo(
                        Numbers.grouped(Achci.solve(instance(), new Method(Rule.DETOUR, HullOf.PARENTS), Progress.NONE)
                                .result()
                                .cost()));
        long whole = count("#left-canvas", Palette.LIGHT.ink());
        keys(HOME, RIGHT);
        assertThat(count("#left-canvas", Palette.LIGHT.ink())).isLessThan(whole / 2);
    }

    @Test
    void theMarkInTheHistogramFollowsADrag() {
        keys(DIGIT2);
        double before = solution().costRatio();
        drag(at("#right-canvas", instance().position(node("M")))).dropBy(-350, 180);
        settle();
        Collection<?> markers = chart("#histogram").getChart().getXYPlot().getDomainMarkers(Layer.FOREGROUND);
        assertThat(markers.stream().map(marker -> ((ValueMarker) marker).getValue()))
                .contains(solution().costRatio())
                .doesNotContain(before);
    }

    @Test
    void improvesLiveUntilItIsStopped() {
        open(Path.of("instances/circuit-board-400.tsp"));
        click("#tab-compare");
        double best = solution().bestOfAll(Progress.NONE).cost();
        clickOn("#improve");
        await(() -> lookup("#right-cost").queryLabeled().getText().matches("[\\d,]+")
                && Double.parseDouble(
                                lookup("#right-cost").queryLabeled().getText().replace(",", ""))
                        < best);
        assertThat(text("#improve")).isEqualTo("Stop");
        click("#improve");
        assertThat(text("#improve")).isEqualTo("Improve");
        assertThat(text("#verdict")).matches("The improved tour is .* shorter than ACHCI.*");
        assertThat(chart("#run-chart").getChart().getTitle().getText()).isEqualTo("Local search (ours)");
    }
}
