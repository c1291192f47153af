package org.vesselight.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;

class HeaderVariantsTest {
    private static final String NO_ORIENTATION = "no patient orientation";

    @TempDir
    Path folder;

    @Test
    void warnsWhereThereIsNoOrientation() throws IOException {
        assertWarns(NO_ORIENTATION, Samples.patched("sform.nii", folder, bytes -> bytes.putShort(254, (short) 0)));
        assertWarns(NO_ORIENTATION, Samples.edited("itk.mha", folder, "TransformMatrix.*\n", "", "Anatomical.*\n", ""));
        for (String space : List.of(
                "space: scanner-xyz", "space: 3D-right-handed", "space: 3D-left-handed-time", "space dimension: 3")) {
            assertWarns(NO_ORIENTATION, Samples.edited("RAS.nrrd", folder, "space: RAS", space));
        }
        Path plain = Samples.edited("RAS.nrrd", folder, "space: RAS\n", "", "space directions.*", "spacings: 1 2 3");
        assertWarns(NO_ORIENTATION, plain);
        assertEquals(new Vec3(1, 2, 3), VolumeFiles.read(plain).grid().spacingMm());
    }

    @Test
    void warnsOfDoubtfulSpacing() throws IOException {
        assertWarns(
                "implausibly fine",
                Samples.edited("itk.mha", folder, "ElementSpacing.*", "ElementSpacing = 0.05 0.05 0.2"));
        assertWarns(
                "implausibly coarse",
                Samples.edited("itk.mha", folder, "ElementSpacing.*", "ElementSpacing = 500 500 900"));
        assertWarns("1 mm is assumed", Samples.edited("itk.mha", folder, "ElementSpacing.*\n", ""));
    }

    @Test
    void warnsWhenSformAndQformMirrorEachOther() throws IOException {
        assertWarns("mirror images", Samples.patched("sform-wins.nii", folder, bytes -> bytes.putFloat(76, 1)));
    }

    @Test
    void fallsBackFromABrokenSformToTheQform() throws IOException {
        Path file = Samples.patched("sform-wins.nii", folder, bytes -> bytes.putFloat(280, Float.NaN));
        assertWarns("sform does not span", file);
        assertEquals(0, VolumeFiles.read(file).grid().stepI().distanceTo(Vec3.LEFT), 1e-6);
    }

    @Test
    void lettersAloneGiveTheDirectionsThatItkWritesThemFor() throws IOException {
        Grid oblique = VolumeFiles.read(Samples.fixture("itk.mha")).grid();
        Path file = Samples.edited("itk.mha", folder, "TransformMatrix.*\n", "");
        Grid lettered = VolumeFiles.read(file).grid();
        assertWarns("check left and right", file);
        assertTrue(lettered.stepI().unit().dot(oblique.stepI().unit()) > 0.7);
        assertTrue(lettered.stepJ().unit().dot(oblique.stepJ().unit()) > 0.7);
        assertTrue(lettered.stepK().unit().dot(oblique.stepK().unit()) > 0.7);
    }

    /** By the format's definition, since ITK 5.2 turns x round in this space and not y. */
    @Test
    void lasDiffersFromLpsInYAlone() throws IOException {
        Grid grid = VolumeFiles.read(Samples.edited("RAS.nrrd", folder, "space: RAS", "space: left-anterior-superior"))
                .grid();
        Vec3 corner = VolumeFiles.read(Samples.fixture("left-posterior-superior.nrrd"))
                .grid()
                .toPatient(4, 3, 2);
        assertEquals(new Vec3(corner.x(), -corner.y(), corner.z()), grid.toPatient(4, 3, 2));
    }

    @Test
    void readsNrrdSpacesWithTimeAndUnits() throws IOException {
        Grid expected = VolumeFiles.read(Samples.fixture("RAS.nrrd")).grid();
        for (String space : List.of("RAST", "right-anterior-superior-time")) {
            Path file = Samples.edited("RAS.nrrd", folder, "space: RAS", "space: " + space, ",30\\)", ",30,0)");
            assertEquals(expected, VolumeFiles.read(file).grid());
        }
        Path centimetres = Samples.edited("RAS.nrrd", folder, "kinds", "space units: \"cm\" \"cm\" \"cm\"\r\nkinds");
        assertEquals(20, VolumeFiles.read(centimetres).grid().spacingMm().z(), 1e-9);
    }

    @Test
    void takesVolumesFromAListAxisInAnyPlace() throws IOException {
        double[][] secondVolume = {
            {1, 3, 5, 7, 9, 11, 13, 15},
            {2, 3, 6, 7, 10, 11, 14, 15},
            {4, 5, 6, 7, 12, 13, 14, 15},
            {8, 9, 10, 11, 12, 13, 14, 15}
        };
        for (int axis = 0; axis < 4; axis++) {
            List<String> directions = new ArrayList<>(List.of("(1,0,0)", "(0, 1, 0)", "(0,0,1)"));
            directions.add(axis, "none");
            Path file = Files.writeString(
                    folder.resolve("a.nrrd"),
                    "NRRD0005\ntype: int\ndimension: 4\nspace: LPS\nsizes: 2 2 2 2\nencoding: text\nspace directions: "
                            + String.join(" ", directions) + "\n\n0 1 2 3 4 5 6 7\n8 9 10 11 12 13 14 15");
            VolumeEntry second = Samples.scan(file).numbered(2);
            assertEquals("a.nrrd#2", second.info().key());
            assertArrayEquals(secondVolume[axis], Samples.values(second.load(Progress.NONE)));
        }
    }

    @Test
    void readsMetaImageChannelsAndSingleSlices() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.MHA"),
                "NDims = 2\r\nDimSize = 2 1\r\nBinaryData = False\r\nElementNumberOfChannels = 2\r\nModality = MET_MOD_CT\r\n"
                        + "ElementType = MET_FLOAT\r\nElementDataFile = LOCAL\r\n1 -2.5 3 4");
        Volume second = Samples.scan(file).numbered(2).load(Progress.NONE);
        assertArrayEquals(new double[] {-2.5, 4}, Samples.values(second));
        assertEquals("CT", second.modality());
    }

    @Test
    void aNegativeSlopeKeepsRealValues() throws IOException {
        Volume volume = VolumeFiles.read(Samples.patched(
                "sform.nii", folder, bytes -> bytes.putFloat(112, -2).putFloat(116, 7)));
        assertEquals(-50 * -2 + 7, volume.value(0));
        assertEquals(64 * -2 + 7, volume.min());
    }

    @Test
    void valuesThatAreNotNumbersTakeTheEndsOfTheRange() throws IOException {
        Volume volume = VolumeFiles.read(Samples.patched(
                "version2.nii",
                folder,
                bytes -> bytes.putDouble(544, Double.NaN).putDouble(552, 1e300)));
        assertEquals(-58.5, volume.value(0));
        assertEquals(53.5, volume.value(1));
    }

    @Test
    void compressionIsToldByContent() throws IOException {
        Path unpacked = Files.copy(Samples.fixture("sform.nii"), folder.resolve("a.nii.gz"));
        Path packed = Files.copy(Samples.fixture("phases.nii.gz"), folder.resolve("b.nii"));
        assertEquals(64, VolumeFiles.read(unpacked).max());
        assertEquals(114, VolumeFiles.read(packed).max());
    }

    private static void assertWarns(String expected, Path file) {
        String warnings = Samples.scan(file).numbered(1).info().warnings().toString();
        assertTrue(warnings.contains(expected), warnings);
    }
}
