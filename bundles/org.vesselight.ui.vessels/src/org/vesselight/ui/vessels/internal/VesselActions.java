package org.vesselight.ui.vessels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.vesselight.vessels.StructureEdit;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Icons;
import org.vesselight.workbench.PointerTool;
import org.vesselight.workbench.Property;

/** The row of buttons of the Vessels view. */
final class VesselActions {
    private record ClickTool(String hint, Consumer<Vec3> action) implements PointerTool {
        @Override
        public void clicked(Vec3 lps) {
            action.accept(lps);
        }
    }

    private final CaseModel model;
    private final VesselSession session;
    private final ToolBar bar;
    private final List<Runnable> refreshers = new ArrayList<>();

    VesselActions(Composite parent, CaseModel model, VesselSession session) {
        this.model = model;
        this.session = session;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(row);
        addFind(row);
        bar = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
        ToolItem coloured = item(
                SWT.CHECK,
                "Colour",
                "colour",
                "Colour the 3D and slice views by diameter, and mark the stenoses",
                () -> session.change(now -> now.withColoured(!now.coloured())));
        refreshers.add(() ->
                coloured.setSelection(hasResult() && session.choices().get().coloured()));
        item(SWT.PUSH, "All", "all", "Show all the vessels in the 3D view", session.focus()::flyToWhole);
        tool("Pick", "pick", new ClickTool("Click a vessel to plot its diameter", session.focus()::choose));
        new ToolItem(bar, SWT.SEPARATOR);
        addEdits();
        new ToolItem(bar, SWT.SEPARATOR);
        item(
                SWT.PUSH,
                "MIPs",
                "mips",
                "Colour-coded MIPs at 0°, 45°, 90° and 135° and from the current camera",
                () -> session.result().get().ifPresent(result -> new MipDialog(bar.getShell(), model, result).open()));
        Menu exports = VesselExports.menu(bar, session);
        item(SWT.PUSH, "Export", "export", "Write the stenoses, the centrelines, the mask or the diameter map", () -> {
            Rectangle place = bar.getItem(bar.getItemCount() - 2).getBounds();
            exports.setLocation(bar.toDisplay(place.x, place.y + place.height));
            exports.setVisible(true);
        });
        ToolItem settings = item(
                SWT.PUSH,
                "Settings",
                "settings",
                "Show the settings for colours, segmentation and stenoses",
                VesselActions::showSettings);
        refreshers.add(() -> settings.setEnabled(true));
        Runnable refresh = () -> refreshers.forEach(Runnable::run);
        List.<Property<?>>of(
                        session.result(), session.choices(), session.job().running(), model.tool(), model.openVolume())
                .forEach(property -> property.onChange(row, refresh));
        refresh.run();
    }

    private boolean hasResult() {
        return session.result().get().isPresent();
    }

    private void addFind(Composite row) {
        Button find = new Button(row, SWT.PUSH);
        find.setText("Find Vessels");
        find.setToolTipText("Trace and measure the vessels");
        GridDataFactory.swtDefaults()
                .hint(find.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(find);
        find.addListener(SWT.Selection, event -> {
            if (session.job().running().get()) {
                session.job().cancel();
            } else {
                session.start();
            }
        });
        refreshers.add(() -> {
            find.setText(session.job().running().get() ? "Cancel" : "Find Vessels");
            find.setEnabled(model.volume().isPresent());
        });
    }

    private void addEdits() {
        tool(
                "Keep",
                "keep",
                new ClickTool(
                        "Click a structure to keep it. One that is hidden in 3D shows in the slices",
                        lps -> edit(lps, true)));
        tool(
                "Remove",
                "remove",
                new ClickTool(
                        "Click a structure to remove it. A vessel goes with its branches", lps -> edit(lps, false)));
        ToolItem undo = item(
                SWT.PUSH,
                "Undo",
                "undo",
                "Take back the last Keep or Remove click",
                () -> session.change(now -> {
                    List<StructureEdit> edits = now.finding().edits();
                    return now.withFinding(now.finding().withEdits(edits.subList(0, edits.size() - 1)));
                }));
        refreshers.add(
                () -> undo.setEnabled(!session.choices().get().finding().edits().isEmpty()));
    }

    private void edit(Vec3 lps, boolean keep) {
        session.change(now -> now.withFinding(now.finding().with(new StructureEdit(lps, keep))));
    }

    private void tool(String text, String icon, ClickTool tool) {
        Optional<PointerTool> own = Optional.of(tool);
        ToolItem item = item(
                SWT.CHECK,
                text,
                icon,
                tool.hint(),
                () -> model.tool().update(now -> now.equals(own) ? Optional.empty() : own));
        item.addListener(SWT.Dispose, event -> model.tool().update(now -> now.equals(own) ? Optional.empty() : now));
        refreshers.add(() -> item.setSelection(model.tool().get().equals(own)));
    }

    private ToolItem item(int style, String text, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(text);
        item.setImage(Icons.image(bar, VesselActions.class, icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        refreshers.add(() -> item.setEnabled(hasResult()));
        return item;
    }

    private static void showSettings() {
        try {
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(SettingsView.ID);
        } catch (PartInitException e) {
            Dialogs.error("Settings", Dialogs.describe(e));
        }
    }
}
