package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.MethodOptions;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.DiameterMips;
import org.vesselight.vessels.ReferenceRule;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.Vessel;
import org.vesselight.vessels.VesselAnalysis;
import org.vesselight.vessels.VesselReport;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "vessels")
@CommandLine.Command(
        name = "vessels",
        description = "Trace the vessels, measure their diameters and list the stenoses.")
public final class VesselsCommand implements Command {

    @CommandLine.Mixin
    private VolumeOptions source = new VolumeOptions();

    @CommandLine.Option(
            names = "--reference",
            paramLabel = "RULE|MM",
            description =
                    "What a stenosis is held against: interpolated (default), proximal, distal, vessel-mean, or a diameter.")
    private String reference = ReferenceRule.INTERPOLATED.id();

    @CommandLine.Option(
            names = "--min-percent",
            paramLabel = "N",
            description = "The mildest diameter reduction to list, from 10 to 95 (default: 25).")
    private double leastPercent = StenosisSettings.DEFAULTS.leastPercent();

    @CommandLine.Option(names = "--csv", paramLabel = "FILE", description = "Write the stenoses as CSV.")
    private @Nullable Path stenosesFile;

    @CommandLine.Option(
            names = "--centrelines",
            paramLabel = "FILE",
            description = "Write every centreline point and its diameters as CSV.")
    private @Nullable Path centrelinesFile;

    @CommandLine.Option(
            names = "--mask",
            paramLabel = "FILE",
            description = "Write the vessel mask (.nii, .nii.gz or .nrrd).")
    private @Nullable Path maskFile;

    @CommandLine.Option(
            names = "--diameter-map",
            paramLabel = "FILE",
            description = "Write each voxel's diameter in mm, in the same formats.")
    private @Nullable Path mapFile;

    @CommandLine.Option(
            names = "--mips",
            paramLabel = "FOLDER",
            description = "Write colour-coded MIPs at 0, 45, 90 and 135 degrees there.")
    private @Nullable Path mipFolder;

    @CommandLine.Mixin
    private VesselOptions options = new VesselOptions();

    @CommandLine.Mixin
    private MethodOptions method;

    private final VolumeLibrary library;

    @Activate
    public VesselsCommand(@Reference VolumeLibrary library, @Reference TransferMethods methods) {
        this.library = library;
        method = new MethodOptions(methods);
    }

    @Override
    public void run(Terminal terminal) {
        method.chosen();
        options.validate();
        StenosisSettings grading = grading();
        checkOutputs();
        Volume volume = source.load(library, terminal).volume();
        Estimate estimate = method.estimate(volume, terminal.progress());
        VesselAnalysis analysis = options.analyse(volume, estimate, terminal);
        for (Stenosis found : analysis.stenoses(grading)) {
            grading = grading.withReference(found, referenceMm());
        }
        List<Stenosis> stenoses = analysis.stenoses(grading);
        DiameterColouring colouring = options.colouring();
        Progress progress = terminal.progress();
        write(stenosesFile, terminal, file -> VesselReport.writeStenoses(stenoses, file));
        write(centrelinesFile, terminal, file -> VesselReport.writeCentrelines(analysis, file));
        write(maskFile, terminal, file -> VolumeFiles.write(analysis.mask().toVolume(), file, progress));
        write(
                mapFile,
                terminal,
                file -> VolumeFiles.write(
                        analysis.diameterMap(colouring.measure(), colouring.metric(), progress), file, progress));
        write(mipFolder, terminal, folder -> writeMips(analysis, estimate, folder, progress));
        terminal.result(VesselReport.json(analysis, stenoses), toText(analysis, stenoses));
    }

    private OptionalDouble referenceMm() {
        return reference.matches("\\d*\\.?\\d+")
                ? OptionalDouble.of(Double.parseDouble(reference))
                : OptionalDouble.empty();
    }

    private StenosisSettings grading() {
        ReferenceRule rule = VesselOptions.choice(
                "--reference",
                referenceMm().isPresent() ? null : reference,
                ReferenceRule.class,
                ReferenceRule.INTERPOLATED);
        if (referenceMm().orElse(1) == 0) {
            throw new UsageException("--reference must be above 0 mm");
        }
        try {
            return new StenosisSettings(rule, leastPercent, List.of());
        } catch (IllegalArgumentException e) {
            throw new UsageException("--min-percent: " + e.getMessage());
        }
    }

    private void checkOutputs() {
        Set<Path> taken = new HashSet<>(Set.of(source.path().toAbsolutePath().normalize()));
        for (Path file : new @Nullable Path[] {stenosesFile, centrelinesFile, maskFile, mapFile}) {
            if (file != null && !taken.add(file.toAbsolutePath().normalize())) {
                throw new UsageException(file + " is the input or another output; give each a name of its own");
            }
        }
        for (Path file : new @Nullable Path[] {maskFile, mapFile}) {
            if (file != null && !VolumeFiles.canWrite(file)) {
                throw new UsageException(file + ": the name must end in .nii, .nii.gz or .nrrd");
            }
        }
    }

    private static void write(@Nullable Path file, Terminal terminal, Consumer<Path> writer) {
        if (file != null) {
            writer.accept(file);
            terminal.note("Wrote " + file);
        }
    }

    private void writeMips(VesselAnalysis analysis, Estimate estimate, Path folder, Progress progress) {
        Scene plain = Scene.of(analysis.volume(), estimate.preset(), DiameterMips.camera(analysis, 0));
        Scene coloured = DiameterMips.scene(plain, analysis, options.colouring(), progress);
        DiameterMips.write(coloured, analysis, Renderers.cpuOnly(), folder, progress);
    }

    private String toText(VesselAnalysis analysis, List<Stenosis> stenoses) {
        TextTable vessels = new TextTable().row("Vessel", "Branch of", "Length mm", "Diameter mm", "Tip (LPS mm)");
        for (Vessel vessel : analysis.vessels()) {
            vessels.row(
                    vessel.id(),
                    vessel.fork().map(fork -> String.valueOf(fork.vessel())).orElse("-"),
                    Math.round(vessel.lengthMm()),
                    mm(vessel.typicalDiameterMm()),
                    VesselOptions.describe(
                            vessel.points().get(vessel.points().size() - 1).lps()));
        }
        TextTable table = new TextTable()
                .row("Stenosis", "Vessel", "Smallest mm", "Reference mm", "Length mm", "Position (LPS mm)", "");
        for (Stenosis stenosis : stenoses) {
            table.row(
                    Math.round(stenosis.percent()) + " %",
                    stenosis.vessel(),
                    mm(stenosis.throat().minDiameterMm()),
                    mm(stenosis.referenceDiameterMm()),
                    mm(stenosis.lengthMm()),
                    VesselOptions.describe(stenosis.throat().lps()),
                    stenosis.uncertain() ? "uncertain" : "");
        }
        return "Threshold " + Numbers.brief(analysis.threshold()) + "\n\n" + vessels + "\n"
                + (stenoses.isEmpty()
                        ? "No stenosis of " + Numbers.brief(leastPercent) + " % or more in these vessels."
                        : table);
    }

    private static String mm(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.2f" : "%.1f", value);
    }
}
