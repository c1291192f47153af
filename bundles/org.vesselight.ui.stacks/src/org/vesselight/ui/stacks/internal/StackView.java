package org.vesselight.ui.stacks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.vesselight.transfer.Rgb;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Outline;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.UiThread;

/** The histogram stack as a heat map and a relief, beside the slice under the pointer. */
public final class StackView extends ModelView {
    static final String SLICES_VIEW = "org.vesselight.views.slices";

    private static final String REGIONS_VIEW = "org.vesselight.views.regions";
    private static final String OUTLINES = "org.vesselight.ui.stacks";

    /** Brings a view to the front of its folder, without taking the focus. */
    static void reveal(String viewId) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        try {
            if (workbench.getViewRegistry().find(viewId) != null) {
                page.bringToTop(page.showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE));
            }
        } catch (PartInitException e) {
            Dialogs.error("Histogram Stack", Dialogs.describe(e));
        }
    }

    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Regions regions = service(Regions.class);
        Showing showing =
                new Showing(model, regions, new Property<>(Optional.empty()), new Property<>(OptionalInt.empty()));
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
        GridDataFactory.fillDefaults().applyTo(new StackControls(root, model, regions, () -> reveal(REGIONS_VIEW)));
        StackPlots plots = new StackPlots(root, showing);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plots);

        int[] regionCount = {regions.list().get().regions().size()};
        regions.list().onChange(root, () -> {
            int before = regionCount[0];
            regionCount[0] = regions.list().get().regions().size();
            if (regionCount[0] > before && root.isVisible()) {
                reveal(REGIONS_VIEW);
            }
        });
        Runnable outline = () ->
                model.setOutlines(OUTLINES, getSite().getPage().isPartVisible(this) ? outlines(showing) : List.of());
        List.<Property<?>>of(regions.spec(), showing.hovered(), showing.landscape(), model.tool())
                .forEach(property -> property.onChange(root, outline));
        IPartListener2 visibility = new Visibility(() -> UiThread.later(() -> {
            if (!root.isDisposed()) {
                outline.run();
            }
        }));
        getSite().getPage().addPartListener(visibility);
        IWorkbenchPage page = getSite().getPage();
        root.addListener(SWT.Dispose, event -> {
            page.removePartListener(visibility);
            model.setOutlines(OUTLINES, List.of());
        });
    }

    /** The cylinder and the slice under the pointer. They show only while this view does, to keep the picture clear. */
    private static List<Outline> outlines(Showing showing) {
        List<Outline> lines = new ArrayList<>();
        if (!CylinderTool.isInUse(showing.model())) {
            showing.regions()
                    .spec()
                    .get()
                    .cylinder()
                    .map(CylinderTool::outlines)
                    .ifPresent(lines::addAll);
        }
        showing.landscape()
                .get()
                .ifPresent(shown -> showing.hovered()
                        .get()
                        .ifPresent(slice ->
                                lines.add(new Outline(shown.stack().slice(slice).outline(), Rgb.WHITE, ""))));
        return lines;
    }

    private record Visibility(Runnable changed) implements IPartListener2 {
        @Override
        public void partVisible(@Nullable IWorkbenchPartReference part) {
            changed.run();
        }

        @Override
        public void partHidden(@Nullable IWorkbenchPartReference part) {
            changed.run();
        }
    }
}
