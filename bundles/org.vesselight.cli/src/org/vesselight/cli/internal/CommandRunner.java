package org.vesselight.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.volume.Faults;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses one command's arguments, runs it, and turns what it throws into a message and an exit code. */
public final class CommandRunner {
    public static final int DONE = 0;
    public static final int BAD_INPUT = 1;
    public static final int BAD_USAGE = 2;

    private final PrintWriter out;
    private final PrintWriter err;

    public CommandRunner(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** The arguments are those after the command's name. */
    public int run(Command command, List<String> arguments) {
        CommandLine line = new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        line.setCommandName("vesselight " + line.getCommandName());
        addCommonOptions(line);
        try {
            return execute(line.parseArgs(arguments.toArray(String[]::new)));
        } catch (ParameterException e) {
            return badUsage(e, e.getCommandLine());
        } catch (UsageException e) {
            return badUsage(e, line);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            new Terminal(out, err, false)
                    .note("error: " + Faults.describe(e) + (Faults.isUnexpected(e) ? " (--verbose shows where)" : ""));
            if (arguments.contains("--verbose")) {
                e.printStackTrace(err);
            }
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int execute(ParseResult parsed) {
        ParseResult last = parsed;
        boolean json = last.hasMatchedOption("--json");
        while (last.hasSubcommand()) {
            last = last.subcommand();
            json |= last.hasMatchedOption("--json");
        }
        if (last.isUsageHelpRequested()) {
            last.commandSpec().commandLine().usage(out);
        } else {
            ((Command) last.commandSpec().userObject()).run(new Terminal(out, err, json));
        }
        return DONE;
    }

    private int badUsage(RuntimeException fault, CommandLine line) {
        err.println("error: " + fault.getMessage());
        err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_USAGE;
    }

    private static void addCommonOptions(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
        spec.addOption(OptionSpec.builder("--json")
                .description("Print the result as one JSON object.")
                .build());
        spec.addOption(OptionSpec.builder("--verbose")
                .description("Show the stack trace of an error.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        line.getSubcommands().values().forEach(CommandRunner::addCommonOptions);
    }
}
