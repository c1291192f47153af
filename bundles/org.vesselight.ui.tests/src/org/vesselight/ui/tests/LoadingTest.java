package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Grid;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Progress;
import org.vesselight.volume.UserFolder;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;

class LoadingTest {
    private static final Grid GRID = Grid.axial(24, 24, 12, new Vec3(1, 1, 2));

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeStudy() throws IOException {
        write("MRA pre", 0);
        write("MRA arterial", 900);
        Files.writeString(folder.resolve("notes.txt"), "Not a scan");
    }

    /** A ramp of tissue, and a vessel along z that the contrast agent brightens. */
    private static void write(String description, int enhancement) {
        char[] codes = new char[GRID.voxelCount()];
        for (int at = 0; at < codes.length; at++) {
            int i = at % GRID.nx();
            int j = at / GRID.nx() % GRID.ny();
            codes[at] = (char) (100 + 10 * i + (Math.hypot(i - 12, j - 12) < 3 ? enhancement : 0));
        }
        DicomSeriesWriter.write(Volume.ofCodes(GRID, codes, ValueScale.IDENTITY), folder, description, Progress.NONE);
    }

    @Test
    void listsPatientStudySeriesAndSkippedFiles() {
        LoadingPage.browse(folder);
        List<String> rows = LoadingPage.rows();
        assertEquals(List.of("Anonymous (VESSELIGHT) |", "Written by Vesselight |"), rows.subList(0, 2));
        assertTrue(
                rows.stream()
                        .anyMatch(
                                row -> row.matches(".*MRA arterial.*24 × 24 × 12.*1 × 1 × 2 mm . Likeliest angiogram")),
                rows.toString());
        Input.click(Ui.button("Show Files"));
        Table skipped = Ui.named(Table.class, "skipped");
        assertEquals(
                "notes.txt: not in a supported format",
                Ui.call(() -> skipped.getItem(0).getText(0) + ": "
                        + skipped.getItem(0).getText(1)));
        Input.click(Ui.button("Hide Files"));
    }

    @Test
    void previewsTheClickedSeriesAndOpensItOnEnter() {
        LoadingPage.browse(folder);
        ImageData arterial = LoadingPage.preview();
        LoadingPage.clickRow("MRA pre");
        assertTrue(Ui.changedShare(arterial, LoadingPage.preview()) > 0.2);
        Input.press(SWT.CR);
        assertEquals("MRA pre", opened().info().description());
    }

    @Test
    void opensASliceRangeWithThePreContrastPhaseSubtracted() {
        LoadingPage.browse(folder);
        LoadingPage.subtract(1);
        LoadingPage.enter("first slice", 3);
        LoadingPage.enter("last slice", 10);
        Input.click(Ui.button("Open"));
        Volume volume = opened().volume();
        assertEquals(8, volume.grid().nz());
        assertEquals(GRID.toPatient(0, 0, 2), volume.grid().origin());
        assertEquals(List.of(0.0, 900.0), List.of(volume.value(2, 2, 0), volume.value(12, 12, 0)));
    }

    @Test
    void theWelcomePageOffersTheDemoAndRecentFolders() {
        LoadingPage.browse(folder);
        LoadingPage.showEmpty();
        Ui.button("Open the Demo");
        Input.click(Ui.find(
                Link.class, "the recent folder", link -> folder.toString().equals(link.getToolTipText())));
        Ui.waitUntil(
                "the folder is listed",
                () -> Ui.model()
                        .listing()
                        .get()
                        .filter(listing -> listing.catalog().root().equals(folder))
                        .isPresent());
        Ui.settle();
        assertEquals(
                folder.toString(),
                JsonFiles.read(
                                UserFolder.path().resolve("recent.json"),
                                json -> json.get("paths").list(JsonValue::text))
                        .get(0));
    }

    @Test
    void cancelStopsWhatIsBeingOpened() {
        LoadingPage.showEmpty();
        LatestJob opening = Ui.call(() -> Services.get(CaseOpener.class).opening());
        Ui.run(() -> opening.submit(
                progress -> {
                    while (!progress.isCancelled()) {
                        Ui.pause(20);
                    }
                    return "never shown";
                },
                result -> fail(result)));
        Input.click(Ui.button("Cancel"));
        Ui.settle();
        assertFalse(opening.running().get());
    }

    private static LoadedVolume opened() {
        Ui.waitUntil("the series opens", () -> Ui.model().volume().isPresent());
        Ui.settle();
        return Ui.model().openVolume().get().orElseThrow();
    }
}
