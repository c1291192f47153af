package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cases.CaseFiles;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.Truth;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.Agreement;
import org.vesselight.stacks.Cylinder;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Vec3;

class HistogramStackTest {
    private static final Phantom PHANTOM = RenalPhantom.standard().small().generate();

    @TempDir
    Path folder;

    private StackPage page;

    @BeforeEach
    void openThePhantom() {
        VolumeFiles.write(PHANTOM.volume(), folder.resolve("scan.nii"));
        Cases.open(folder.resolve("scan.nii"));
        page = new StackPage();
    }

    @AfterEach
    void close() {
        Cases.close();
        page.close();
    }

    @Test
    void twoDragsPickOutAKidneyAndHoveringShowsItsSlices() {
        Mask kidney = PHANTOM.truth().mask(Truth.LEFT_KIDNEY);
        Cylinder wanted = Cylinder.around(kidney, 6);
        Vec3 half = Vec3.SUPERIOR.times(wanted.heightMm() / 2);
        ImageData before = Ui.screenshot(Ui.named(Canvas.class, "volume"));
        Input.click(Ui.button("Draw Cylinder"));
        page.dragInSlice(SlicePlane.AXIAL, wanted.centre(), wanted.centre().plus(Vec3.LEFT.times(wanted.radiusMm())));
        page.dragInSlice(
                SlicePlane.CORONAL, wanted.centre().plus(half), wanted.centre().minus(half));
        double dice = Agreement.of(page.shown(1), kidney).dice();
        assertTrue(dice > 0.85, "Dice " + dice);
        assertTrue(Ui.model().tool().get().isEmpty());
        Ui.waitUntil(
                "the 3D view follows",
                () -> Ui.changedShare(before, Ui.screenshot(Ui.named(Canvas.class, "volume"))) > 0.003);

        ImageData first = Ui.screenshot(page.slice());
        page.hover(0.5);
        assertTrue(Ui.changedShare(first, Ui.screenshot(page.slice())) > 0.1);
    }

    @Test
    void aRectangleSelectsIntensitiesAndSlicesAndRegionsAreSavedWithTheCase() {
        Path file = Cases.write(folder.resolve("a.vcase"), "auto", Map.of());
        Cases.open(file);
        page.dragOnHeatMap(0.7, 0.02, 0.99, 0.4);
        Mask upper = page.shown(1);
        Grid grid = upper.grid();
        assertTrue(upper.count() > 1000);
        assertTrue(upper.indices()
                .allMatch(index -> PHANTOM.volume().value(index) > 200
                        && grid.toPatient(0, index / grid.nx() % grid.ny(), 0).z() > 0));

        page.enter("stack-cylinder", "-68,21,46,42,120");
        Mask kidney = page.shown(2);
        assertTrue(
                Agreement.of(kidney, PHANTOM.truth().mask(Truth.RIGHT_KIDNEY)).dice() > 0.85);
        Input.press(SWT.CTRL, 's');
        Ui.waitUntil(
                "the regions are saved", () -> CaseFiles.read(file).sections().containsKey("stacks"));
        Ui.settle();

        Cases.close();
        assertTrue(Ui.model().layers().get().isEmpty());
        Cases.open(file);
        assertEquals(kidney.bits(), page.shown(2).bits());
        assertFalse(page.shown(1).isEmpty());
    }

    @Test
    void aStrayCylinderAndAnEmptySelectionAreExplained() {
        page.enter("stack-cylinder", "900,0,0,20,20");
        Ui.labelContaining("outside the volume");
        page.enter("stack-cylinder", "70,23,62,42,120");
        assertFalse(page.shown(1).isEmpty());
        page.enter("region-range", "5000,6000");
        Ui.labelContaining("The selection is empty");
        assertTrue(page.shown(1).isEmpty());
    }
}
