package org.vesselight.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.volume.BadInputException;

class TextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertEquals(
                    new TextFiles.Decoded("reader;Åsa α", false),
                    TextFiles.decode((mark + "reader;Åsa α").getBytes(Charset.forName(charset))));
        }
    }

    @Test
    void aWindowsCodePageIsMarkedAsAGuess() {
        assertEquals(
                new TextFiles.Decoded("Åsa – 5 €", true),
                TextFiles.decode("Åsa – 5 €".getBytes(Charset.forName("windows-1252"))));
    }

    @Test
    void formulasStayTextAndNumbersStayNumbers() throws IOException {
        Path file = folder.resolve("table.csv");
        CsvFiles.write(file, List.of("a", "b", "c"), List.of(List.of("=1+1", -2.5, Double.NaN)));
        assertEquals("a,b,c\r\n'=1+1,-2.5,\r\n", Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "'quoted", "=A1", "'=A1", " @x", "\tx", "-", ""})
    void guardingCanBeUndone(String text) {
        assertEquals(text, CsvFiles.unguard(CsvFiles.guard(text)));
    }

    @Test
    void aFaultNamesTheFileAndThePlace() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), "{\"points\": [{\"x\": 1}, {\"x\": \"two\"}]}");
        BadInputException fault = assertThrows(
                BadInputException.class,
                () -> JsonFiles.read(
                        file,
                        json -> json.get("points").list(point -> point.get("x").number())));
        assertEquals(file + ": points[1].x must be a number", fault.getMessage());
    }

    @Test
    void brokenJsonNamesItsLine() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> JsonValue.parse("{\n\"a\": [1,\n"))
                .getMessage()
                .startsWith("it is not valid JSON at line 3"));
    }
}
