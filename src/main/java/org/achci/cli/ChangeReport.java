package org.achci.cli;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.explore.Costliest;
import org.achci.figure.picture.TourDifference;
import org.achci.figure.walkthrough.Placement;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Result;

/** What solve adds for --before, for people or as JSON. Scripts rely on the JSON keys. */
record ChangeReport(Change change) {
    static ChangeReport of(Instance before, Instance after, TourMethod choice, Terminal terminal) {
        return terminal.withProgress(
                "Comparing",
                progress -> new ChangeReport(Change.of(
                        Contest.of(before, choice, progress.part(0, 0.5)),
                        Contest.of(after, choice, progress.part(0.5, 1)))));
    }

    void print(Terminal terminal) {
        terminal.result("Change", change.title());
        terminal.result(
                "Edges",
                change.edges().lost().cardinality() + " lost and "
                        + change.edges().gained().cardinality() + " gained, which --json lists");
        terminal.result(change.caption().text());
        change.cause().ifPresent(cause -> terminal.result(cause.sentence()));
    }

    Json json() {
        Json json = new Json();
        Contest before = change.before();
        Instance after = change.after().instance();
        change.cause().ifPresent(cause -> {
            json.put("kind", cause.kind().name().toLowerCase(Locale.ROOT));
            json.putIfPresent("direction", cause.now().run().kept().direction().map(Direction::id));
            if (cause.kind() == Cause.Kind.STEP) {
                json.put("was", placement(before.instance(), cause.choiceOf(cause.was())));
                json.put("now", placement(after, cause.choiceOf(cause.now())));
            }
        });
        Result own = before.chosen().result();
        Result nn = before.asked().equals(Methods.NN) ? own : before.yardstick().result();
        TourDifference edges = change.edges();
        return json.putIfPresent("costliest", change.costliest().map(ChangeReport::costliest))
                .put("before", new Json().put("cost", own.cost()).put("nn", nn.cost()))
                .put("lost", edges(before.instance(), edges.was(), edges.lost()))
                .put("gained", edges(after, edges.now(), edges.gained()));
    }

    private static Json costliest(Costliest part) {
        return new Json()
                .putIfPresent("node", part.label())
                .put("was", part.wasCost())
                .put("now", part.nowCost());
    }

    private static Json placement(Instance instance, Placement choice) {
        Json json = new Json().put("node", instance.label(choice.node())).put("from", instance.label(choice.from()));
        return choice.inserts() ? json.put("to", instance.label(choice.to())) : json;
    }

    private static List<List<String>> edges(Instance instance, Tour walk, BitSet which) {
        return which.stream()
                .mapToObj(edge -> List.of(instance.label(walk.node(edge)), instance.label(walk.node(edge + 1))))
                .toList();
    }
}
