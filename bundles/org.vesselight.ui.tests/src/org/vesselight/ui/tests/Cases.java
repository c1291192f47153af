package org.vesselight.ui.tests;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Services;

/** Puts the shared workbench into a known state. Whatever an earlier test left unsaved is dropped without a question. */
final class Cases {
    private Cases() {}

    static void openDemo() {
        open(CaseOpener::openDemo);
    }

    /** A folder, a volume file or a saved case. */
    static void open(Path path) {
        open(opener -> opener.open(path));
    }

    static void close() {
        Ui.run(() -> Ui.model().close());
    }

    private static void open(Consumer<CaseOpener> request) {
        close();
        Ui.run(() -> request.accept(Services.get(CaseOpener.class)));
        Ui.waitUntil("the case opens", () -> Ui.model().volume().isPresent());
        Ui.settle();
    }
}
