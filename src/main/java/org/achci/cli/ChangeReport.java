package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.achci.explore.Cause;
import org.achci.explore.Change;
import org.achci.explore.Costliest;
import org.achci.figure.walkthrough.Placement;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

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
                object.add(
                        "was",
                        choice(change.before().instance(), cause.wasStep().choice()));
                object.add(
                        "now", choice(change.after().instance(), cause.nowStep().choice()));
            }
        });
        change.costliest().ifPresent(part -> object.add("costliest", costliest(part)));
        Contest before = change.before();
        JsonObject costs = new JsonObject();
        costs.add("cost", SolveReport.cost(before.chosen().result().cost()));
        MethodRun nn = before.chosen().choice().equals(Methods.NN) ? before.chosen() : before.yardstick();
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

    private static JsonObject costliest(Costliest part) {
        JsonObject object = new JsonObject();
        part.label().ifPresent(label -> object.addProperty("node", label));
        object.add("was", SolveReport.cost(part.wasCost()));
        object.add("now", SolveReport.cost(part.nowCost()));
        return object;
    }

    private static JsonObject choice(Instance instance, Placement choice) {
        JsonObject object = new JsonObject();
        object.addProperty("node", instance.label(choice.node()));
        object.addProperty("from", instance.label(choice.from()));
        if (choice.inserts()) {
            object.addProperty("to", instance.label(choice.to()));
        }
        return object;
    }

    private static JsonElement edges(Instance instance, Tour walk, BitSet which) {
        return new Gson()
                .toJsonTree(which.stream()
                        .mapToObj(edge -> List.of(instance.label(walk.node(edge)), instance.label(walk.node(edge + 1))))
                        .toList());
    }
}
