package org.vesselight.ui.series.internal;

import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.UserFolder;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;

/** The folders, files and cases that were used last, newest first, kept in the user's folder. Use it on the UI thread. */
@Component(service = RecentPaths.class)
public final class RecentPaths {
    private static final String FORMAT = "vesselight-recent";
    private static final int VERSION = 1;
    private static final int KEPT = 8;

    private final Path file = UserFolder.path().resolve("recent.json");
    private final Property<List<Path>> paths = new Property<>(read(file));
    private final LatestJob saving = LatestJob.quiet("Saving the recent folders");

    @Activate
    public RecentPaths(@Reference CaseModel model) {
        Runnable remember = () -> model.listing()
                .get()
                .filter(listing -> !listing.scanning())
                .ifPresent(listing -> add(listing.catalog().root()));
        paths.onChange(() -> saving.submit(progress -> save(), saved -> {}, ILog.of(RecentPaths.class)::warn));
        model.listing().onChange(remember);
        model.caseFile()
                .onChange(() -> model.caseFile()
                        .get()
                        .ifPresent(saved -> add(saved.toAbsolutePath().normalize())));
        remember.run();
    }

    Property<List<Path>> paths() {
        return paths;
    }

    void clear() {
        paths.set(List.of());
    }

    /** An unreadable file gives an empty list: nothing in it is worth a message at start-up. */
    static List<Path> read(Path file) {
        try {
            return JsonFiles.read(file, json -> {
                json.version(FORMAT, VERSION);
                return json.get("paths").list(path -> Path.of(path.text())).stream()
                        .limit(KEPT)
                        .toList();
            });
        } catch (BadInputException | InvalidPathException e) {
            return List.of();
        }
    }

    private void add(Path path) {
        // The demo lives in the user's folder and has its own button.
        if (!path.startsWith(UserFolder.path().toAbsolutePath().normalize())) {
            paths.update(known -> Stream.concat(Stream.of(path), known.stream())
                    .distinct()
                    .limit(KEPT)
                    .toList());
        }
    }

    private synchronized Path save() {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.add("paths", Json.strings(paths.get().stream().map(Path::toString).toList()));
        JsonFiles.write(file, json);
        return file;
    }
}
