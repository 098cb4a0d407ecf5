package org.achci.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.achci.experiment.Experiment;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PaperReading;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.experiment.chart.ResultFiles;
import org.achci.experiment.chart.TimingChart;
import org.achci.figure.paint.Palette;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.method.Methods;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "experiment", description = "Runs a method against NN on a suite, in the paper's three layouts.")
final class ExperimentCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A folder, zip or tar.gz of instances. Default: 60 built-in clouds.")
    Optional<Path> path = Optional.empty();

    @Option(names = "--paper", description = "Keep only the paper's 60 TSPLIB instances.")
    boolean paper;

    @Option(names = "--out", paramLabel = "DIR", description = "Write results.csv, the table and the charts there.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "The first seed of the random layout. Default: 1.")
    long seed = Layout.DEFAULT_SEED;

    @Option(names = "--seeds", paramLabel = "N", description = "Repeat the random layout over N seeds. Default: 1.")
    int seeds = 1;

    @Option(names = "--unrounded", description = "Leave out the rounding of each file's metric.")
    boolean unrounded;

    @Option(
            names = "--reading",
            paramLabel = "NAME",
            description =
                    "How the paper is read: text (the default), edges, pairs, or table, under which its Table 1 comes out.")
    PaperReading reading = PaperReading.TEXT;

    @Mixin
    MethodOptions variant = new MethodOptions();

    ExperimentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (paper && path.isEmpty()) {
            throw new InputException(
                    "--paper needs the folder or archive of TSPLIB, which is not part of this program");
        }
        Suite suite = path.map(this::load).orElseGet(Suite::builtIn);

        Experiment experiment =
                new Experiment(unrounded ? suite.unrounded() : suite, variant.choice(), reading, seed, seeds);
        experiment.suite().problems().forEach(problem -> terminal.note("Left out: " + problem));
        if (experiment.method().equals(Methods.NN)) {
            terminal.remark("NN is the yardstick here, so every reduction is 0.");
        }
        if (out.isPresent()) {
            checkOutputs(path.stream().toList(), ResultFiles.files(out.get(), experiment));
            // Create the folder first, so that a bad path is reported before minutes of solving.
            SafeFile.createFolder(out.get());
        }
        Results results = terminal.withProgress("Running", progress -> experiment.run(row -> {}, progress));
        print(results);
        out.ifPresent(folder -> ResultFiles.writeAll(folder, results, Palette.LIGHT));
        return Main.DONE;
    }

    private void print(Results results) {
        terminal.result(
                "Reduction against NN in %, on " + results.experiment().suite().name() + ". Method: "
                        + results.name().title() + ". Reading: " + reading + ".");
        terminal.result("Instance", columns("nodes", Layout::toString));
        for (InstanceResult row : results.rows()) {
            Function<Layout, String> reduction =
                    layout -> Numbers.fixed(row.cell(layout).reduction(), 1)
                            + row.cell(layout).spreadText();
            terminal.result(row.name(), columns(Integer.toString(row.nodes()), reduction));
        }
        printSummary("", results::ratios);
        if (results.anyPublished()) {
            printSummary(", published", PublishedTable::ratios);
        }
        if (!results.caveat().isEmpty()) {
            terminal.result(results.caveat());
        }
        new TimingChart(results).growth().ifPresent(growth -> terminal.result("In time, " + growth + "."));
    }

    private void printSummary(String whose, Function<Layout, Ratios> ratios) {
        terminal.result("Wins" + whose, columns("", ratios.andThen(each -> each.wins() + " of " + each.size())));
        terminal.result("Mean" + whose, columns("", ratios.andThen(each -> Numbers.fixed(each.meanReduction(), 1))));
    }

    private static String columns(String nodes, Function<Layout, String> cell) {
        return String.format(Locale.ROOT, "%6s", nodes)
                + Layout.OF_THE_PAPER.stream()
                        .map(layout -> String.format(Locale.ROOT, "%18s", cell.apply(layout)))
                        .collect(joining());
    }

    private Suite load(Path folder) {
        return terminal.withProgress(
                "Reading",
                progress -> Suite.load(folder, paper, unrounded ? Setup.UNROUNDED : Setup.DEFAULT, progress));
    }
}
