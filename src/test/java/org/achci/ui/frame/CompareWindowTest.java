package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.BACK_SPACE;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import javafx.scene.input.KeyCode;
import org.achci.figure.compose.HitMap;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.format.text.Numbers;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.HullOf;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
    private void visit(int node) {
        clickOn(at(1, instance().position(node)));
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
        click("#tab-compare", "#own-tour");
        Result nn = solution().yardstick().result();
        nn.tour().slice(0, nn.tour().size() - 1).nodes().forEach(this::visit);
        settle();
        assertThat(text("#right-cost")).isEqualTo(Numbers.grouped(nn.cost()));
    }

    @Test
    void eitherSideShowsAnyMethodAndBothGrowStepByStep() {
        keys(DIGIT2);
        click("#left-choice", "Optimum");
        clickInSubmenu("#right-choice", "ACHCI's variants", "ACHCI: detour (ours)");
        assertThat(text("#left-cost")).isEqualTo("584");
        assertThat(text("#right-cost"))
                .isEqualTo(
                        Numbers.grouped(Achci.solve(instance(), new Variant(Rule.DETOUR, HullOf.PARENTS), Progress.NONE)
                                .result()
                                .cost()));
        assertThat(part(0).picture().edges()).isEqualTo(13);
        keys(HOME, RIGHT);
        assertThat(part(0).picture().edges()).isEqualTo(1);
    }

    @Test
    void theMarkInTheHistogramFollowsADrag() {
        keys(DIGIT2);
        double before = solution().costRatio();
        drag(at(1, instance().position(node("M")))).dropBy(-350, 180);
        settle();
        Collection<?> markers = chart("#histogram").getChart().getXYPlot().getDomainMarkers(Layer.FOREGROUND);
        assertThat(markers.stream().map(marker -> ((ValueMarker) marker).getValue()))
                .contains(solution().costRatio())
                .doesNotContain(before);
    }

    @Test
    void theEdgesThatDifferStandOutAndEachTourHasItsStrip() {
        keys(DIGIT2);
        HitMap.Part achci = part(0);
        Tour walk = achci.picture().walk();
        assertThat(achci.picture().mark(Mark.Finished.class).orElseThrow().shared().stream()
                        .mapToObj(edge ->
                                instance().label(walk.node(edge)) + instance().label(walk.node(edge + 1))))
                .containsExactly("KN", "NL", "LM", "HJ", "AB");
        moveTo(onStrip(1, "K"));
        assertThat(part(0).picture().named()).extracting(Mark.Named::text).containsExactly("K: before L · 2nd stop");
    }

    @Test
    void theChartsAreResizedAndFoldedAway() {
        keys(DIGIT2);
        double usual = part(0).map().getWidth();
        drag(".split-pane-divider").dropBy(-200, 0);
        assertThat(part(0).map().getWidth()).isLessThan(usual - 80);
        click("#charts");
        assertThat(lookup("#histogram").tryQuery()).isEmpty();
        assertThat(part(0).map().getWidth()).isGreaterThan(usual + 100);
    }

    @Test
    void whyLeadsFromAForcedNodeAndFromABarToItsStep() {
        interact(() -> models.document().layOut(Layout.RANDOM, 1));
        choose("_Why it wins or loses");
        CostBreakdown why = contest().why(Progress.NONE).orElseThrow();
        assertThat(lookup("#why-sentence").query().getAccessibleText())
                .isEqualTo(why.explanation().text());
        CostBreakdown.Detour worst = why.largestFirst().get(0);
        clickOn(at(0, instance().position(worst.node())));
        settle();
        assertThat(text("#title")).isEqualTo("Insert " + instance().label(worst.node()));

        keys(DIGIT2);
        XYItemEntity bar = clickTallestBar("#detour-chart");
        assertThat(models.steps().position())
                .isEqualTo((int) bar.getDataset().getXValue(bar.getSeriesIndex(), bar.getItem()));
        click("#tab-compare", "#why");
        assertThat(part(0).picture().mark(Mark.Forced.class)).isEmpty();
    }

    @Test
    void presentationModeLeavesTheMapsAndTheSentences() {
        choose("_Why it wins or loses");
        keys(KeyCode.F5);
        assertThat(lookup("#histogram").tryQuery()).isEmpty();
        assertThat(lookup("#own-tour").query().isVisible()).isFalse();
        assertThat(lookup("#why-sentence").query().isVisible()).isTrue();
        assertThat(canvas().getHeight()).isGreaterThan(0.75 * stage.getScene().getHeight());
    }
}
