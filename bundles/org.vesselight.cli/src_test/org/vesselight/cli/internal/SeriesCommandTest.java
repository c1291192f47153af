package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.dicom.internal.DicomSource;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

class SeriesCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path notes;

    @BeforeEach
    void writeSeries() throws IOException {
        Volume volume = Volume.ofCodes(Grid.axial(4, 3, 5, new Vec3(0.5, 0.75, 2)), new char[60], ValueScale.IDENTITY);
        DicomSeriesWriter.write(volume, folder, "Renal MRA", Progress.NONE);
        Files.delete(folder.resolve("renal-mra-0003.dcm"));
        notes = Files.writeString(folder.resolve("notes.txt"), "Not a scan");
    }

    @Test
    void listsSeriesWarningsAndSkippedFilesAsJson() {
        assertEquals(0, run(folder.toString(), "--json"));
        JsonValue json = JsonValue.parse(out.toString());
        JsonValue series = json.get("series").list(item -> item).get(0);
        assertEquals(1, series.get("index").integer());
        assertEquals("Renal MRA", series.get("description").text());
        assertEquals("MR", series.get("modality").text());
        assertEquals(new Vec3(4, 3, 5), series.get("size").vec3());
        assertEquals(new Vec3(0.5, 0.75, 2), series.get("spacingMm").vec3());
        assertTrue(series.get("warnings").list(JsonValue::text).get(0).startsWith("Missing slices"));
        assertEquals(
                List.of(notes + ": not in a supported format"),
                json.get("skipped")
                        .list(file -> file.get("file").text() + ": "
                                + file.get("reason").text()));
    }

    @Test
    void namesThePatientOnlyWhenAsked() {
        run(folder.toString());
        run(folder.toString(), "--json");
        assertTrue(out.toString().contains("0.5 x 0.75 x 2"));
        assertFalse((out + "" + err).contains("Anonymous"));
        run(folder.toString(), "--patients");
        assertTrue(out.toString().contains("Anonymous"));
    }

    @Test
    void aFileThatGivesNoVolumeIsBadInput() {
        assertEquals(1, run(notes.toString()));
        assertTrue(err.toString().contains(notes + ": not in a supported format"), err.toString());
    }

    private int run(String... arguments) {
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err))
                .run(new SeriesCommand(new VolumeLibrary(List.of(new DicomSource()))), List.of(arguments));
    }
}
