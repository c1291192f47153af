package org.vesselight.cli;

/**
 * A command of the command line. Describe it and its options with picocli's annotations, and register it as a
 * Declarative Services component with the property {@code command.name}, so that only the command in use is created.
 * A picocli subcommand implements this interface too. Every command gets {@code --json}, {@code --verbose} and
 * {@code --help}.
 */
public interface Command {
    /** The start of the service property: {@code @Component(property = Command.NAME + "series")}. */
    String NAME = "command.name=";

    /**
     * Returning means exit code 0.
     *
     * @throws org.vesselight.volume.BadInputException for exit code 1
     * @throws UsageException for exit code 2
     */
    void run(Terminal terminal);
}
