package org.achci.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.method.MethodRun;
import org.achci.problem.Instance;
import org.achci.solve.Result;

/** What solve prints, for people or as JSON. Scripts rely on the JSON keys. */
final class SolveReport {
    private record Extra(String key, String title, Result result) {}

    private final LoadedInstance loaded;
    private final SolvedMethods methods;
    private final Instance instance;
    private final Terminal terminal;
    private final List<Extra> extras = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    /** Solves the instance, and notes it if the chosen method's tour is overloaded. */
    SolveReport(LoadedInstance loaded, MethodOptions options, Terminal terminal) {
        this.loaded = loaded;
        this.terminal = terminal;
        this.instance = loaded.instance();
        this.methods = terminal.withProgress("Solving", progress -> SolvedMethods.of(instance, options, progress));
        methods.asked().noteOn(methods.feasible().method()).ifPresent(terminal::remark);
    }

    SolvedMethods methods() {
        return methods;
    }

    void add(String key, String title, Result result) {
        extras.add(new Extra(key, title, result));
    }

    /** Adds the sentence of each step of a run. */
    void addSteps(Walkthrough run) {
        steps.addAll(terminal.withProgress("Telling the steps", run::sentences));
    }

    /** The cheapest of the method's tour and those that were asked for. */
    Result cheapest() {
        return extras.stream().map(Extra::result).reduce(methods.feasible().result(), Result::orCheaper);
    }

    void print() {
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

    Json json() {
        Walkthrough run = methods.achci().run();
        Json achci = new Json().put("cost", run.result().cost());
        achci.put("direction", run.kept().direction().orElseThrow().id());
        for (Construction tour : run.constructions()) {
            achci.put(tour.direction().orElseThrow().id(), tour.result().cost());
        }
        boolean limited = instance.cargo().limited();
        achci.put("tour", labels(run.result()));
        achci.putIf(limited, "feasible", !methods.achci().overloaded());
        Json json = loaded.header()
                .put("depot", instance.label(instance.depot()))
                .put("layout", loaded.revision().layout().toString())
                .put("seed", loaded.revision().seed())
                .putIf(limited, "capacity", instance.cargo().capacity())
                .putIf(loaded.revision().setup().unrounded(), "unrounded", true)
                .put("achci", achci)
                .put("nn", json(methods.nn().result()));
        others().forEach(extra -> json.put(extra.key(), json(extra.result())));
        return json.putIf(!steps.isEmpty(), "steps", steps);
    }

    private Json json(Result result) {
        return new Json().put("cost", result.cost()).put("tour", labels(result));
    }

    private List<String> labels(Result result) {
        return result.tour().nodes().mapToObj(instance::label).toList();
    }

    private Stream<Extra> others() {
        Stream<Extra> ofMethods = methods.others().stream()
                .map(solved -> new Extra(solved.name().id(), solved.name().title(), solved.result()));
        return Stream.concat(ofMethods, extras.stream());
    }
}
