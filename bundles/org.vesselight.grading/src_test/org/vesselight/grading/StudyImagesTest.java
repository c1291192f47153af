package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;

class StudyImagesTest {
    private final VolumeLibrary library = new VolumeLibrary(VolumeFiles.sources());
    private final StudyImages images = new StudyImages(library);

    /** A method that another bundle might add. It fails on dark volumes. */
    private static final class Brightest implements TransferMethod {
        @Override
        public String id() {
            return "brightest";
        }

        @Override
        public String label() {
            return "Brightest";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Estimate estimate(Volume volume, Settings settings, Progress progress) {
            return new Estimate(
                    id(),
                    volume.max() < 500 ? Verdict.FAILED : Verdict.GOOD,
                    List.of("By its top value."),
                    new Tissue(0, 1),
                    new Tissue(volume.max(), 1),
                    new Breakpoints(0, volume.max()),
                    Synthetic.PRESET.withUnitDistanceMm(volume.max()),
                    List.of(),
                    List.of());
        }
    }

    private final StudyDesigner designer = new StudyDesigner(library, new TransferMethods(List.of(new Brightest())));

    @TempDir
    Path folder;

    private static Volume volume(int top) {
        float[] values = new float[Synthetic.GRID.voxelCount()];
        values[9] = top;
        return Volume.ofValues(Synthetic.GRID, values);
    }

    private List<PreparedCase> prepared(Path scans, List<Condition> conditions) {
        VolumeFiles.write(volume(1000), scans.resolve("a.nrrd"));
        VolumeFiles.write(volume(200), scans.resolve("b.nrrd"));
        Map<String, VolumeRef> sources = new LinkedHashMap<>();
        for (CaseCandidate each : designer.candidates(library.scan(scans, Progress.NONE), Progress.NONE)) {
            assertTrue(each.suggested());
            sources.put(StudyDesigner.caseName(sources.size() + 1), each.source());
        }
        return designer.prepare(sources, conditions, StandardView.ANTERIOR, Progress.NONE);
    }

    private Study study(Path place, List<PreparedCase> cases) {
        return Study.create(place, Protocol.standard("Synthetic", 1), List.of("R"), cases);
    }

    @Test
    void presetsAreFrozenForEachCaseAndAFailedFitComesFirst() {
        Preset tied = Synthetic.PRESET.withLandmarks(Optional.of(new Landmarks(0, 100)));
        List<Condition> conditions = new ArrayList<>(designer.allConditions());
        conditions.addAll(
                List.of(new Condition.OfPreset("fixed", Synthetic.PRESET), new Condition.OfPreset("tied", tied)));
        Study study = study(folder.resolve("study"), prepared(folder.resolve("scans"), conditions));
        assertEquals(
                List.of(
                        Synthetic.PRESET.withUnitDistanceMm(1000),
                        Synthetic.PRESET,
                        tied.adaptedTo(new Landmarks(0, 1000))),
                study.cases().get(0).stimuli().stream().map(Stimulus::preset).toList());
        assertEquals(
                List.of("Case 2", "Case 1"),
                PreparedCase.worstFirst(study.cases()).stream()
                        .map(PreparedCase::name)
                        .toList());
        assertTrue(study.table().notes().get(0).contains("'Case 2'"));
    }

    @Test
    void aStudyMovesWithItsImagesOrWithCopiesOfThem() throws IOException {
        List<PreparedCase> cases = prepared(folder.resolve("here/scans"), designer.allConditions());
        study(folder.resolve("here/study"), cases);
        study(folder.resolve("alone"), images.copyInto(folder.resolve("alone"), cases, Progress.NONE));
        Files.move(folder.resolve("here"), folder.resolve("there"));
        Files.move(folder.resolve("alone"), folder.resolve("elsewhere"));
        assertEquals(Map.of(), images.check(Study.open(folder.resolve("there/study")), Progress.NONE));
        assertEquals(Map.of(), images.check(Study.open(folder.resolve("elsewhere")), Progress.NONE));
    }

    @Test
    void changedAndMirroredImagesAreNoticedAndOnlyTrueCopiesAreRelinked() {
        Path scans = folder.resolve("scans");
        Study study = study(folder.resolve("study"), prepared(scans, designer.allConditions()));
        Grid grid = Synthetic.GRID;
        Grid mirrored = new Grid(8, 8, 8, grid.toPatient(7, 0, 0), grid.stepI().times(-1), grid.stepJ(), grid.stepK());
        VolumeFiles.write(volume(1000).withGrid(mirrored), scans.resolve("a.nrrd"));
        VolumeFiles.write(volume(201), scans.resolve("b.nrrd"));
        Map<String, String> problems = images.check(study, Progress.NONE);
        assertTrue(problems.get("Case 1").contains("mirrored"));
        assertTrue(problems.get("Case 2").contains("voxels have changed"));
        assertEquals(List.of(), images.relink(study, problems.keySet(), scans, Progress.NONE));

        VolumeFiles.write(volume(200), folder.resolve("backup/first.nii.gz"));
        VolumeFiles.write(volume(1000), folder.resolve("backup/deep/second.nii"));
        assertEquals(
                List.of("Case 1", "Case 2"),
                images.relink(study, problems.keySet(), folder.resolve("backup"), Progress.NONE));
        assertEquals(Map.of(), images.check(study, Progress.NONE));
        assertEquals(
                1000, images.load(study.cases().get(0).images(), Progress.NONE).max());
    }

    @Test
    void aSubtractedSlabIsFoundAgainAfterAMove() throws IOException {
        Path scans = folder.resolve("scans");
        prepared(scans, designer.allConditions());
        Catalog catalog = library.scan(scans, Progress.NONE);
        VolumeRef slab = VolumeRef.of(catalog, catalog.numbered(1))
                .subtracting(catalog.numbered(2))
                .limitedTo(new SliceRange(1, 4));
        Study study = study(
                folder.resolve("study"),
                designer.prepare(Map.of("Slab", slab), designer.allConditions(), StandardView.LEFT, Progress.NONE));
        Files.move(scans, folder.resolve("moved"));
        assertEquals(Set.of("Slab"), images.check(study, Progress.NONE).keySet());
        images.relink(study, List.of("Slab"), folder, Progress.NONE);
        assertEquals(
                800, images.load(study.cases().get(0).images(), Progress.NONE).max());
    }
}
