package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.vesselight.workbench.UiThread;

/**
 * The workbench's half of the smoke test, which loads this bundle into an installed product as an extension, beside
 * the example and a broken jar. The exit code is the result.
 */
public final class InstalledProductCheck implements IStartup {
    private static final String METHOD = "Isodata (example)";
    private static final String VIEW = "org.example.isodata.visible";

    @Override
    public void earlyStartup() {
        String start = System.getProperty("vesselight.check");
        if (start != null) {
            new Thread(() -> check(start), "Installed product check").start();
        }
    }

    private static void check(String start) {
        try {
            if ("first".equals(start)) {
                findTheExample();
            } else {
                Input.clickTool("Tuning");
                assertNotNull(Ui.call(() -> Ui.page().findViewReference(VIEW)), "the layout outlives a restart");
            }
            System.out.println("Checked the " + start + " start");
            UiThread.later(() -> PlatformUI.getWorkbench().close());
        } catch (RuntimeException | AssertionError | LinkageError e) {
            e.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    private static void findTheExample() {
        Ui.labelContaining("broken.jar");
        Input.click(Ui.button("OK"));
        Ui.waitUntil("the demo opens", () -> Ui.model().volume().isPresent());
        Ui.settle();
        TuningPage.showGallery();
        Ui.named(Canvas.class, METHOD);
        showTheExampleView();
        Ui.labelContaining("ml are visible");

        GradingPage.show();
        GradingPage.press("New Study…");
        GradingPage.paste(
                "case path",
                Ui.model().openVolume().get().orElseThrow().ref().path().toString());
        GradingPage.press("Add");
        GradingPage.awaitCell("candidates", "Case 1");
        GradingPage.press("Next >");
        GradingPage.awaitCell("conditions", METHOD);
        GradingPage.press("Cancel");
        Ui.settle();
    }

    private static void showTheExampleView() {
        Ui.command(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW);
        Tree tree = Ui.find(
                Tree.class,
                "of views",
                candidate -> candidate.getShell().getText().equals("Show View"));
        assertEquals(
                List.of("Vesselight"),
                Ui.call(() -> Stream.of(tree.getItems()).map(TreeItem::getText).toList()),
                "no stray views");
        Input.click(Ui.find(Text.class, "filter", text -> text.getShell() == tree.getShell()));
        Input.type("visible");
        List<Rectangle> rows = new ArrayList<>();
        Ui.waitUntil(
                "Show View lists the example alone",
                () -> Stream.of(tree.getItems())
                        .filter(category -> category.getExpanded() && category.getItemCount() == 1)
                        .map(category -> category.getItem(0))
                        .filter(item -> item.getText().equals("Visible Volume"))
                        .anyMatch(item -> rows.add(item.getBounds())));
        Input.click(tree, rows.get(0).x + 20, rows.get(0).y + rows.get(0).height / 2);
        GradingPage.press("Open");
    }
}
