package org.vesselight.ui.series.internal;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ProgressBar;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.FolderListing;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;

/** The series browser, or the welcome page until something is listed. Either way it shows what is being opened. */
public final class SeriesView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Composite pages = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        StackLayout stack = new StackLayout();
        pages.setLayout(stack);
        Control welcome = new Welcome(pages).control();
        Control browser = createBrowser(pages, model);
        createBusyBar(root, model, service(CaseOpener.class).opening());
        Runnable choosePage = () -> {
            stack.topControl = model.listing().get().isPresent() ? browser : welcome;
            pages.layout();
        };
        model.listing().onChange(pages, choosePage);
        choosePage.run();
    }

    private Control createBrowser(Composite parent, CaseModel model) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 8).applyTo(page);
        Composite header = Widgets.row(page, 3);
        Label folder = Widgets.paragraph(header, "", Styles.HEADING);
        Button recent = Widgets.button(header, "Recent", "List a folder that was opened before", () -> {});
        recent.addListener(SWT.Selection, event -> showRecentMenu(recent));
        Widgets.button(
                header,
                "Open Folder…",
                "List the series in another folder",
                () -> Widgets.execute(Widgets.OPEN_FOLDER));
        SeriesTree tree = new SeriesTree(
                page, model, service(Selection.class), service(CaseOpener.class).opening());
        SkippedList skipped = new SkippedList(page);
        Runnable update =
                () -> model.listing().get().map(FolderListing::catalog).ifPresent(catalog -> {
                    folder.setText(Dialogs.literal(Widgets.name(catalog.root()) + "  ·  "
                            + catalog.entries().size() + " series"));
                    folder.setToolTipText(Dialogs.literal(catalog.root().toString()));
                    tree.show(catalog);
                    skipped.show(catalog);
                });
        model.listing().onChange(page, update);
        update.run();
        return page;
    }

    private static void showRecentMenu(Button button) {
        Menu menu = new Menu(button);
        new RecentMenu().fill(menu, 0);
        menu.addListener(SWT.Hide, event -> UiThread.later(menu::dispose));
        menu.setLocation(button.toDisplay(0, button.getSize().y));
        menu.setVisible(true);
    }

    /** Built only while the job runs, because an indeterminate bar keeps a timer going even when hidden. */
    private static void createBusyBar(Composite parent, CaseModel model, LatestJob job) {
        Composite bar = Widgets.row(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 0, 8)
                .spacing(12, 0)
                .applyTo(bar);
        Label activity = Widgets.label(bar, "", Styles.PLAIN);
        Composite meter = Widgets.row(bar, 1);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(meter);
        Widgets.button(bar, "Cancel", "Stop; the open case stays as it is", job::cancel);
        Runnable update = () -> {
            boolean running = job.running().get();
            if (!running) {
                Stream.of(meter.getChildren()).forEach(Control::dispose);
            } else if (meter.getChildren().length == 0) {
                GridDataFactory.fillDefaults().grab(true, false).applyTo(new ProgressBar(meter, SWT.INDETERMINATE));
            }
            activity.setText(
                    model.listing().get().filter(FolderListing::scanning).isPresent() ? "Listing…" : "Opening…");
            Widgets.show(bar, running);
            bar.layout(true, true);
        };
        job.running().onChange(bar, update);
        model.listing().onChange(bar, update);
        update.run();
    }
}
