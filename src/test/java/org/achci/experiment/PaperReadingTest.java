package org.achci.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.achci.Fixtures;
import org.achci.format.Setup;
import org.achci.method.Methods;
import org.achci.problem.Arc;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;
import org.achci.solve.TableReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaperReadingTest {
    private static final List<Map<String, String>> EXPECTED = Fixtures.table(Fixtures.resource("expected/table1.tsv"));

    private static Suite papers;

    /** The suite is read when a test first needs it, so that only those tests are skipped without the public files. */
    private static Suite papers() {
        if (papers == null) {
            papers = Suite.load(Fixtures.data("tsplib"), true, Setup.UNROUNDED, Progress.NONE);
        }
        return papers;
    }

    private static InstanceResult row(Results results, String name) {
        return results.rows().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertAsExpected(Results results) {
        assertThat(EXPECTED)
                .filteredOn(each -> each.get("reading")
                        .equals(results.experiment().reading().toString()))
                .hasSize(180)
                .allSatisfy(expected -> {
                    LayoutResult.Trial trial = row(results, expected.get("instance"))
                            .cell(Fixtures.named(Layout.class, expected.get("layout")))
                            .first();
                    assertThat(trial.nn()).isCloseTo(Double.parseDouble(expected.get("nn")), within(0.00051));
                    assertThat(trial.achci()).isCloseTo(Double.parseDouble(expected.get("achci")), within(0.00051));
                    assertThat(trial.broken()).hasToString(expected.get("broken"));
                });
    }

    @ParameterizedTest
    @EnumSource
    void aFreshRunGivesTheIndependentImplementationsCostsAndTheRecordedOnes(PaperReading reading) {
        Results fresh = new Experiment(papers(), Methods.ACHCI, reading, 1, 1).untimed(Progress.NONE);
        assertAsExpected(fresh);
        for (Layout layout : Layout.OF_THE_PAPER) {
            assertThat(RecordedResults.of(reading).ratios(layout)).isEqualTo(fresh.ratios(layout));
        }
    }

    @Test
    void eachTableTourHasTheExpectedStart() {
        assertThat(EXPECTED)
                .filteredOn(each -> each.get("reading").equals("table"))
                .allSatisfy(expected -> {
                    Instance points = papers().entries().stream()
                            .filter(entry -> entry.name().equals(expected.get("instance")))
                            .findFirst()
                            .orElseThrow()
                            .instance();
                    Instance instance =
                            PaperReading.TABLE.layOut(points, Fixtures.named(Layout.class, expected.get("layout")), 1);
                    assertThat(instance.label(TableReading.tour(instance, Progress.NONE)
                                    .tour()
                                    .node(0)))
                            .isEqualTo(expected.get("start"));
                });
    }

    @ParameterizedTest
    @CsvSource({"TEXT,0", "EDGES,2", "PAIRS,0", "TABLE,78"})
    void theRecordedResultsNeedNoPublicFile(PaperReading reading, int equal) {
        Results recorded = RecordedResults.of(reading);
        assertAsExpected(recorded);
        assertThat(recorded.agreement()).startsWith(equal + " of 120 ");
        assertThat(recorded.variant()).endsWith("Recorded");
        assertThat(recorded.caveat().contains("180 of these 180 tours break")).isEqualTo(reading == PaperReading.TABLE);
    }

    /** The nodes are ever further from the centroid, in the order of their numbers. */
    @Test
    void pairsGoFromTheInsideOutwardsAndASpareParentSharesTheLastChild() {
        Instance points = Fixtures.points(0, 0, 10, 0, -20, 0, -31, 0, 0, 50, 41, -50);
        assertThat(PaperReading.PAIRS
                        .layOut(points, Layout.CENTRAL_CHILDREN, 1)
                        .precedence()
                        .arcs())
                .containsExactlyInAnyOrder(new Arc(3, 1), new Arc(4, 2), new Arc(5, 2));
        assertThat(PaperReading.PAIRS
                        .layOut(points, Layout.CENTRAL_PARENTS, 1)
                        .precedence()
                        .arcs())
                .containsExactlyInAnyOrder(new Arc(1, 4), new Arc(2, 5), new Arc(3, 5));
    }

    @Test
    void aReadingSkipsALargeInstanceAndTakesNoOtherMethod() {
        Suite suite = new Suite(
                "two",
                List.of(
                        new Suite.Entry("small", Cloud.UNIFORM.generate(9, 1)),
                        new Suite.Entry("large", Cloud.UNIFORM.generate(TableReading.MOST_NODES + 1, 1))),
                List.of());
        Suite left = new Experiment(suite, Methods.ACHCI, PaperReading.TABLE, 1, 1).suite();
        assertThat(left.entries()).extracting(Suite.Entry::name).containsExactly("small");
        assertThat(left.problems()).singleElement().asString().contains("large: skipped", "20,000");
        assertThatThrownBy(() -> new Experiment(suite, Methods.PAIRS, PaperReading.EDGES, 1, 1))
                .hasMessageContaining("no other method");
    }
}
