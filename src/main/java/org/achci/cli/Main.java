package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.experiment.PaperReading;
import org.achci.explore.Sweep;
import org.achci.format.table.TableShape;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.solve.HullOf;
import org.achci.solve.Rule;
import org.achci.ui.BundledJavaFx;
import org.achci.ui.Launcher;
import org.achci.ui.Start;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** The entry point. It must not extend JavaFX's Application, or the jar would not start from the class path. */
public final class Main {
    static final int DONE = 0;
    static final int INFEASIBLE = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_FAULT = 3;

    private Main() {}

    public static void main(String[] args) {
        if (BundledJavaFx.isHidden()) {
            BundledJavaFx.restart(Main.class, args);
            return;
        }
        // Java2D only draws into images, so AWT needs no display.
        System.setProperty("java.awt.headless", "true");
        // Building the option parser takes a quarter of a second, so a start without options skips it. If the window
        // cannot open, fall through to the full command line, which reports the reason.
        if (isPlainStart(args)
                && Launcher.open(() -> Start.plain(Stream.of(args).findFirst().map(Path::of)))
                        .isEmpty()) {
            System.exit(DONE);
        }
        Charset charset = Terminal.console().map(Console::charset).orElse(UTF_8);
        System.exit(run(
                new PrintWriter(System.out, false, charset),
                new PrintWriter(System.err, true, charset),
                charset,
                args));
    }

    /** Whether there is no argument, or only an existing file. Its name must have a dot, which no command has. */
    private static boolean isPlainStart(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && args[0].contains(".")
                        && !args[0].startsWith("-")
                        && new File(args[0]).isFile());
    }

    static int run(PrintWriter out, PrintWriter err, Charset charset, String... args) {
        Terminal terminal = new Terminal(out, err, charset);
        String version = requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        CommandLine line = new CommandLine(new WindowCommand(terminal));
        line.getCommandSpec().version("ACHCI Visualizer " + version);
        line.addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new RenderCommand(terminal))
                .addSubcommand(new WorksheetCommand(terminal))
                .addSubcommand(new SweepCommand(terminal))
                .addSubcommand(new ExperimentCommand(terminal));
        Stream.of(
                        PaperReading.class,
                        TableShape.class,
                        Layout.class,
                        Rule.class,
                        HullOf.class,
                        Sweep.class,
                        RenderCommand.View.class)
                .forEach(type -> acceptConstants(line, type));
        acceptNames(
                line, TourMethod.class, Methods.MAIN, method -> method.name().id());
        line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
        line.setParameterExceptionHandler((e, given) -> {
            terminal.error(String.valueOf(e.getMessage()));
            terminal.note("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((e, command, parsed) -> report(e, terminal));
        try {
            int exit = line.execute(commandFirst(line, args));
            if (out.checkError()) {
                terminal.error("cannot write to standard output");
                return BAD_INPUT;
            }
            return exit;
        } catch (OutOfMemoryError e) {
            terminal.error("this does not fit in the memory that Java was given; raise that with -Xmx");
            return BAD_INPUT;
        } finally {
            out.flush();
        }
    }

    /** Moves the subcommand to the front, so that options given before it apply to it and not to the window. */
    private static String[] commandFirst(CommandLine line, String[] args) {
        for (int at = 0; at < args.length && !args[at].equals("--"); at++) {
            if (line.getSubcommands().containsKey(args[at])) {
                List<String> moved = new ArrayList<>(List.of(args));
                moved.add(0, moved.remove(at));
                return moved.toArray(String[]::new);
            }
        }
        return args;
    }

    /** Prints a failure, and returns the exit code for it. */
    static int report(Exception failure, Terminal terminal) {
        boolean badInput = failure instanceof InputException;
        terminal.error(badInput ? String.valueOf(failure.getMessage()) : "unexpected failure: " + failure);
        return badInput ? BAD_INPUT : INTERNAL_FAULT;
    }

    private static <T> void acceptConstants(CommandLine line, Class<T> type) {
        acceptNames(
                line,
                type,
                List.of(type.getEnumConstants()),
                value -> value.toString().toLowerCase(Locale.ROOT));
    }

    /** Registers a converter that finds a value by its name, ignoring case. Its error message lists the valid names. */
    private static <T> void acceptNames(CommandLine line, Class<T> type, List<T> values, Function<T, String> name) {
        String names = values.stream().map(name).collect(joining(", "));
        line.registerConverter(
                type,
                text -> values.stream()
                        .filter(value -> name.apply(value).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new TypeConversionException("\"" + text + "\" is not one of " + names)));
    }
}
