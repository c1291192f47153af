package org.vesselight.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cli.internal.CommandRunner;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.dicom.internal.DicomSource;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Renderers;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeSource;

class BatchCommandTest {
    private static final String AWKWARD_NAME = "=1+1 <b>&.nii";
    private static final Volume RENAL =
            RenalPhantom.standard().small().generate().volume();

    @TempDir
    Path folder;

    private Path cohort;
    private Path out;

    @BeforeEach
    void makeCohort() throws IOException {
        cohort = Files.createDirectory(folder.resolve("cohort"));
        out = folder.resolve("out");
        DicomSeriesWriter.write(RENAL, cohort.resolve("a/dicom"), "<script>alert(1)</script>", Progress.NONE);
        DicomSeriesWriter.write(RENAL, cohort.resolve("a/second copy"), "<script>alert(1)</script>", Progress.NONE);
        Files.writeString(cohort.resolve("a/README.txt"), "not a scan");
        VolumeFiles.write(NoisePhantom.generate(1).volume(), cohort.resolve(AWKWARD_NAME));
        VolumeFiles.write(RENAL, cohort.resolve("b/cut.nii.gz"));
        Files.write(
                cohort.resolve("b/cut.nii.gz"),
                Arrays.copyOf(Files.readAllBytes(cohort.resolve("b/cut.nii.gz")), 90_000));
        Files.writeString(Files.createDirectory(cohort.resolve("c")).resolve("IM0001"), "garbage");
    }

    private int exitCode(StringWriter output, String... options) {
        List<VolumeSource> sources = new ArrayList<>(VolumeFiles.sources());
        sources.add(new DicomSource());
        BatchCommand command = new BatchCommand(
                new VolumeLibrary(sources), new TransferMethods(List.of(new AutoMethod())), Renderers.cpuOnly());
        List<String> arguments =
                new ArrayList<>(List.of(cohort.toString(), "-o", out.toString(), "--size", "64", "--json"));
        arguments.addAll(List.of(options));
        return new CommandRunner(new PrintWriter(output), new PrintWriter(new StringWriter())).run(command, arguments);
    }

    private JsonObject batch(String... options) {
        StringWriter output = new StringWriter();
        assertEquals(0, exitCode(output, options));
        return JsonParser.parseString(output.toString()).getAsJsonObject();
    }

    private String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    private List<CSVRecord> results() throws IOException {
        return CSVParser.parse(
                        read("results.csv"),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    @Test
    void everyCaseIsARowAndTextStaysText() throws IOException {
        batch();
        List<CSVRecord> rows = results();
        assertEquals(
                List.of("'" + AWKWARD_NAME, "a/dicom", "b/cut.nii.gz", "c"),
                rows.stream().map(row -> row.get("path")).toList());
        assertEquals(
                List.of("good", "unreadable", "unreadable"),
                rows.stream().skip(1).map(row -> row.get("verdict")).toList());
        assertTrue(rows.get(2).get("reasons").contains("cut.nii.gz"));
        assertTrue(Files.size(out.resolve(rows.get(1).get("picture"))) > 0);
        String page = read("index.html");
        assertFalse(page.contains("<script") || page.contains("<b>&."));
        assertTrue(
                page.indexOf("=1+1 &lt;b&gt;&amp;.nii") < page.indexOf("&lt;script&gt;"), "the good case comes last");
    }

    @Test
    void identityAppearsOnlyWhenAskedFor() throws IOException {
        batch();
        assertFalse((read("results.csv") + read("index.html")).contains("Anonymous"));
        batch("--identity");
        assertTrue(results().get(1).get("patient").contains("Anonymous"));
    }

    @Test
    void shardsSplitTheWorkAndTheLastRunOnlyGathers() throws IOException {
        assertEquals(
                4,
                batch("--shard", "1/2").get("rows").getAsInt()
                        + batch("--shard", "2/2").get("rows").getAsInt());
        assertFalse(Files.exists(out.resolve("results.csv")));
        assertEquals(2, batch().get("reused").getAsInt());
        String gathered = read("results.csv");
        out = cohort.resolve("results inside");
        batch();
        batch();
        assertEquals(gathered, read("results.csv"));
    }

    @Test
    void onlyWhatChangedIsDoneAgain() throws IOException {
        batch();
        VolumeFiles.write(RENAL, cohort.resolve(AWKWARD_NAME));
        assertEquals(1, batch().get("reused").getAsInt());
        assertEquals("good", results().get(0).get("verdict"));
        assertEquals(0, batch("--view", "left").get("reused").getAsInt());
    }

    @Test
    void aVersion1RecordIsReused() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("fixtures/record-1.json")) {
            Files.copy(in, Files.createDirectories(out.resolve("records")).resolve("x.json"));
        }
        Files.createFile(Files.createDirectories(out.resolve("pictures")).resolve("x.png"));
        Outcome outcome = new OutcomeStore(out).find("x", "0123abcd").orElseThrow();
        assertEquals(
                List.of("doubtful", 380.5, 170.0),
                List.of(
                        outcome.verdict(),
                        outcome.vessel().mean(),
                        outcome.breakpoints().low()));
    }

    @Test
    void impossibleOptionsAreBadUsage() {
        assertEquals(2, exitCode(new StringWriter(), "--shard", "0/2"));
        for (String inACase : List.of("a", "a/out")) {
            out = cohort.resolve(inACase);
            assertEquals(2, exitCode(new StringWriter()));
        }
    }
}
