package org.achci.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.junit.jupiter.api.Test;

/** Tour lengths on which independent implementations agree. */
class ExpectedToursIT {
    private final Map<String, Instance> read = new HashMap<>();

    @Test
    void matchesEveryVariantOnThePapersInstances() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.resource("expected/tours.tsv"));
        assertThat(rows).hasSize(1080);
        for (List<Map<String, String>> variants : byInstanceAndLayout(rows)) {
            Instance instance = laidOut(variants.get(0));
            double nn = NearestNeighbour.solve(instance, Progress.NONE).cost();
            for (Map<String, String> row : variants) {
                checkBothDirections(instance, row);
                assertThat(instance.label(instance.depot())).as("%s", row).isEqualTo(row.get("depot"));
                assertThat(nn).as("%s", row).isEqualTo(Double.parseDouble(row.get("nn")));
            }
        }
    }

    @Test
    void matchesOnLargeInstancesInASmallHeap() {
        List<Map<String, String>> rows = Fixtures.table(Fixtures.resource("expected/large.tsv"));
        assertThat(rows).hasSize(12);
        for (List<Map<String, String>> variants : byInstanceAndLayout(rows)) {
            Instance instance = laidOut(variants.get(0));
            variants.forEach(row -> checkBothDirections(instance, row));
        }
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    }

    private static Collection<List<Map<String, String>>> byInstanceAndLayout(List<Map<String, String>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> List.of(row.get("instance"), row.get("layout"))))
                .values();
    }

    private Instance laidOut(Map<String, String> row) {
        Instance points = read.computeIfAbsent(
                row.get("instance"),
                name -> Inputs.instance(Fixtures.data("tsplib/" + name + ".tsp"))
                        .instance());
        return Fixtures.named(Layout.class, row.get("layout")).apply(points, 1);
    }

    private static void checkBothDirections(Instance instance, Map<String, String> row) {
        Trace trace = Achci.solve(
                instance,
                new Variant(
                        Fixtures.named(Rule.class, row.get("rule")),
                        Fixtures.named(HullOf.class, row.getOrDefault("hull", "parents"))),
                Progress.NONE);
        for (Direction direction : Direction.values()) {
            assertThat(trace.run(direction).cost())
                    .as("%s", row)
                    .isEqualTo(Double.parseDouble(row.get(direction.id())));
        }
    }

    @Test
    void matchesOnPla85900() {
        Map<String, String> row = Map.of(
                "instance",
                "pla85900",
                "layout",
                "central-children",
                "rule",
                "ratio",
                "ccw",
                "198240647",
                "cw",
                "220191260");
        checkBothDirections(laidOut(row), row);
    }
}
