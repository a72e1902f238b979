package lipsam.cli;

import java.io.PrintWriter;
import java.util.List;
import lipsam.core.InputException;
import lipsam.core.Numbers;
import lipsam.core.OutOfMemory;
import lipsam.core.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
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

    static final int BAD_INPUT = 2;

    final Terminal terminal;

    private Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command for a script, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(out, err, Terminal.NONE, arguments);
    }

    public static int run(PrintWriter out, PrintWriter err, Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Commands(terminal));
        line.getCommandSpec().version("LipsAM Workbench " + Release.VERSION);
        for (Menu.Entry entry : neededFor(arguments)) {
            CommandLine command = new CommandLine(entry.type());
            command.getCommandSpec().usageMessage().footer("%nExample: lipsam-workbench " + entry.example());
            line.addSubcommand(command);
        }
        line.addSubcommand(CommandLine.HelpCommand.class);
        line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Menu::describe);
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
    private static List<Menu.Entry> neededFor(String[] arguments) {
        for (Menu.Entry entry : Menu.all()) {
            if (arguments.length > 0 && entry.name().equals(arguments[0])) {
                return List.of(entry);
            }
        }
        return Menu.all();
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
