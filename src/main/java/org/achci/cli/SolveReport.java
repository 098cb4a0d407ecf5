package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Method;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.Trace;

/** What solve prints, for people or as JSON. Scripts rely on the JSON keys. */
final class SolveReport {
    private record Extra(String key, String title, Result result) {}

    private final Solution solution;
    private final Instance instance;
    private final List<Extra> extras = new ArrayList<>();
    private List<String> steps = List.of();

    SolveReport(Solution solution) {
        this.solution = solution;
        this.instance = solution.instance();
    }

    /** The keys that solve and check share. */
    static JsonObject header(Instance instance) {
        JsonObject object = new JsonObject();
        object.addProperty("name", instance.name());
        object.addProperty("nodes", instance.size());
        object.addProperty("arcs", instance.precedence().arcCount());
        return object;
    }

    static String headline(Instance instance, Layout layout) {
        return instance.name() + ": " + Numbers.count(instance.size(), "node") + ", "
                + Numbers.count(instance.precedence().arcCount(), "constraint")
                + (layout == Layout.FILE || layout == Layout.NONE ? "" : " from the layout " + layout) + ", "
                + instance.geometry().metricName()
                + (instance.cargo().limited()
                        ? ", capacity " + Numbers.cost(instance.cargo().capacity())
                        : "");
    }

    /** A whole cost has no ".0", and any other all its digits. */
    static JsonPrimitive cost(double cost) {
        return new JsonPrimitive(new BigDecimal(Numbers.exact(cost)));
    }

    void add(String key, String title, Result result) {
        extras.add(new Extra(key, title, result));
    }

    void addSteps(Walkthrough run) {
        steps = Stream.concat(
                        steps.stream(),
                        IntStream.rangeClosed(0, run.last())
                                .mapToObj(run::sentence)
                                .map(Sentence::text))
                .toList();
    }

    /** The cheapest of the method's tour and those that were asked for. Pair insertion's counts only as one of those. */
    Result cheapest(Result ofMethod) {
        return extras.stream()
                .filter(extra -> !extra.key().equals("pairs"))
                .map(Extra::result)
                .reduce(ofMethod, Result::orCheaper);
    }

    void print(Terminal terminal, Layout layout) {
        Trace trace = solution.trace();
        terminal.result(headline(instance, layout)
                + (instance.open()
                        ? ", from " + instance.label(instance.depot()) + " to " + instance.label(instance.end())
                        : ", depot " + instance.label(instance.depot())));
        for (int position = 0; position < steps.size(); position++) {
            terminal.result(position + ". " + steps.get(position));
        }
        if (!trace.method().equals(Method.PAPER)) {
            terminal.result("Method", trace.method().title());
        }
        terminal.result("Counter-clockwise", Numbers.cost(trace.ccw().cost()));
        terminal.result("Clockwise", Numbers.cost(trace.cw().cost()));
        terminal.result("ACHCI", Numbers.cost(solution.achci().cost()) + (solution.overloaded() ? ", overloaded" : ""));
        terminal.result("NN", Numbers.cost(solution.nn().cost()));
        terminal.result(
                "Reduction",
                solution.overloaded()
                        ? "none, as ACHCI's tour is overloaded"
                        : Numbers.fixed(Result.reduction(solution.costRatio()), 1) + "%");
        extras.forEach(extra ->
                terminal.result(extra.title(), Numbers.cost(extra.result().cost())));
    }

    JsonObject json() {
        Trace trace = solution.trace();
        JsonObject achci = new JsonObject();
        achci.add("cost", cost(trace.chosen().cost()));
        achci.addProperty("direction", trace.chosen().direction().id());
        Stream.of(Direction.values())
                .forEach(direction ->
                        achci.add(direction.id(), cost(trace.run(direction).cost())));
        achci.add("tour", labels(trace.chosen().tour()));
        if (instance.cargo().limited()) {
            achci.addProperty("feasible", !solution.overloaded());
        }

        JsonObject object = header(instance);
        object.addProperty("depot", instance.label(instance.depot()));
        object.add("achci", achci);
        object.add("nn", json(solution.nn()));
        extras.forEach(extra -> object.add(extra.key(), json(extra.result())));
        if (!steps.isEmpty()) {
            object.add("steps", new Gson().toJsonTree(steps));
        }
        return object;
    }

    private JsonObject json(Result result) {
        JsonObject object = new JsonObject();
        object.add("cost", cost(result.cost()));
        object.add("tour", labels(result.tour()));
        return object;
    }

    private JsonArray labels(Tour tour) {
        JsonArray labels = new JsonArray();
        tour.nodes().forEach(node -> labels.add(instance.label(node)));
        return labels;
    }
}
