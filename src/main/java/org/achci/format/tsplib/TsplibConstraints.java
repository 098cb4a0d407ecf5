package org.achci.format.tsplib;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.format.text.ArcList;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Remarks;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/** Reads the depot, the arcs, the loads and an open path's end, in each of the ways that TSPLIB files state them. */
final class TsplibConstraints {
    static final String PRECEDENCE = "PRECEDENCE_SECTION";
    static final String PAIRS = "PICKUP_AND_DELIVERY_SECTION";

    private final TsplibFile file;
    private final Ids ids;
    private final Remarks remarks;
    private final ArcList arcs = new ArcList();
    private final Map<Integer, Double> loads = new HashMap<>();

    TsplibConstraints(TsplibFile file, Ids ids) {
        this.file = file;
        this.ids = ids;
        this.remarks = file.remarks();
    }

    Instance addTo(Instance cloud) {
        boolean ordering = file.word("TYPE").equals("SOP");
        boolean signedEnds = file.has(PRECEDENCE) && ids.has("+0") && ids.has("-0");
        OptionalInt named = depot();
        int depot = named.orElse(signedEnds ? ids.node("+0", "start") : 0);
        int implicitEnd = signedEnds ? ids.node("-0", "end") : ordering ? cloud.size() - 1 : Instance.NO_END;
        int end = file.key("PATH_END")
                .map(value -> value.blame(() -> ids.node(value.text(), "end")))
                .orElse(implicitEnd);

        file.records(
                PRECEDENCE,
                "parent child",
                (row, fields) ->
                        arcs.add(ids.node(fields.get(0), "parent"), ids.node(fields.get(1), "child"), row.number()));
        boolean paired = file.has(PAIRS) && TsplibTypes.pairsAreNodes(file.word("TYPE"));
        if (paired) {
            readPairs();
        } else if (file.has(PAIRS)) {

            // LKH has amounts in these columns for its vehicle routing problems. Under any other TYPE they may be
            // pairs.
            boolean amounts = file.word("TYPE").matches(".*VRP.*|[1M]-PDTSP");
            (amounts ? remarks.notes : remarks.doubts)
                    .add("Not used: " + PAIRS + ", which is taken to have amounts under this TYPE. For pairs, write"
                            + " TYPE: PDTSP.");
            remarks.unchecked.add("amounts to pick up and deliver");
        }
        boolean open = end != Instance.NO_END;
        Stream<Arc> all = Stream.concat(
                arcs.stream(),
                open && cloud.geometry() instanceof Matrix matrix ? matrix.constraints() : Stream.empty());
        boolean constrained = open || file.has(PRECEDENCE) || paired;
        Supplier<Instance> build = () -> new Instance(
                cloud.name(),
                cloud.labels(),
                cloud.geometry(),
                arcs.precedence(cloud.labels(), all),
                depot,
                end,
                named.isPresent() || open,
                constrained,
                new Cargo(loads, Cargo.NO_CAPACITY));
        Optional<TsplibFile.Section> source =
                file.section(PRECEDENCE).or(() -> file.section(PAIRS)).or(() -> file.section(MatrixSection.NAME));
        return source.map(section -> section.heading.blame(build)).orElseGet(build);
    }

    private OptionalInt depot() {
        Set<Integer> depots = new LinkedHashSet<>();
        file.rows(
                "DEPOT_SECTION",
                row -> row.fields().stream()
                        .filter(id -> !id.equals("-1"))
                        .forEach(id -> depots.add(ids.node(id, "depot"))));
        if (depots.size() > 1) {
            remarks.doubts.add(
                    "The file names " + depots.size() + " depots. The first is used; the others are ordinary nodes.");
        }
        return depots.stream().mapToInt(Integer::intValue).findFirst();
    }

    private void readPairs() {

        Map<Arc, Line> claimedByDelivery = new LinkedHashMap<>();
        file.records(PAIRS, "id demand earliest latest service pickup delivery", (row, fields) -> {
            int node = ids.node(fields.get(0), "id");
            if (row.value(2, "time") != 0 || row.value(3, "time") != 0) {
                remarks.unchecked.add("time windows");
            }
            if (row.value(2, "time") != 0 || row.value(3, "time") != 0 || row.value(4, "time") != 0) {
                remarks.notes.add("Not used: time windows and service times.");
            }
            if (!Ids.plain(fields.get(5)).equals("0")) {
                claimedByDelivery.put(new Arc(ids.node(fields.get(5), "pickup"), node), row);
            }
            if (!Ids.plain(fields.get(6)).equals("0")) {
                arcs.add(node, ids.node(fields.get(6), "delivery"), row.number());
                loads.put(node, Math.abs(Numbers.parse(fields.get(1), "demand")));
            } else if (Ids.plain(fields.get(5)).equals("0") && !fields.get(1).matches("-?0*(\\.0*)?")) {
                remarks.unchecked.add("demands");
            }
        });
        // A file for a problem without loads fills the column with zeros, and its pairs keep the default load of 1.
        if (file.capacity().isEmpty() && loads.values().stream().allMatch(load -> load == 0)) {
            loads.clear();
        }
        arcs.stream().forEach(claimedByDelivery::remove);
        claimedByDelivery.values().stream().findFirst().ifPresent(row -> {
            throw row.error("this delivery names a pickup whose own row does not name it back");
        });
    }
}
