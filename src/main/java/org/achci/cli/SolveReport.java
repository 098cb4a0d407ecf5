package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.FeasibleTour;
import org.achci.method.MethodRun;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Result;

/** What solve prints, for people or as JSON. Scripts rely on the JSON keys. */
final class SolveReport {
    private record Extra(String key, String title, Result result) {}

    private final LoadedInstance loaded;
    private final SolvedMethods methods;
    private final Instance instance;
    private final List<Extra> extras = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    private SolveReport(LoadedInstance loaded, SolvedMethods methods) {
        this.loaded = loaded;
        this.methods = methods;
        this.instance = methods.instance();
    }

    /** Solves the instance, and notes it if the chosen method's tour is overloaded. */
    static SolveReport of(LoadedInstance loaded, MethodOptions options, Terminal terminal) {
        SolvedMethods methods =
                terminal.withProgress("Solving", progress -> SolvedMethods.of(loaded.instance(), options, progress));
        FeasibleTour.note(methods.asked(), methods.feasible().method())
                .ifPresent(note -> terminal.note("Note: " + note));
        return new SolveReport(loaded, methods);
    }

    SolvedMethods methods() {
        return methods;
    }

    /** Returns a cost as a JSON number, at full precision and without ".0" if it is whole. */
    static JsonPrimitive cost(double cost) {
        return new JsonPrimitive(new BigDecimal(Numbers.exact(cost)));
    }

    void add(String key, String title, Result result) {
        extras.add(new Extra(key, title, result));
    }

    /** Adds the sentence of each step of a run. */
    void addSteps(Walkthrough run, Terminal terminal) {
        steps.addAll(terminal.withProgress("Telling the steps", run::sentences));
    }

    /** The cheapest of the method's tour and those that were asked for. */
    Result cheapest() {
        return extras.stream().map(Extra::result).reduce(methods.feasible().result(), Result::orCheaper);
    }

    void print(Terminal terminal) {
        MethodRun achci = methods.achci();
        terminal.result(loaded.headline()
                + (instance.open()
                        ? ", from " + instance.label(instance.depot()) + " to " + instance.label(instance.end())
                        : ", depot " + instance.label(instance.depot())));
        for (int position = 0; position < steps.size(); position++) {
            terminal.result(position + ". " + steps.get(position));
        }
        for (Construction tour : achci.run().constructions()) {
            terminal.result(tour.title(), Numbers.cost(tour.result().cost()));
        }
        String cost = Numbers.cost(achci.result().cost()) + (achci.overloaded() ? ", overloaded" : "");
        terminal.result(achci.name().title(), cost);
        terminal.result("NN", Numbers.cost(methods.nn().result().cost()));
        double ratio = achci.result().ratioTo(methods.nn().result());
        String reduction = Numbers.fixed(Result.reduction(ratio), 1) + "%";
        terminal.result("Reduction", achci.overloaded() ? "none, as ACHCI's tour is overloaded" : reduction);
        others().forEach(extra ->
                terminal.result(extra.title(), Numbers.cost(extra.result().cost())));
        if (!loaded.unchecked().isEmpty()) {
            terminal.result("Not kept to", String.join(", ", loaded.unchecked()));
        }
    }

    JsonObject json() {
        Construction kept = methods.achci().run().kept();
        JsonObject achci = new JsonObject();
        achci.add("cost", cost(kept.result().cost()));
        achci.addProperty("direction", kept.direction().orElseThrow().id());
        for (Construction tour : methods.achci().run().constructions()) {
            achci.add(tour.direction().orElseThrow().id(), cost(tour.result().cost()));
        }
        achci.add("tour", labels(kept.result().tour()));
        if (instance.cargo().limited()) {
            achci.addProperty("feasible", !methods.achci().overloaded());
        }

        JsonObject object = loaded.header();
        object.addProperty("depot", instance.label(instance.depot()));
        object.addProperty("layout", loaded.revision().layout().toString());
        object.addProperty("seed", loaded.revision().seed());
        if (instance.cargo().limited()) {
            object.add("capacity", cost(instance.cargo().capacity()));
        }
        if (loaded.revision().setup().unrounded()) {
            object.addProperty("unrounded", true);
        }
        object.add("achci", achci);
        object.add("nn", json(methods.nn().result()));
        others().forEach(extra -> object.add(extra.key(), json(extra.result())));
        if (!steps.isEmpty()) {
            object.add("steps", new Gson().toJsonTree(steps));
        }
        return object;
    }

    private Stream<Extra> others() {
        Stream<Extra> ofMethods = methods.others().stream()
                .map(solved -> new Extra(solved.name().id(), solved.name().title(), solved.result()));
        return Stream.concat(ofMethods, extras.stream());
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
