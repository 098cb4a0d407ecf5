package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.achci.Fixtures;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.format.Inputs;
import org.achci.format.text.Numbers;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.solve.Direction;
import org.achci.solve.HullOf;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

class CompareWhyTest extends ModelFixture {
    private Commentary commentary() {
        return models.compare().commentary();
    }

    private Optional<Mark.Forced> forced(int panel) {
        return models.compare()
                .presenter()
                .slide()
                .panels()
                .get(panel)
                .picture()
                .mark(Mark.Forced.class);
    }

    private CostBreakdown solved(TourMethod choice) {
        return choice.solveWithSteps(document.instance(), Progress.NONE)
                .why(Progress.NONE)
                .orElseThrow();
    }

    private void toggleWhy() {
        models.compare().whyCommand().action().run();
        settle();
    }

    private void explainCentralParents() {
        open(Layout.CENTRAL_PARENTS.apply(Cloud.UNIFORM.generate(41, 2), 1));
        compare();
        toggleWhy();
    }

    @Test
    void isOffAtFirstSightAndThenRemembered() {
        compare();
        assertThat(forced(0)).isEmpty();
        assertThat(commentary().why().text()).isEmpty();
        toggleWhy();
        assertThat(forced(0)).isPresent();
        assertThat(forced(1)).isEmpty();
        open("paint-shop.sop");
        compare();
        assertThat(commentary().why().text())
                .isEqualTo(solved(Methods.ACHCI).explanation().text());
        toggleWhy();
        assertThat(forced(0)).isEmpty();
    }

    @Test
    void theNodesThatTheSentenceNamesAreLabelledAndDescribed() {
        explainCentralParents();
        Picture picture = models.compare().presenter().slide().panels().get(0).picture();
        assertThat(commentary().why().named())
                .hasSize(2)
                .isSubsetOf(picture.named().stream().map(Mark.Named::node).toList());
        CostBreakdown.Detour worst = solved(Methods.ACHCI).largestFirst().get(0);
        assertThat(Description.of(picture))
                .contains(
                        "hull of the parents",
                        "largest first: " + Numbers.grouped(worst.forced()) + " at "
                                + document.instance().label(worst.node()));
    }

    @Test
    void followsADragAndAnUndo() {
        explainCentralParents();
        Sentence before = commentary().why();
        int worst = forced(0).orElseThrow().parts().get(0).node();
        document.drag(Map.of(
                worst, document.instance().position(document.instance().depot()).plus(1, 1)));
        settle();
        assertThat(commentary().why().text())
                .isEqualTo(solved(Methods.ACHCI).explanation().text())
                .isNotEqualTo(before.text());
        document.endDrag();
        document.undo();
        settle();
        assertThat(commentary().why()).isEqualTo(before);
    }

    @Test
    void aForcedNodeLeadsToItsStepInTheRunOfItsSide() {
        explainCentralParents();
        TourMethod variant = Methods.achci(new Variant(Rule.DETOUR, HullOf.PARENTS));
        models.compare().choose(Side.RIGHT, new Contender.OfMethod(variant));
        settle();
        assertThat(commentary().why().text()).startsWith("ACHCI: Constraints").contains(" ACHCI (detour): Constraints");
        assertThat(models.compare().linkAt(1, document.instance().depot())).isEmpty();
        Mark.Forced.Portion worst = forced(1).orElseThrow().parts().get(0);
        models.compare().linkAt(1, worst.node()).orElseThrow().run();
        settle();
        assertThat(models.scene().tab()).isEqualTo(Tab.STEPS);
        assertThat(models.scene().choice()).isEqualTo(variant);
        assertThat(step().title()).isEqualTo("Insert " + document.instance().label(worst.node()));
        assertThat(step().sentence().text()).contains("would add " + Numbers.grouped(worst.amount()) + " less");
    }

    @Test
    void eachDirectionHasItsOwn() {
        explainCentralParents();
        MethodRun run = Methods.ACHCI.solveWithSteps(document.instance(), Progress.NONE);
        for (Direction direction : Direction.values()) {
            models.compare().choose(Side.RIGHT, new Contender.OfMethod(Methods.ACHCI, Optional.of(direction)));
            settle();
            CostBreakdown why = run.run()
                    .why(run.construction(Optional.of(direction)), Progress.NONE)
                    .orElseThrow();
            assertThat(commentary().why().text()).endsWith(why.explanation().text());
        }
    }

    @Test
    void anOverloadedTourStillHasItsForcedDetours() {
        open("lesson-three-seats.tsp");
        compare();
        toggleWhy();
        assertThat(commentary().verdict()).contains("overloaded");
        assertThat(commentary().why().text())
                .endsWith(solved(Methods.ACHCI).explanation().text());
    }

    @Test
    void anotherMethodSaysThatItHasNone() {
        explainCentralParents();
        select(Methods.PAIRS);
        assertThat(forced(0)).isEmpty();
        assertThat(commentary().why().text()).startsWith("Pair insertion has no forced detours");
        select(Methods.NN);
        assertThat(forced(1)).isPresent();
    }

    @Test
    void aTourOfYourOwnIsNotGivenAway() {
        explainCentralParents();
        workspace.update(scene -> scene.withComparison(scene.comparison()
                .with(Side.RIGHT, scene.comparison().left())
                .with(Side.LEFT, Contender.Other.OWN)
                .withAlone(true)));
        settle();
        assertThat(models.compare().presenter().slide().panels()).hasSize(1);
        assertThat(commentary().why().text()).isEmpty();
    }

    @Test
    void anUneditedInstanceOfThePapersHasItsPublishedFigure() {
        open(Inputs.instance(Fixtures.data("tsplib/eil76.tsp")).instance());
        compare();
        assertThat(commentary().verdict())
                .isEqualTo("ACHCI is 1.0% shorter than NN. The paper has ACHCI 17.1% shorter.");
        document.move(Map.of(5, document.instance().position(5).plus(1, 0)));
        settle();
        assertThat(commentary().verdict()).doesNotContain("paper");
        document.undo();
        select(Methods.VARIANTS.get(0));
        assertThat(commentary().verdict()).doesNotContain("paper");
    }
}
