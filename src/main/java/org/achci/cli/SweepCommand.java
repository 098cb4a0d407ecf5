package org.achci.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.explore.BulkEdits;
import org.achci.explore.Sweep;
import org.achci.explore.SweepBand;
import org.achci.explore.SweepChart;
import org.achci.explore.SweepCurve;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.format.table.TableWriter;
import org.achci.format.text.FileNames;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Prints the method's and NN's cost as the instance goes from one shape to another.")
final class SweepCommand extends Subcommand {
    private static final String ROW = "%8s %12s %12s %11s";
    private static final String CSV_HEADER = "value,cost,nn,feasible";

    @Parameters(paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    @Option(
            names = "--by",
            required = true,
            paramLabel = "NAME",
            description =
                    "reverse, to reverse ever more constraints in the order of --seed, or spread, to move the children"
                            + " in and out.")
    Sweep sweep = Sweep.REVERSE;

    @Option(
            names = "--out",
            paramLabel = "OUT",
            description = "Write the chart as .png, .svg or .pdf, or the table as .csv.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions variant = new MethodOptions();

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        checkOutputs(List.of(file), out.map(SweepCommand::output).stream().toList());
        LoadedInstance loaded = options.load(file, terminal);
        SweepCurve curve = terminal.withProgress(
                "Sweeping",
                progress -> SweepCurve.of(sweep, variant.choice(), loaded.instance(), options.seed(), progress));
        if (json) {
            List<Json> points =
                    curve.stops().stream().map(stop -> json(curve, stop)).toList();
            terminal.json(loaded.header().put("points", points));
        } else {
            print(loaded, curve);
        }
        out.ifPresent(path -> write(curve, path));
        return Main.DONE;
    }

    private static OutputFile output(Path path) {
        return switch (FileNames.ending(path)) {
            case "png", "svg", "pdf" -> OutputFile.named(path);
            case "csv" -> OutputFile.withFirstLine(path, CSV_HEADER::equals);
            default ->
                throw new InputException("cannot write " + path + ": the name must end in .png, .svg, .pdf or .csv");
        };
    }

    private void print(LoadedInstance loaded, SweepCurve curve) {
        TourMethod choice = curve.choice();
        terminal.result(loaded.headline() + ". Method: " + choice.name().title() + ".");
        terminal.row(
                ROW,
                sweep == Sweep.REVERSE ? "reversed" : "spread",
                "cost",
                choice.yardstick().name().noun(),
                "ratio");
        for (SweepCurve.Stop stop : curve.stops()) {
            terminal.row(
                    ROW,
                    Numbers.fixed(stop.value(), sweep == Sweep.REVERSE ? 0 : 2),
                    Numbers.cost(stop.cost()),
                    Numbers.cost(stop.yardstick()),
                    stop.hasRatio() ? Numbers.ratio(stop.ratio()) : "overloaded");
        }
        terminal.result(curve.finding());
    }

    private static Json json(SweepCurve curve, SweepCurve.Stop stop) {
        return new Json()
                .put("value", stop.value())
                .put("cost", stop.cost())
                .put("nn", nn(curve, stop))
                .putIf(curve.instance().cargo().limited(), "feasible", !stop.overloaded());
    }

    private void write(SweepCurve curve, Path path) {
        if (FileNames.ending(path).equals("csv")) {
            String rows = curve.stops().stream()
                    .map(stop -> TableWriter.row(List.of(
                            Numbers.exact(stop.value()),
                            Numbers.exact(stop.cost()),
                            Numbers.exact(nn(curve, stop)),
                            Boolean.toString(!stop.overloaded()))))
                    .collect(joining());
            SafeFile.writeText(path, text -> text.write(CSV_HEADER + "\n" + rows));
        } else {
            SweepBand band = terminal.withProgress(
                    "Sweeping the suite",
                    progress -> SweepBand.of(sweep, curve.choice(), BulkEdits.resembled(curve.instance()), progress));
            Drawable chart = SweepChart.slide(curve, Optional.of(band), OptionalDouble.empty(), Palette.LIGHT);
            SafeFile.write(path, Images.ofSlide(path, chart));
        }
    }

    private static double nn(SweepCurve curve, SweepCurve.Stop stop) {
        return curve.choice().equals(Methods.NN) ? stop.cost() : stop.yardstick();
    }
}
