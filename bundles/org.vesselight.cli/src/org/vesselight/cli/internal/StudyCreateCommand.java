package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.grading.Appearance;
import org.vesselight.grading.CaseCandidate;
import org.vesselight.grading.Condition;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.grading.StudyImages;
import org.vesselight.render.StandardView;
import org.vesselight.text.Json;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@CommandLine.Command(name = "create", description = "Design a study and freeze what its readers will see.")
final class StudyCreateCommand implements Command {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "STUDY", description = "The new study's folder.")
    private Path folder = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Scans. Each examination found there gives one case: its likeliest angiogram.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--series", paramLabel = "N", description = "Take the volume with this number from each PATH.")
    private @Nullable Integer series;

    @Option(names = "--all-series", description = "Take every volume as a case.")
    private boolean allSeries;

    @Option(
            names = "--keep-names",
            description =
                    "Name cases after their files or folders, which may identify patients (default: Case 1, ...).")
    private boolean keepNames;

    @Mixin
    private StudyDesignOptions design = new StudyDesignOptions();

    @Option(
            names = "--view",
            paramLabel = "SIDE",
            description =
                    "Where each picture starts: anterior (default), posterior, left, right, superior or inferior.")
    private StandardView view = StandardView.ANTERIOR;

    @Option(names = "--copy-images", description = "Copy the volumes into the study's folder, without patient names.")
    private boolean copyImages;

    @Option(
            names = "--same-look",
            description = "Draw every method grey and unshaded, so that its look does not give it away.")
    private boolean sameLook;

    @Option(names = "--drop-failed", description = "Leave out the cases in which a fit failed.")
    private boolean dropFailed;

    @Option(names = "--dry-run", description = "Show the cases and their fits, and write nothing.")
    private boolean dryRun;

    @Override
    public void run(Terminal terminal) {
        StudyCommand services = StudyCommand.above(spec);
        StudyDesigner designer = new StudyDesigner(services.library(), services.methods());
        Protocol protocol =
                design.protocol(String.valueOf(Study.fileAt(folder).getParent().getFileName()));
        List<String> readers = design.readers();
        List<Condition> conditions = design.conditions(services.methods(), designer);
        if (allSeries && series != null) {
            throw new UsageException("Give --series or --all-series, not both");
        }
        Study.requireVacant(folder);
        Progress progress = terminal.progress();
        Map<String, VolumeRef> sources = sources(services.library(), designer, terminal);
        List<PreparedCase> cases =
                new ArrayList<>(designer.prepare(sources, conditions, view, progress.part(0.2, 0.8)));
        if (sameLook) {
            cases.replaceAll(Appearance::levelled);
        }
        if (Appearance.givesMethodsAway(cases)) {
            terminal.warn(Appearance.WARNING + (sameLook ? "" : " --same-look draws them all grey and unshaded."));
        }
        StudyDesigner.duplicates(cases).forEach(terminal::warn);
        List<PreparedCase> failed = cases.stream()
                .filter(each -> each.worst().verdict() == Verdict.FAILED)
                .toList();
        failed.forEach(each -> terminal.warn("the fit failed for " + each.name() + " ("
                + each.images().source().path() + "): "
                + String.join(" ", each.worst().reasons())));
        if (dropFailed) {
            cases.removeAll(failed);
            if (cases.isEmpty()) {
                throw new BadInputException("A fit failed in every case, so --drop-failed leaves none");
            }
        } else if (!failed.isEmpty()) {
            terminal.note("Readers see a fallback preset where a fit failed; --drop-failed leaves those cases out.");
        }
        if (!dryRun) {
            Study.create(
                    folder,
                    protocol,
                    readers,
                    copyImages
                            ? new StudyImages(services.library()).copyInto(folder, cases, progress.part(0.8, 1))
                            : cases);
        }
        print(terminal, cases, conditions, readers, protocol.pictures(cases.size() * conditions.size()));
    }

    private Map<String, VolumeRef> sources(VolumeLibrary library, StudyDesigner designer, Terminal terminal) {
        Map<String, VolumeRef> sources = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        Progress progress = terminal.progress().part(0, 0.2);
        for (Path path : paths) {
            Catalog catalog = library.scan(path, progress);
            Integer number = series;
            List<CaseCandidate> taken = number != null
                    ? List.of(candidate(catalog, catalog.numbered(number)))
                    : designer.candidates(catalog, progress).stream()
                            .filter(each -> allSeries || each.suggested())
                            .toList();
            if (taken.size() < catalog.entries().size()) {
                taken.forEach(each -> terminal.note(
                        "Using " + each.describe() + " of " + catalog.entries().size() + " volumes"));
            }
            if (!catalog.skipped().isEmpty()) {
                SkippedFile first = catalog.skipped().get(0);
                terminal.warn(catalog.skipped().size() + " skipped, such as " + first.file() + ": " + first.reason());
            }
            for (CaseCandidate each : taken) {
                Path named = taken.size() == 1 ? path : each.source().path();
                String name = keepNames ? stem(named) : StudyDesigner.caseName(names.size() + 1);
                each.info().warnings().forEach(warning -> terminal.warn(name + ": " + warning));
                names.add(name);
                sources.put(name, each.source());
            }
        }
        StudyDesigner.requireNames("case", names);
        return sources;
    }

    private static CaseCandidate candidate(Catalog catalog, VolumeEntry entry) {
        return new CaseCandidate(VolumeRef.of(catalog, entry), entry.info(), true);
    }

    private static String stem(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return Files.isDirectory(path) ? name : name.replaceFirst("(?<=.)\\.[^.]+(\\.gz)?$", "");
    }

    private void print(
            Terminal terminal,
            List<PreparedCase> cases,
            List<Condition> conditions,
            List<String> readers,
            int pictures) {
        JsonObject json = new JsonObject();
        json.addProperty("study", Study.fileAt(folder).toString());
        json.addProperty("created", !dryRun);
        json.add("cases", Json.array(PreparedCase.worstFirst(cases), StudyJson::of));
        json.add(
                "methods", Json.strings(conditions.stream().map(Condition::name).toList()));
        json.add("readers", Json.strings(readers));
        json.addProperty("picturesPerReader", pictures);
        TextTable table = new TextTable().row("Case", "Fit", "Images");
        PreparedCase.worstFirst(cases)
                .forEach(each -> table.row(
                        each.name(),
                        each.worst().verdict().id(),
                        each.images().source().path()));
        terminal.result(
                json,
                table + "\n" + (dryRun ? "Would create " : "Created ") + Study.fileAt(folder) + ": " + pictures
                        + " pictures for " + String.join(", ", readers)
                        + ". Readers grade in the workbench, under Study > Open Study.");
    }
}
