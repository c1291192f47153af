package org.vesselight.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.vesselight.cli.Command;
import org.vesselight.cli.TextTable;
import org.vesselight.extensions.Extensions;
import picocli.CommandLine;

/** The headless application: finds the named {@link Command} service and runs it. */
public final class CommandLineApplication implements IApplication {
    private final BundleContext bundles =
            FrameworkUtil.getBundle(CommandLineApplication.class).getBundleContext();
    private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    private final PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws InvalidSyntaxException {
        // Without this, Equinox answers every exit code but 0 with a message of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        // Whatever a library prints must not end up in the result.
        System.setOut(System.err);
        Extensions.install(bundles).forEach(problem -> err.println("warning: " + problem));
        return run(List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    }

    private int run(List<String> arguments) throws InvalidSyntaxException {
        Map<String, ServiceReference<Command>> commands = new TreeMap<>();
        for (ServiceReference<Command> reference : bundles.getServiceReferences(Command.class, "(command.name=*)")) {
            commands.put(String.valueOf(reference.getProperty("command.name")), reference);
        }
        String name = arguments.isEmpty() ? "--help" : arguments.get(0);
        if (List.of("--help", "-h", "help").contains(name)) {
            printHelp(commands);
            return CommandRunner.DONE;
        }
        if ("--version".equals(name)) {
            out.println("Vesselight " + bundles.getBundle().getVersion());
            return CommandRunner.DONE;
        }
        ServiceReference<Command> reference = commands.get(name);
        if (reference == null) {
            err.println("error: '" + name + "' is neither a command nor an existing path. See 'vesselight --help'.");
            return CommandRunner.BAD_USAGE;
        }
        Command command = bundles.getService(reference);
        if (command == null) {
            err.println("error: " + reference.getBundle().getSymbolicName() + " could not create the command " + name);
            return CommandRunner.BAD_INPUT;
        }
        return new CommandRunner(out, err).run(command, arguments.subList(1, arguments.size()));
    }

    private void printHelp(Map<String, ServiceReference<Command>> commands) {
        TextTable table = new TextTable().row("", "[PATH]", "Open the workbench.");
        commands.forEach((name, reference) -> {
            Command command = bundles.getService(reference);
            CommandLine.Command about =
                    command == null ? null : command.getClass().getAnnotation(CommandLine.Command.class);
            table.row("", name, about == null || about.description().length == 0 ? "" : about.description()[0]);
        });
        out.println("Usage: vesselight [COMMAND] ...\n\n" + table);
        out.println("'vesselight COMMAND --help' gives a command's options. For research use; not a medical device.");
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
