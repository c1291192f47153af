package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Icons;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.Styles;

/** What the browser shows before anything is listed: the ways to open a scan, and the recent ones. */
final class Welcome {
    private static final int WIDTH = 540;
    private static final int BUTTON_HEIGHT = 42;
    private static final int RECENT_SHOWN = 5;

    private final Composite page;
    private final Composite recentList;
    private final RecentPaths recent = Services.get(RecentPaths.class);

    Welcome(Composite parent) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 12).applyTo(page);
        Composite column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(column);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);

        Composite title = Widgets.row(column, 2);
        new Label(title, SWT.NONE).setImage(Icons.image(title, CaseModel.class, "vesselight-64"));
        Composite words = Widgets.row(title, 1);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .indent(8, 0)
                .applyTo(words);
        Widgets.paragraph(words, "Vesselight", Styles.TITLE);
        Widgets.paragraph(
                words, "From a scanner's folder to a 3D picture of the vessels, with no tuning.", Styles.PLAIN);

        Composite buttons = Widgets.row(column, 3);
        ((GridLayout) buttons.getLayout()).makeColumnsEqualWidth = true;
        ((GridData) buttons.getLayoutData()).verticalIndent = 16;
        bigButton(
                buttons,
                "Open Folder…",
                "folder",
                "List the series in a folder and its subfolders",
                Widgets.OPEN_FOLDER);
        bigButton(
                buttons,
                "Open File…",
                "file",
                "Open a volume file, a ZIP, a DICOMDIR or a saved case",
                Widgets.OPEN_FILE);
        bigButton(
                buttons,
                "Open the Demo",
                "demo",
                "Open a synthetic renal angiogram with one stenosis",
                Widgets.OPEN_DEMO);
        Widgets.paragraph(
                column,
                "Or drop a folder, a ZIP or a file on this window: DICOM, NIfTI, NRRD or MetaImage. No scan at hand? The demo is a synthetic renal angiogram.",
                Styles.FAINT);

        recentList = Widgets.row(column, 2);
        ((GridData) recentList.getLayoutData()).verticalIndent = 12;
        recent.paths().onChange(recentList, this::showRecent);
        showRecent();
        Label notice = Widgets.label(page, "For research use. Not a medical device.", Styles.FAINT);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.END).applyTo(notice);
    }

    Control control() {
        return page;
    }

    private static void bigButton(Composite parent, String text, String icon, String toolTip, String command) {
        Button button = Widgets.button(parent, text, toolTip, () -> Widgets.execute(command));
        button.setImage(Icons.image(button, CaseModel.class, icon));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, BUTTON_HEIGHT)
                .applyTo(button);
    }

    private void showRecent() {
        Stream.of(recentList.getChildren()).forEach(Control::dispose);
        List<Path> paths = recent.paths().get();
        if (!paths.isEmpty()) {
            GridDataFactory.swtDefaults().span(2, 1).applyTo(Widgets.label(recentList, "Recent", Styles.HEADING));
        }
        for (Path path : paths.subList(0, Math.min(RECENT_SHOWN, paths.size()))) {
            Link link = new Link(recentList, SWT.NONE);
            link.setText(
                    "<a>" + Dialogs.literal(shortened(Widgets.name(path), 28).replace('<', '‹')) + "</a>");
            link.setToolTipText(Dialogs.literal(path.toString()));
            link.addListener(SWT.Paint, event -> followTheme(link));
            link.addListener(
                    SWT.Selection, event -> Services.get(CaseOpener.class).browse(path));
            followTheme(link);
            Widgets.label(recentList, shortened(Objects.toString(path.getParent(), ""), 44), Styles.FAINT);
        }
        Widgets.show(recentList, !paths.isEmpty());
    }

    private static void followTheme(Link link) {
        if (!Palette.current().accent().equals(link.getLinkForeground())) {
            link.setLinkForeground(Palette.current().accent());
        }
    }

    private static String shortened(String text, int length) {
        return text.length() <= length ? text : "…" + text.substring(text.length() - length + 1);
    }
}
