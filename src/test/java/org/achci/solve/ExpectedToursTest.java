package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.junit.jupiter.api.Test;

/** Tour lengths on which independent implementations agree. */
class ExpectedToursTest {
    private final Map<String, Instance> read = new HashMap<>();

    @Test
    void matchesEveryVariantOnThePapersInstances() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.resource("expected/tours.tsv"));
        assertThat(rows).hasSize(1080);
        for (Map<String, String> row : rows) {
            Instance instance = checkBothDirections(row);
            assertThat(instance.label(instance.depot())).as("%s", row).isEqualTo(row.get("depot"));
            assertThat(NearestNeighbour.solve(instance, Progress.NONE).cost())
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get("nn")));
        }
    }

    @Test
    void matchesOnLargeInstancesInASmallHeap() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.resource("expected/large.tsv"));
        assertThat(rows).hasSize(12);
        rows.forEach(this::checkBothDirections);
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    }

    private Instance checkBothDirections(Map<String, String> row) {
        Instance points = read.computeIfAbsent(
                row.get("instance"),
                name -> Inputs.instance(Fixtures.data("tsplib/" + name + ".tsp"))
                        .instance());
        Instance instance = Fixtures.named(Layout.class, row.get("layout")).apply(points, 1);
        Trace trace = Achci.solve(
                instance,
                new Method(
                        Fixtures.named(Rule.class, row.get("rule")),
                        Fixtures.named(HullOf.class, row.getOrDefault("hull", "parents"))),
                Progress.NONE);
        for (Direction direction : Direction.values()) {
            assertThat(trace.run(direction).cost())
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get(direction.id())));
        }
        return instance;
    }

    @Test
    void matchesOnPla85900() {
        checkBothDirections(Map.of(
                "instance",
                "pla85900",
                "layout",
                "central-children",
                "rule",
                "ratio",
                "ccw",
                "198240647",
                "cw",
                "220191260"));
    }
}
