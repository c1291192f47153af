package org.vesselight.render.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SpeedRecordsTest {
    @Test
    void readsVersionOneWhereATimingLastsAMonthAndAFailureADay() throws URISyntaxException {
        SpeedRecords records = new SpeedRecords(Path.of(
                getClass().getResource("fixtures/renderer-speeds-1.json").toURI()));
        LocalDate day = LocalDate.of(2026, 12, 20);
        String console = "Linux, desk, 8 processors, DISPLAY=:0";
        String remote = "Linux, desk, 8 processors, DISPLAY=:10";
        assertEquals(OptionalDouble.of(6.5), records.find("gl", console, day.plusDays(29)));
        assertEquals(OptionalDouble.empty(), records.find("gl", console, day.plusDays(30)));
        assertEquals(OptionalDouble.of(0), records.find("gl", remote, day));
        assertEquals(OptionalDouble.empty(), records.find("gl", remote, day.plusDays(1)));
    }
}
