package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.UserFolder;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

class TuningTest {
    @TempDir
    static Path folder;

    private static Volume phantom;

    @BeforeAll
    static void makePhantom() {
        phantom = RenalPhantom.standard().small().generate().volume();
    }

    /** Opens the phantom with every value changed to {@code value·slope + intercept}. */
    private static void open(double slope, double intercept) {
        ValueScale own = phantom.scale();
        Path file = folder.resolve("phantom.nii");
        VolumeFiles.write(
                Volume.ofCodes(
                        phantom.grid(),
                        phantom.codes(),
                        new ValueScale(own.slope() * slope, own.intercept() * slope + intercept)),
                file);
        Cases.open(file);
    }

    @Test
    void draggingABreakpointChangesThePictureOfTheDemo() {
        Cases.openDemo();
        Preset estimated = TuningPage.preset();
        ImageData before = TuningPage.picture();

        TuningPage.dragBy(TuningPage.flag(true), -90, 0);
        Ui.waitUntil(
                "the breakpoint moves",
                () -> TuningPage.opacity().get(0).value()
                        < TuningPage.estimate().breakpoints().low());
        assertTrue(Ui.changedShare(before, TuningPage.picture()) > 0.01);
        Preset dragged = TuningPage.preset();
        assertEquals(
                TuningPage.estimate().breakpoints().high(),
                dragged.function().opacity().get(1).value());

        Input.press(SWT.CTRL, 'z');
        Ui.waitUntil(
                "one undo takes back the whole drag", () -> TuningPage.preset().equals(estimated));
        Input.press(SWT.CTRL, 'y');
        Ui.waitUntil("redo brings it back", () -> TuningPage.preset().equals(dragged));
        Input.clickTool("Reset");
        Ui.waitUntil("Reset returns to the estimate", () -> TuningPage.preset().equals(estimated));
    }

    @Test
    void pointsAreAddedDraggedTypedAndDeletedInASmallNegativeRange() {
        open(1e-4, -1);
        TuningPage.plot();
        TuningPage.type("Breakpoint 1", "-0.995");
        TuningPage.type("Breakpoint 2", "-0,992");
        Ui.waitUntil(
                "the breakpoints are as typed",
                () -> TuningPage.opacity().stream()
                        .map(OpacityPoint::value)
                        .toList()
                        .equals(List.of(-0.995, -0.992)));

        Point place = TuningPage.onCurve(0.8);
        Input.click(TuningPage.plot(), place.x, place.y);
        Ui.waitUntil(
                "a click on the curve adds a point", () -> TuningPage.opacity().size() == 3);
        OpacityPoint added = TuningPage.opacity().get(2);
        Ui.pause(500);
        TuningPage.dragBy(place, 30, 20);
        Ui.waitUntil(
                "it follows a drag",
                () -> TuningPage.opacity().get(2).value() > added.value()
                        && TuningPage.opacity().get(2).opacity() < added.opacity());
        TuningPage.type("The point's opacity", "12.5");
        Ui.waitUntil(
                "it takes a typed opacity", () -> TuningPage.opacity().get(2).opacity() == 0.125);
        Ui.run(TuningPage.plot()::forceFocus);
        Input.press(SWT.DEL);
        Ui.waitUntil("Delete removes it", () -> TuningPage.opacity().size() == 2);

        TuningPage.choose("colour map", "Grey");
        Ui.waitUntil(
                "the map is applied",
                () -> TuningPage.preset().function().colours().size() == 2);
        TuningPage.dragBy(TuningPage.onColourBar(0.9), -20, 0);
        Ui.waitUntil(
                "a colour is added",
                () -> TuningPage.preset().function().colours().size() == 3);
        Input.press(SWT.CTRL, 'z');
        Ui.waitUntil(
                "adding and dragging it is one step",
                () -> TuningPage.preset().function().colours().size() == 2);

        TuningPage.type("The unit distance", "4");
        Ui.waitUntil("the unit distance changes", () -> TuningPage.preset().unitDistanceMm() == 4);
        ImageData plain = Ui.screenshot(TuningPage.plot());
        Scale alpha = Ui.named(Scale.class, "alpha");
        Ui.run(alpha::forceFocus);
        Input.press(SWT.END);
        Ui.labelContaining("α = ∞");
        Ui.settle();
        assertTrue(Ui.changedShare(plain, Ui.screenshot(TuningPage.plot())) > 0.005);
        Input.press(SWT.HOME);
    }

    @Test
    void theFormFollowsTheMethodAndUndoBringsBackTheEstimate() {
        open(1, 0);
        TuningPage.showEstimation();
        Ui.named(Canvas.class, "verdict good");
        TuningPage.choose("method", "ML-VRT");
        Ui.waitUntil(
                "the thesis's method has run",
                () -> TuningPage.estimate().method().equals("ml-vrt"));
        Estimate fourth = TuningPage.estimate();
        Ui.labelContaining("Start");
        Ui.labelContaining(Numbers.brief(fourth.vessel().mean()));
        Ui.named(Canvas.class, "verdict " + fourth.verdict().id());

        TuningPage.choose("parameter rule", "5");
        Ui.waitUntil("rule 5 has run", () -> !TuningPage.estimate().equals(fourth));
        assertEquals("5", Ui.model().methodSettings().get().values().get("rule"));
        Input.clickTool("Undo");
        Ui.waitUntil("rule 4 is back", () -> TuningPage.estimate().equals(fourth));
        assertTrue(Ui.call(Ui.named(Combo.class, "parameter rule")::getText).startsWith("4"));

        Input.press(SWT.CTRL, 'z');
        Ui.waitUntil(
                "the default method is back",
                () -> TuningPage.estimate().method().equals("auto"));
        Input.press(SWT.CTRL, 'y');
        Ui.named(Combo.class, "parameter rule");
        TuningPage.choose("method", "Auto");
        Ui.waitUntil(
                "it runs without the rule", () -> TuningPage.estimate().method().equals("auto"));
    }

    @Test
    void aSavedPresetAdaptsToTheNextScanFromTheGallery() throws IOException {
        open(1, 0);
        TuningPage.dragBy(TuningPage.flag(false), 40, 0);
        Ui.waitUntil(
                "the preset is tuned",
                () -> !TuningPage.preset().equals(TuningPage.estimate().preset()));
        double tuned = TuningPage.opacity().get(1).value();
        Path file = UserFolder.path().resolve("presets/mine.json");
        try {
            Ui.command("org.vesselight.commands.savePreset");
            Text name = Ui.named(Text.class, "preset name");
            Ui.run(() -> name.setText("mine"));
            Input.click(Ui.button("Save to Gallery"));
            Ui.waitUntil("the file is written", () -> Files.exists(file) && name.isDisposed());

            open(7, 0);
            TuningPage.showGallery();
            Input.click(Ui.named(Canvas.class, "mine"));
            Ui.waitUntil(
                    "the preset is applied", () -> TuningPage.preset().name().equals("mine"));
            assertEquals(7 * tuned, TuningPage.opacity().get(1).value(), 0.07 * tuned);

            Canvas rule = Ui.named(Canvas.class, "ML-VRT rule 2");
            Ui.waitUntil("its thumbnail is drawn", () -> rule.getToolTipText().contains("Verdict"));
            Input.click(rule);
            Ui.waitUntil(
                    "a click applies the rule",
                    () -> "2".equals(Ui.model().methodSettings().get().values().get("rule")));
        } finally {
            Files.deleteIfExists(file);
            TuningPage.showEstimation();
        }
    }
}
