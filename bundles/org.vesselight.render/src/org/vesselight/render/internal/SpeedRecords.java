package org.vesselight.render.internal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.BadInputException;

/**
 * The file that remembers how fast each renderer was on each device, so that a later process need not start one only
 * to find it slow. It is a cache: if it cannot be read or written, the timing is done again.
 */
public final class SpeedRecords {
    private static final String FORMAT = "vesselight-renderer-speeds";
    private static final int VERSION = 1;
    private static final int MOST_RECORDS = 32;

    // Drivers change, and a failure may have been passing.
    private static final int TIMING_DAYS = 30;
    private static final int FAILURE_DAYS = 1;

    private final Path file;

    private record Timing(String renderer, String device, double speed, LocalDate date) {
        boolean holdsOn(LocalDate today) {
            return today.isBefore(date.plusDays(speed > 0 ? TIMING_DAYS : FAILURE_DAYS));
        }
    }

    public SpeedRecords(Path file) {
        this.file = file;
    }

    public OptionalDouble find(String renderer, String device) {
        return find(renderer, device, LocalDate.now());
    }

    OptionalDouble find(String renderer, String device, LocalDate today) {
        return read().stream()
                .filter(timing -> timing.renderer.equals(renderer) && timing.device.equals(device))
                .filter(timing -> timing.holdsOn(today))
                .mapToDouble(Timing::speed)
                .findFirst();
    }

    public void add(String renderer, String device, double speed) {
        List<Timing> timings = new ArrayList<>(List.of(new Timing(renderer, device, speed, LocalDate.now())));
        read().stream().limit(MOST_RECORDS - 1).forEach(timings::add);
        write(timings);
    }

    public void forget() {
        if (Files.exists(file)) {
            write(List.of());
        }
    }

    private List<Timing> read() {
        try {
            return JsonFiles.read(file, json -> {
                json.version(FORMAT, VERSION);
                return json.get("timings")
                        .list(each -> new Timing(
                                each.get("renderer").text(),
                                each.get("device").text(),
                                each.get("speed").number(),
                                LocalDate.parse(each.get("date").text())));
            });
        } catch (BadInputException | DateTimeParseException e) {
            return List.of();
        }
    }

    private void write(List<Timing> timings) {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.add("timings", Json.array(timings, timing -> {
            JsonObject each = new JsonObject();
            each.addProperty("renderer", timing.renderer);
            each.addProperty("device", timing.device);
            each.add("speed", Json.number(timing.speed));
            each.addProperty("date", timing.date.toString());
            return each;
        }));
        try {
            JsonFiles.write(file, json);
        } catch (BadInputException e) {
            System.getLogger(SpeedRecords.class.getName()).log(System.Logger.Level.DEBUG, e.getMessage());
        }
    }
}
