package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.method.achci.Narrator;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.solve.Trace;

/** What solve prints, for people or as JSON. Scripts rely on the JSON keys. */
final class SolveReport {
    private record Extra(String key, String title, Result result) {}

    private final Solution solution;
    private final Instance instance;
    private final List<Extra> extras = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private final MethodChoice ownSelection;
    private final Result own;

    /** The tours that are printed beside ACHCI's and NN's, whatever else is asked for. */
    private final List<Extra> ofMethods = new ArrayList<>();

    private SolveReport(Solution solution, MethodChoice choice, Progress progress) {
        this.solution = solution;
        this.instance = solution.instance();
        Result result = choice.method().variant().isPresent() ? solution.achci() : choice.solve(instance, progress);
        if (choice.method().variant().isEmpty() && !choice.equals(MethodChoice.NN)) {
            ofMethods.add(new Extra(choice.name().id(), choice.name().title(), result));
        }
        MethodChoice pairs = MethodChoice.of(Methods.PAIRS);
        if (instance.cargo().limited() && !choice.equals(pairs)) {
            ofMethods.add(new Extra(pairs.name().id(), pairs.name().title(), pairs.solve(instance, progress)));
        }
        boolean overloaded = instance.overloaded(result.tour());
        this.ownSelection = overloaded ? pairs : choice;
        this.own = overloaded ? ofMethods.get(ofMethods.size() - 1).result() : result;
    }

    /** Solves with ACHCI, NN and the chosen method. Under a capacity it adds pair insertion, which always fits. */
    static SolveReport of(Instance instance, MethodOptions options, Terminal terminal) {
        MethodChoice choice = options.choice();
        SolveReport report = terminal.withProgress(
                "Solving",
                progress -> new SolveReport(
                        Solution.of(instance, options.variant(), progress.part(0, 0.5)),
                        choice,
                        progress.part(0.5, 1)));
        if (!report.ownSelection.equals(choice)) {
            terminal.note("Note: The tour of " + choice.name().noun()
                    + " is overloaded, so pair insertion's takes its place.");
        }
        return report;
    }

    /** Returns the cheapest tour of all the methods, of which the slow ones get only this many seconds. */
    Result best(double seconds, Progress progress) {
        Optional<Result> pairs = ofMethods.stream()
                .filter(extra -> instance.cargo().limited()
                        && extra.key().equals(Methods.PAIRS.name().id()))
                .map(Extra::result)
                .findFirst();
        return own.orCheaper(solution.bestWithin(seconds, pairs, progress));
    }

    /** The chosen method, or pair insertion if the chosen one's tour is overloaded. */
    MethodChoice ownSelection() {
        return ownSelection;
    }

    Result own() {
        return own;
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

    /** Returns a cost as a JSON number, at full precision and without ".0" if it is whole. */
    static JsonPrimitive cost(double cost) {
        return new JsonPrimitive(new BigDecimal(Numbers.exact(cost)));
    }

    void add(String key, String title, Result result) {
        extras.add(new Extra(key, title, result));
    }

    /** Tells a run, and adds the sentence of each of its steps. */
    void addSteps(Function<Progress, Walkthrough> teller, Terminal terminal) {
        terminal.withProgress("Telling the steps", progress -> {
            Walkthrough run = teller.apply(progress.part(0, 0.1));
            for (int position = 0; position <= run.last(); position++) {
                progress.part(0.1, 1).report((double) position / (run.last() + 1));
                steps.add(run.sentence(position).text());
            }
            return run;
        });
    }

    /** The cheapest of the method's tour and those that were asked for. */
    Result cheapest() {
        return extras.stream().map(Extra::result).reduce(own, Result::orCheaper);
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
        for (Direction direction : Direction.values()) {
            String title = Sentence.capitalised(Narrator.directionWords(trace.method(), direction));
            terminal.result(title, Numbers.cost(trace.run(direction).cost()));
        }
        String cost = Numbers.cost(solution.achci().cost()) + (solution.overloaded() ? ", overloaded" : "");
        terminal.result(Methods.achci(trace.method()).name().title(), cost);
        terminal.result("NN", Numbers.cost(solution.nn().cost()));
        String reduction = Numbers.fixed(Result.reduction(solution.costRatio()), 1) + "%";
        terminal.result("Reduction", solution.overloaded() ? "none, as ACHCI's tour is overloaded" : reduction);
        others().forEach(extra ->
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
        others().forEach(extra -> object.add(extra.key(), json(extra.result())));
        if (!steps.isEmpty()) {
            object.add("steps", new Gson().toJsonTree(steps));
        }
        return object;
    }

    private Stream<Extra> others() {
        return Stream.concat(ofMethods.stream(), extras.stream());
    }

    private JsonObject json(Result result) {
        JsonObject object = new JsonObject();
        object.add("cost", cost(result.cost()));
        object.add("tour", labels(result.tour()));
        return object;
    }

    private JsonElement labels(Tour tour) {
        return new Gson().toJsonTree(tour.nodes().mapToObj(instance::label).toList());
    }
}
