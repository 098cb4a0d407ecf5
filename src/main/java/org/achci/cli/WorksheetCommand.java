package org.achci.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.format.Hints;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.worksheet.ClassSet;
import org.achci.worksheet.Exercise;
import org.achci.worksheet.Worksheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "worksheet", description = "Writes a sheet to work by hand, and its answer key to OUT-key.pdf.")
final class WorksheetCommand extends Subcommand {
    @Parameters(
            arity = "1..2",
            paramLabel = "[FILE] OUT.pdf",
            hideParamSyntax = true,
            description = "Without FILE, small instances are made from --seed.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--copies",
            paramLabel = "N",
            description = "Without FILE: a different instance for each of N students. Default: 1.")
    int copies = 1;

    @Option(names = "--given", description = "Print the tour of ACHCI's second direction, in place of asking for it.")
    boolean given;

    @Option(names = "--tidy", description = "Go on to tidy up the method's tour.")
    boolean tidy;

    @Option(
            names = "--instances",
            paramLabel = "DIR",
            description = "Also write each sheet's instance into this folder, to open or to check a tour against.")
    Optional<Path> instances = Optional.empty();

    @Option(names = "--split", description = "Also write a PDF for each student: OUT-sheet-1.pdf, and so on.")
    boolean split;

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions variant = new MethodOptions();

    WorksheetCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Path out = paths.get(paths.size() - 1);
        List<Exercise> exercises = paths.size() == 1 ? generated() : List.of(fromFile(paths.get(0)));
        checkOutputs(paths.subList(0, paths.size() - 1), Worksheet.files(out, exercises, instances, split));
        return terminal.withProgress("Drawing", progress -> {
            Worksheet.write(out, exercises, instances, split, progress);
            return Main.DONE;
        });
    }

    private List<Exercise> generated() {
        if (options.layout.isPresent()
                || options.unrounded
                || options.capacity.isPresent()
                || !options.hints().equals(Hints.NONE)) {
            throw new InputException("without a FILE, the options that read or change an instance do not apply");
        }
        List<Exercise> all =
                ClassSet.of(options.seed(), copies, variant.choice().withTidying(tidy), given);
        Worksheet.longExport(copies).ifPresent(terminal::remark);
        return all;
    }

    private Exercise fromFile(Path file) {
        if (copies != 1 || paths.size() > 2) {
            throw new InputException("a FILE makes one sheet; leave it out to get different --copies");
        }

        Instance instance = options.load(file, terminal).instance();
        return Exercise.of(instance, variant.choice().withTidying(tidy), given);
    }
}
