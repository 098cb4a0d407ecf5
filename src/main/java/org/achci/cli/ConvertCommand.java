package org.achci.cli;

import java.nio.file.Path;
import java.util.List;
import org.achci.format.Outputs;
import org.achci.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes the instance with its constraints in another format.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Ends in .tsp (our own, which loses nothing), .sop or .csv.")
    Path out = Path.of("");

    @Mixin
    InstanceOptions options = new InstanceOptions();

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Instance instance = options.load(file, terminal).instance();
        // Converting in place is allowed, so the input is only one more file that may be foreign.
        checkOutputs(List.of(), List.of(Outputs.file(out, instance)));
        Outputs.write(out, instance).forEach(terminal::remark);
        return Main.DONE;
    }
}
