package org.achci.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every subcommand has: the terminal, and the guard against replacing a file that is not its own. */
abstract class Subcommand implements Callable<Integer> {
    @Option(names = "--force", order = 1, description = "Replace files that this program did not write.")
    boolean force;

    @Spec
    CommandSpec spec = CommandSpec.create();

    final Terminal terminal;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /**
     * Checks that a command which reads the inputs may write the outputs. Every command asks before it works.
     *
     * @throws InputException if an output is one of the inputs, or is foreign and --force was not given
     */
    final void checkOutputs(List<Path> inputs, List<OutputFile> outputs) {
        for (OutputFile output : outputs) {
            if (inputs.stream().anyMatch(input -> SafeFile.same(input, output.path()))) {
                throw new InputException("cannot write " + output.path()
                        + ": that is the input, which would be lost; choose another name");
            }
        }
        List<OutputFile> foreign =
                outputs.stream().filter(output -> !force && output.isForeign()).toList();
        if (!foreign.isEmpty()) {
            String others = foreign.size() > 1 ? " and " + Numbers.count(foreign.size() - 1, "other file") : "";
            throw new InputException("cannot write " + foreign.get(0).path() + others
                    + ": what is there would be lost, and is not known to be an earlier output of this kind;"
                    + " choose another name, or replace it with --force");
        }
    }
}
