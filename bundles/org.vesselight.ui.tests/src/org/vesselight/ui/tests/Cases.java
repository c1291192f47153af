package org.vesselight.ui.tests;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesselight.cases.CaseFiles;
import org.vesselight.cases.SavedCase;
import org.vesselight.transfer.Settings;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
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

    /** The window system's file dialog takes no posted events, so a test gives the open case its first file this way. */
    static Path write(Path file, String method, Map<String, JsonObject> sections) {
        CaseModel model = Ui.model();
        SavedCase.Viewpoint view =
                new SavedCase.Viewpoint(model.camera().get(), model.clipping().get(), Vec3.ZERO, Optional.empty());
        SavedCase.Images images = SavedCase.Images.of(model.openVolume().get().orElseThrow());
        CaseFiles.write(
                new SavedCase(images, method, Settings.DEFAULTS, model.preset().get(), view, List.of(), "", sections),
                file);
        return file;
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
