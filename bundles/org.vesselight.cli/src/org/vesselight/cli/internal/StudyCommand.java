package org.vesselight.cli.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

@Component(service = Command.class, property = Command.NAME + "study")
@CommandLine.Command(
        name = "study",
        description = "Create, exchange and analyse a blinded reader study.",
        subcommands = {
            StudyCreateCommand.class,
            StudyStatusCommand.class,
            StudyRelinkCommand.class,
            StudyImportCommand.class,
            StudyMergeCommand.class,
            StudyExportCommand.class,
            StudyReportCommand.class
        })
public final class StudyCommand implements Command {
    private final VolumeLibrary library;
    private final TransferMethods methods;

    @Activate
    public StudyCommand(@Reference VolumeLibrary library, @Reference TransferMethods methods) {
        this.library = library;
        this.methods = methods;
    }

    @Override
    public void run(Terminal terminal) {
        throw new UsageException("Choose one of create, status, relink, import, merge, export and report");
    }

    /** The services, for a subcommand: picocli creates those itself. */
    static StudyCommand above(CommandSpec subcommand) {
        return (StudyCommand) subcommand.parent().userObject();
    }

    VolumeLibrary library() {
        return library;
    }

    TransferMethods methods() {
        return methods;
    }
}
