package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.method.Solved;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** What solve adds for --before, for people or as JSON. Scripts rely on the JSON keys. */
record ChangeReport(Change change) {
    static ChangeReport of(Instance before, Instance after, MethodChoice choice, Terminal terminal) {
        return terminal.withProgress(
                "Comparing",
                progress -> new ChangeReport(Change.of(
                        Contest.of(before, choice, progress.part(0, 0.5)),
                        Contest.of(after, choice, progress.part(0.5, 1)))));
    }

    void print(Terminal terminal) {
        terminal.result("Change", change.title());
        change.lines().forEach(line -> terminal.result(line.text()));
    }

    JsonObject json() {
        JsonObject object = new JsonObject();
        change.cause().ifPresent(cause -> {
            object.addProperty("kind", cause.kind().name().toLowerCase(Locale.ROOT));
            cause.now()
                    .run()
                    .kept()
                    .direction()
                    .ifPresent(direction -> object.addProperty("direction", direction.id()));
            if (cause.kind() == Cause.Kind.STEP) {
                object.add("was", choice(cause.wasChoice()));
                object.add("now", choice(cause.nowChoice()));
            }
        });
        Contest before = change.before();
        JsonObject costs = new JsonObject();
        costs.add("cost", SolveReport.cost(before.chosen().result().cost()));
        Solved nn = before.chosen().choice().equals(MethodChoice.NN) ? before.chosen() : before.yardstick();
        costs.add("nn", SolveReport.cost(nn.result().cost()));
        object.add("before", costs);
        object.add(
                "lost",
                edges(before.instance(), change.edges().was(), change.edges().lost()));
        object.add(
                "gained",
                edges(
                        change.after().instance(),
                        change.edges().now(),
                        change.edges().gained()));
        return object;
    }

    private JsonObject choice(List<Integer> nodes) {
        JsonObject object = new JsonObject();
        List<String> keys = List.of("node", "from", "to");
        IntStream.range(0, nodes.size())
                .forEach(at -> object.addProperty(
                        keys.get(at), change.after().instance().label(nodes.get(at))));
        return object;
    }

    private static JsonElement edges(Instance instance, Tour walk, BitSet which) {
        return new Gson()
                .toJsonTree(which.stream()
                        .mapToObj(edge -> List.of(instance.label(walk.node(edge)), instance.label(walk.node(edge + 1))))
                        .toList());
    }
}
