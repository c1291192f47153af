package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cases.CaseFiles;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.render.LabelLayer;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.VolumeCanvas;

class VesselsViewTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openNarrowedTube() {
        Path scan = folder.resolve("tube.nii");
        VolumeFiles.write(
                TubePhantom.straight(8)
                        .withStenosis(50)
                        .withNoise(0.01)
                        .withLength(80)
                        .generate()
                        .volume(),
                scan);
        Cases.open(scan);
        VesselsPage.show();
    }

    @AfterEach
    void close() {
        Cases.close();
        assertTrue(VesselsPage.layer().isEmpty());
    }

    @Test
    void oneButtonListsTheStenosisAndAClickFliesThere() {
        Ui.run(() -> {
            Ui.model().crosshair().set(new Vec3(9, 9, 30));
            Ui.model().camera().update(camera -> camera.withTarget(new Vec3(9, 9, 30)));
        });
        VesselsPage.find();
        VesselsPage.awaitFirstRow(50);
        assertTrue(VesselsPage.layer().orElseThrow().legend().isPresent());
        VesselsPage.clickFirstRow();
        Ui.waitUntil(
                "the camera arrives", () -> Ui.model().camera().get().target().length() < 1.5);
        assertTrue(Ui.model().crosshair().get().length() < 1.5);

        Input.clickTool("MIPs");
        VolumeCanvas mip = Ui.named(VolumeCanvas.class, "mip 135°");
        Ui.waitUntil("the MIP is drawn", mip::isRefined);
        Input.click(Ui.button("Close"));
        Ui.waitUntil("the dialog closes", mip::isDisposed);
    }

    @Test
    void aClickRemovesAVesselAndUndoBringsItBack() {
        VesselsPage.find();
        Input.clickTool("Click a structure to remove");
        VesselsPage.clickIn3d(new Vec3(0, 0, 20));
        Ui.labelContaining("Found no vessels");
        Input.clickTool("Take back the last Keep");
        Ui.labelContaining("Found 1 vessel and 1 stenosis");
    }

    @Test
    void aThresholdThatLeavesNothingGetsAMessage() {
        VesselsPage.find();
        VesselsPage.enter("Threshold", "9000");
        Ui.labelContaining("Lower the threshold");
        assertTrue(VesselsPage.layer().isEmpty());
    }

    @Test
    void aCaseOfVersionOneOpensAndReopensToTheSameColoursAfterAChange() throws IOException {
        Path file = caseWithSection("fixtures/vessels-section-v1.json");
        Cases.open(file);
        VesselsPage.show();
        VesselsPage.awaitFirstRow(60);
        Ui.labelContaining("saved with 75 %");
        assertEquals(
                12, VesselsPage.layer().orElseThrow().legend().orElseThrow().max());

        VesselsPage.enter("Maximum (mm)", "15");
        VesselsPage.enter("reference", "20");
        VesselsPage.awaitFirstRow(80);
        LabelLayer before = VesselsPage.layer().orElseThrow();
        Input.press(SWT.CTRL, 's');
        Ui.waitUntil(
                "the case is saved",
                () -> CaseFiles.read(file)
                                .sections()
                                .get("vessels")
                                .get("maxMm")
                                .getAsDouble()
                        == 15);
        JsonValue saved = JsonValue.of(CaseFiles.read(file).sections().get("vessels"));
        assertEquals(
                80,
                saved.get("stenoses")
                        .list(stenosis -> stenosis.get("percent").number())
                        .get(0),
                0.5);

        Cases.open(file);
        VesselsPage.show();
        VesselsPage.awaitFirstRow(80);
        assertArrayEquals(before.labels(), VesselsPage.layer().orElseThrow().labels());
        assertEquals(before.styles(), VesselsPage.layer().orElseThrow().styles());
    }

    private Path caseWithSection(String fixture) throws IOException {
        try (InputStream section = getClass().getResourceAsStream(fixture)) {
            String json = new String(section.readAllBytes(), StandardCharsets.UTF_8);
            return Cases.write(
                    folder.resolve("tube.vcase"),
                    "auto",
                    Map.of("vessels", JsonValue.parse(json).object()));
        }
    }
}
