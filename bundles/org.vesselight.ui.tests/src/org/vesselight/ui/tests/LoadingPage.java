package org.vesselight.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;

/** The series browser and its preview. */
final class LoadingPage {
    private LoadingPage() {}

    static void showEmpty() {
        Cases.close();
        Ui.run(() -> {
            Ui.model().listing().set(Optional.empty());
            Perspectives.show(Perspectives.LOADING);
        });
        Ui.showView("org.vesselight.views.series");
    }

    static void browse(Path folder) {
        showEmpty();
        Ui.run(() -> Services.get(CaseOpener.class).browse(folder));
        tree();
        Ui.settle();
    }

    static Tree tree() {
        return Ui.named(Tree.class, "series");
    }

    /** Every row from the top, as its cells' text. */
    static List<String> rows() {
        Tree tree = tree();
        return Ui.call(() -> items(tree.getItems())
                .map(item -> (item.getText(0) + " | " + item.getText(1)).strip())
                .toList());
    }

    static void clickRow(String text) {
        Tree tree = tree();
        Rectangle row = Ui.call(() -> items(tree.getItems())
                .filter(item -> item.getText().contains(text))
                .findFirst()
                .orElseThrow()
                .getBounds(0));
        Input.click(tree, row.x + row.width / 2, row.y + row.height / 2 + Ui.call(tree::getHeaderHeight) / 2);
        Ui.settle();
    }

    static ImageData preview() {
        Ui.settle();
        return Ui.screenshot(Ui.named(Canvas.class, "preview"));
    }

    static void enter(String spinnerName, int value) {
        Spinner spinner = Ui.named(Spinner.class, spinnerName);
        Input.click(spinner, 12, Ui.call(spinner::getSize).y / 2);
        Input.press(SWT.CTRL, 'a');
        Input.type(Integer.toString(value));
        Input.press(SWT.TAB);
    }

    static void subtract(int option) {
        Combo combo = Ui.named(Combo.class, "subtract");
        Ui.run(() -> {
            combo.select(option);
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }
}
