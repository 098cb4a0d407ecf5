package org.achci.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.TourFile;
import org.achci.method.MethodRun;
import org.achci.method.tidy.TidyWalkthrough;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Optimum;
import org.achci.solve.Result;
import org.achci.solve.Tidying;
import org.achci.solve.improve.Budget;
import org.achci.solve.improve.Improver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Prints ACHCI's two directions, NN and the reduction.")
final class SolveCommand extends Subcommand {
    /** The most of the time for --improve that goes on finding a good tour to start from. */
    private static final double SHARE_OF_START = 0.25;

    /** A start that is found sooner than this, as on any small file, leaves the whole time to local search. */
    private static final double SECONDS_UNNOTICED = 0.2;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions variant = new MethodOptions();

    @Option(names = "--best", description = "Also the cheapest of every rule, both hulls and NN.")
    boolean best;

    @Option(names = "--improve", paramLabel = "SECONDS", description = "Also that best tour after local search.")
    Optional<Double> seconds = Optional.empty();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Like --improve, but for N rounds: the result repeats exactly.")
    Optional<Long> rounds = Optional.empty();

    @Option(names = "--tidy", description = "Also the method's tour after tidying up, a best move at a time.")
    boolean tidy;

    @Option(names = "--optimal", description = "Also the proven optimum, for a small instance.")
    boolean optimal;

    @Option(names = "--steps", description = "Also the sentence for each step.")
    boolean steps;

    @Option(
            names = "--why",
            description = "Also the hull, the detours, and how much of them constraints forced. Up to 20,000 nodes.")
    boolean why;

    @Option(
            names = "--tour",
            paramLabel = "OUT",
            description = "Write the method's tour, or a cheaper one that was asked for, in TSPLIB's format.")
    Optional<Path> tour = Optional.empty();

    @Option(
            names = "--before",
            paramLabel = "OLD",
            description = "Also what changed since this earlier instance, and why. It is read with the same options.")
    Optional<Path> before = Optional.empty();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Optional<Budget> budget = budget();
        List<Path> inputs = Stream.concat(Stream.of(file), before.stream()).toList();
        checkOutputs(inputs, tour.map(TourFile::file).stream().toList());
        Optional<Instance> earlier =
                before.map(path -> options.load(path, terminal).instance());
        LoadedInstance loaded = options.load(file, terminal);
        Instance instance = loaded.instance();
        if (why) {
            WhyReport.check(variant.choice(), instance, terminal);
        }
        // Do this first, so that an instance that is too large for it is refused before any other work.
        Optional<Result> optimum = optimal
                ? Optional.of(terminal.withProgress("Proving", progress -> Optimum.solve(instance, progress)))
                : Optional.empty();
        SolveReport report = new SolveReport(loaded, variant, terminal);
        SolvedMethods methods = report.methods();
        MethodRun own = methods.feasible();
        if (steps) {
            report.addSteps(methods.chosen().run());
        }
        if (tidy) {
            Tidying tidying = terminal.withProgress(
                    "Tidying", progress -> Tidying.of(instance, own.result().tour(), progress));
            report.add("tidied", own.method().withTidying(true).name().title(), tidying.result());
            if (steps) {
                report.addSteps(new TidyWalkthrough(tidying));
            }
        }
        if (best || budget.isPresent()) {
            addBest(report, budget);
        }
        optimum.ifPresent(result -> report.add("optimal", "Optimum", result));

        Optional<WhyReport> reason = why
                ? terminal.withProgress("Finding the forced detours", methods.chosen()::why)
                        .map(WhyReport::new)
                : Optional.empty();
        Optional<ChangeReport> change = earlier.map(old -> ChangeReport.of(old, instance, variant.choice(), terminal));
        if (json) {
            terminal.json(report.json()
                    .putIfPresent("why", reason.map(WhyReport::json))
                    .putIfPresent("change", change.map(ChangeReport::json)));
        } else {
            report.print();
            reason.ifPresent(each -> each.print(terminal));
            change.ifPresent(each -> each.print(terminal));
        }
        if (tour.isPresent()) {
            TourFile.write(
                    tour.get(),
                    instance,
                    loaded.revision().setup(),
                    report.cheapest().tour());
            TourFile.notes(instance).forEach(terminal::remark);
        }
        return Main.DONE;
    }

    private void addBest(SolveReport report, Optional<Budget> budget) {
        SolvedMethods methods = report.methods();
        // Only a budget of time limits the slow methods, because --best and --rounds must repeat exactly.
        double share = seconds.isEmpty() || best ? Double.POSITIVE_INFINITY : SHARE_OF_START * seconds.get();
        long began = System.nanoTime();
        Result cheapest = terminal.withProgress("Trying every variant", progress -> methods.best(share, progress));
        double taken = (System.nanoTime() - began) / 1e9;
        if (best) {
            report.add("best", "Best of these and ACHCI's variants (ours)", cheapest);
        }
        double charged = best || taken < SECONDS_UNNOTICED ? 0 : Math.min(taken, share);
        budget.map(whole -> whole instanceof Budget.Seconds time ? new Budget.Seconds(time.limit() - charged) : whole)
                .map(rest -> terminal.withProgress(
                        "Improving",
                        progress -> Improver.improve(methods.instance(), cheapest, options.seed(), rest, progress)))
                .ifPresent(improved -> report.add("improved", "Improved (ours)", improved));
    }

    private Optional<Budget> budget() {
        if (seconds.isPresent() && rounds.isPresent()) {
            throw new InputException("give --improve or --rounds, not both");
        }
        if (seconds.isPresent() && !(seconds.get() >= 0 && Double.isFinite(seconds.get()))) {
            throw new InputException("--improve takes a number of seconds from 0 up");
        }
        if (rounds.orElse(0L) < 0) {
            throw new InputException("--rounds takes a number from 0 up");
        }
        return seconds.isPresent() ? seconds.map(Budget.Seconds::new) : rounds.map(Budget.Rounds::new);
    }
}
