package org.vesselight.ui.stacks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.volume.Mask;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The regions that were picked on histogram stacks: their looks, their comparison with a reference, and their export. */
public final class RegionsView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Regions regions = service(Regions.class);
        RegionMasks masks = regions.masks();
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite root = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(5, 4).applyTo(root);
        scroller.setContent(root);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        LatestJob reading = LatestJob.visible("Read Reference").ownedBy(root);
        model.openVolume().onChange(root, reading::cancel);

        new RegionTable(root, regions);
        Composite buttons = Fields.wide(Fields.grid(root, 2, true), 1);
        Button add = Fields.button(
                buttons,
                SWT.PUSH,
                "New",
                "Keep this region as it is; the next selection on the stack makes another",
                () -> regions.select(-1));
        Button remove = Fields.button(buttons, SWT.PUSH, "Remove", "Remove the selected region", regions::remove);
        new RegionForm(root, regions);
        Composite files = Fields.wide(Fields.grid(root, 2, true), 1);
        Button compare = Fields.button(
                files,
                SWT.PUSH,
                "",
                "Score the region against a reference mask, and show where they differ",
                () -> toggleReference(masks, reading));
        Button export = Fields.button(
                files,
                SWT.PUSH,
                "Export Mask…",
                "Save the region as a mask on the volume's grid",
                () -> export(regions));
        Label status = Fields.wide(new Label(root, SWT.WRAP), 1);
        status.setData("name", "region-status");

        Runnable fit = () -> scroller.setMinHeight(root.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        Runnable refresh = () -> {
            boolean selected = regions.list().get().current().isPresent();
            boolean comparing = masks.reference().get().isPresent();
            add.setEnabled(selected);
            remove.setEnabled(selected);
            compare.setEnabled(selected || comparing);
            compare.setText(comparing ? "End Comparison" : "Compare…");
            export.setEnabled(masks.current().filter(mask -> !mask.isEmpty()).isPresent());
            String warning = warning(masks);
            status.setText(Dialogs.literal(warning.isEmpty() ? summary(regions) : warning));
            (!warning.isEmpty() ? Styles.WARNING : comparing ? Styles.PLAIN : Styles.FAINT).applyTo(status);
            root.layout();
            fit.run();
        };
        List.<Property<?>>of(regions.list(), masks.picked(), masks.reference(), masks.comparison(), masks.problem())
                .forEach(property -> property.onChange(root, refresh));
        scroller.addListener(SWT.Resize, event -> fit.run());
        refresh.run();
    }

    private static String warning(RegionMasks masks) {
        // A comparison says more than a doubt does, and takes its place.
        if (masks.problem().get().isEmpty()
                && masks.reference().get().isEmpty()
                && masks.current().filter(mask -> !mask.isEmpty()).isPresent()) {
            return masks.picked().get().doubtAbout(masks.current().orElseThrow());
        }
        return masks.current().filter(Mask::isEmpty).isPresent()
                ? "The selection is empty: no voxel of its slices lies in this range. Drag over a lobe, or use Propose Range."
                : masks.problem().get();
    }

    private static String summary(Regions regions) {
        if (regions.list().get().current().isEmpty()) {
            return "To make a region, draw a cylinder round an organ or drag over a lobe in the Histogram Stack view.";
        }
        return regions.masks().comparison().get().map(RegionsView::describe).orElse("");
    }

    private static String describe(RegionMasks.Comparison comparison) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "Dice %.3f   ", comparison.dice())
                + comparison.agreement().percentages().entrySet().stream()
                        .map(measure -> measure.getKey() + "\u00a0"
                                + (measure.getValue().isNaN()
                                        ? "-"
                                        : String.format(Locale.ROOT, "%.1f\u00a0%%", measure.getValue())))
                        .collect(Collectors.joining("   ")));
        lines.add("False positives yellow, false negatives red.");
        lines.addAll(comparison.notes());
        return String.join("\n", lines);
    }

    private void toggleReference(RegionMasks masks, LatestJob reading) {
        if (masks.reference().get().isPresent()) {
            masks.reference().set(Optional.empty());
            return;
        }
        VolumeLibrary library = service(VolumeLibrary.class);
        Dialogs.chooseFile(
                        "Compare with a Reference Mask",
                        new Dialogs.FileType("Masks and label maps", "*.nii;*.nii.gz;*.hdr;*.nrrd;*.nhdr;*.mha;*.mhd"))
                .ifPresent(file -> reading.submit(
                        progress -> library.openLikeliest(file, progress).volume(),
                        labels -> masks.reference().set(Optional.of(labels))));
    }

    private static void export(Regions regions) {
        String name = regions.list()
                .get()
                .current()
                .map(region -> region.look().name().replaceAll("[^\\p{L}\\p{N}]+", "-"))
                .orElse("");
        regions.masks()
                .current()
                .ifPresent(mask -> Dialogs.chooseNewFile(
                                "Export Mask",
                                name + "-mask.nii.gz",
                                new Dialogs.FileType("NIfTI or NRRD", "*.nii.gz;*.nii;*.nrrd"))
                        .ifPresent(file -> write(mask, file)));
    }

    private static void write(Mask mask, Path chosen) {
        Path completed = chosen.resolveSibling(chosen.getFileName() + ".nii.gz");
        // The dialog asked only before replacing the name that was typed.
        Path file = VolumeFiles.canWrite(chosen) || completed.toFile().exists() ? chosen : completed;
        LatestJob.visible("Export Mask")
                .submit(
                        progress -> {
                            VolumeFiles.write(mask.toVolume(), file, progress);
                            return file;
                        },
                        written -> {});
    }
}
