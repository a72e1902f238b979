package lipsam.cli;

import java.io.PrintWriter;
import java.util.List;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.core.OutOfMemory;
import lipsam.core.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: parses the arguments, runs one command and turns refusals into exit code 2. */
@Command(
        name = "lipsam-workbench",
        description = "With no command, or with a workspace or audio file, opens the workbench.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false)
public final class Commands {

    private static final int BAD_INPUT = 2;

    private static final List<Class<?>> ALL = List.of(
            BoundCommand.class,
            RepairAllCommand.class,
            RestoreCommand.class,
            DeclipCommand.class,
            FillCommand.class,
            DenoiseCommand.class,
            SimulateCommand.class,
            SweepCommand.class,
            RoomCommand.class,
            InspectCommand.class,
            TrainCommand.class,
            CompareCommand.class,
            PlotCommand.class,
            CommandLine.HelpCommand.class);

    private Commands() {}

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Commands());
        line.getCommandSpec().version("LipsAM Workbench " + Release.VERSION);
        neededFor(arguments).forEach(line::addSubcommand);
        line.registerConverter(double.class, Commands::finiteNumber)
                .registerConverter(Double.class, Commands::finiteNumber)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((fault, given) -> refuseArguments(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> refuse(
                        fault instanceof InputException refusal
                                ? refusal
                                : OutOfMemory.behind(fault).orElseThrow(() -> fault),
                        err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError fault) {
            return refuse(OutOfMemory.behind(fault).orElseThrow(), err);
        }
    }

    /** Preparing every command takes longer than a short run, so a command that is named stands alone. */
    private static List<Class<?>> neededFor(String[] arguments) {
        for (Class<?> command : ALL) {
            if (arguments.length > 0
                    && command != CommandLine.HelpCommand.class
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return ALL;
    }

    private static Double finiteNumber(String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is not a finite number"));
    }

    private static int refuseArguments(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println(fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int refuse(InputException fault, PrintWriter err) {
        err.println(fault.getMessage());
        return BAD_INPUT;
    }
}
