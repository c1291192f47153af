package org.vesselight.cli.internal.batch;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameFiles;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.BadInputException;

/** Finished volumes, a file each, so that shards share no file and an interrupted run loses one volume at most. */
final class OutcomeStore {
    private static final String FORMAT = "vesselight-batch-record";
    private static final int VERSION = 1;

    private final Path out;

    OutcomeStore(Path out) {
        this.out = out;
    }

    /** A short, safe name for any text. */
    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    static String picture(String id) {
        return "pictures/" + id + ".png";
    }

    /** Empty unless the volume was finished from the same files with the same options. */
    Optional<Outcome> find(String id, String inputs) {
        if (!Files.exists(record(id)) || !Files.exists(out.resolve(picture(id)))) {
            return Optional.empty();
        }
        try {
            return JsonFiles.read(record(id), json -> {
                json.version(FORMAT, VERSION);
                return json.get("inputs").text().equals(inputs) ? Optional.of(Outcome.read(json)) : Optional.empty();
            });
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    /** The record is gone while the picture changes, so that a kill cannot pair one run's with another's. */
    void put(String id, String inputs, Outcome outcome, Frame picture) {
        record(id).toFile().delete();
        FrameFiles.writePng(picture, out.resolve(picture(id)));
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.addProperty("inputs", inputs);
        outcome.addTo(json);
        JsonFiles.write(record(id), json);
    }

    private Path record(String id) {
        return out.resolve("records").resolve(id + ".json");
    }
}
