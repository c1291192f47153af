package org.vesselight.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class VolumeLibraryTest {
    private record Entry(String key, String patient, int slices, List<String> warnings) implements VolumeEntry {
        @Override
        public VolumeInfo info() {
            return new VolumeInfo(
                    key, patient, "", key, "MR", Grid.axial(2, 2, slices, new Vec3(1, 1, 1)), warnings, 0);
        }

        @Override
        public List<Path> files() {
            return List.of();
        }

        @Override
        public Volume load(Progress progress) {
            return Volume.ofValues(info().grid(), new float[4 * slices]);
        }
    }

    private static LoadedVolume subtract(Entry preContrast) {
        Entry contrast = new Entry("arterial", "A", 10, List.of());
        Catalog catalog = new Catalog(Path.of("scans"), List.of(contrast, preContrast), List.of());
        return new VolumeLibrary(List.of())
                .open(catalog, VolumeRef.of(catalog, contrast).subtracting(preContrast), Progress.NONE);
    }

    @Test
    void anotherPatientIsNeverSubtracted() {
        assertThrows(BadInputException.class, () -> subtract(new Entry("mask", "B", 10, List.of())));
    }

    @Test
    void whatIsWrongWithThePreContrastVolumeIsPassedOn() {
        List<String> warnings = subtract(new Entry("mask", "A", 8, List.of("Missing slices.")))
                .info()
                .warnings();
        assertEquals("Pre-contrast: Missing slices.", warnings.get(0));
        assertTrue(warnings.get(1).contains("covers only 80 %"));
    }
}
