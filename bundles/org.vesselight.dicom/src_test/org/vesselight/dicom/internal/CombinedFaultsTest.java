package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vesselight.dicom.internal.Scans.assertBases;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Catalog;

/** Series with two oddities at once, where one can hide the other. */
class CombinedFaultsTest {
    private static final int[] FIRST = {0, 100, 200, 300, 400, 500, 600, 700};
    private static final int[] SECOND = {1, 101, 201, 301, 401, 501, 601, 701};

    @TempDir
    Path folder;

    private Catalog assemble(List<TestImage> some, List<TestImage> more) {
        List<TestImage> images = new ArrayList<>(some);
        images.addAll(more);
        Scans.writeAll(folder, images);
        return Scans.scan(folder);
    }

    private static List<TestImage> withHole(List<TestImage> images) {
        images.remove(3);
        return images;
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 9, 16})
    void aDerivedImageNeverBecomesASliceOfAStackWithAHole(double z) {
        Catalog catalog = assemble(
                withHole(stack(8, 0, (image, k) -> {})),
                List.of(TestImage.slice(z, 5000).set(Tag.IMAGE_TYPE, "DERIVED\\SECONDARY")));
        assertBases(catalog.numbered(1), FIRST);
        assertEquals(1, catalog.skipped().size());
    }

    @ParameterizedTest
    @EnumSource(names = {"ECHO_TIME", "ACQUISITION_NUMBER", "CONTENT_TIME", "INSTANCE_NUMBER"})
    void phasesThatLieALittleApartAreNotInterleavedWhenOneHasAHole(Tag tag) {
        int perSlice = tag == Tag.INSTANCE_NUMBER ? 1 : 0;
        Catalog catalog = assemble(
                stack(8, 0, (image, k) -> image.set(tag, 1 + perSlice * k)),
                withHole(stack(
                        8,
                        1,
                        (image, k) ->
                                image.set(tag, 20 + perSlice * k).set(Tag.IMAGE_POSITION, -10, 20, 2 * k + 0.7))));
        assertBases(catalog.numbered(1), FIRST);
        assertBases(catalog.numbered(2), SECOND);
    }

    @Test
    void slicePackagesWithAHoleStayOneStack() {
        List<TestImage> packages = stack(8, 0, (image, k) -> image.set(Tag.ACQUISITION_NUMBER, k % 2));
        packages.remove(1);
        Catalog catalog = assemble(packages, List.of());
        assertEquals(1, catalog.entries().size());
        assertBases(catalog.numbered(1), FIRST);
    }

    @Test
    void stationsToTheSideOfEachOtherAreNotCroppedIntoOne() {
        Catalog catalog = assemble(
                stack(8, 0, (image, k) -> {}),
                stack(8, 1, (image, k) -> image.set(Tag.IMAGE_POSITION, -1, 20, 2 * k + 16)));
        assertBases(catalog.numbered(1), FIRST);
        assertBases(catalog.numbered(2), SECOND);
    }

    @Test
    void phasesWithATimeForEachSliceAreNotTakenForSlabs() {
        Catalog catalog = assemble(
                stack(8, 0, (image, k) -> image.set(Tag.ACQUISITION_TIME, 120_000 + k)),
                stack(
                        8,
                        1,
                        (image, k) -> image.set(Tag.ACQUISITION_TIME, 120_100 + k)
                                .set(Tag.IMAGE_POSITION, -10, 20, 2 * k + 0.001)));
        assertBases(catalog.numbered(1), FIRST);
        assertBases(catalog.numbered(2), SECOND);
    }

    @Test
    void instanceNumbersThatStartAgainAreNotTrusted() {
        Catalog catalog = assemble(
                stack(8, 0, (image, k) -> image.set(Tag.INSTANCE_NUMBER, 1 + k)),
                stack(8, 1, (image, k) -> image.set(Tag.INSTANCE_NUMBER, 8 - k)));
        assertContains("may mix phases", catalog.numbered(1).info().warnings());
    }
}
