package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vesselight.dicom.internal.Scans.assertBases;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.descriptions;
import static org.vesselight.dicom.internal.Scans.join;
import static org.vesselight.dicom.internal.Scans.load;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.stack;
import static org.vesselight.dicom.internal.Scans.values;
import static org.vesselight.dicom.internal.Scans.write;
import static org.vesselight.dicom.internal.Scans.writeAll;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesselight.dicom.internal.TestImage.Syntax;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Vec3;

/** The ways in which the same image can be stored. */
class EncodingTest {
    @TempDir
    Path folder;

    /** Its private sequences hold attributes that must not be taken for the image's own. */
    static TestImage withSequences() {
        TestImage decoy = TestImage.slice(99, 7).set(Tag.ROWS, 1);
        return TestImage.slice(0, 500)
                .raw(0x00091010, "SQ", List.of(new TestImage().raw(0x00091011, "SQ", List.of(decoy, new TestImage()))))
                .raw(0x00291020, "UN", List.of(decoy))
                .raw(0x00880200, "SQ", List.of(decoy));
    }

    @ParameterizedTest
    @EnumSource
    void readsPastPrivateAndUndefinedLengthSequences(Syntax syntax) {
        assertBases(only(write(folder.resolve("a/x"), withSequences().bytes(syntax))), 500);
        assertBases(
                only(write(
                        folder.resolve("b/x"),
                        withSequences().withDefinedLengths().bytes(syntax))),
                500);
    }

    @ParameterizedTest
    @EnumSource(names = {"IMPLICIT", "EXPLICIT", "BIG_ENDIAN"})
    void needsNoPreambleAndNoMetaInformation(Syntax syntax) {
        byte[] whole = TestImage.slice(0, 500).bytes(syntax);
        assertBases(only(write(folder.resolve("a/x"), Arrays.copyOfRange(whole, 132, whole.length))), 500);
        assertBases(only(write(folder.resolve("b/x"), TestImage.slice(0, 500).dataSet(syntax))), 500);
    }

    @Test
    void believesTheDataOverAWrongTransferSyntax() {
        assertBases(
                only(write(
                        folder.resolve("x"),
                        join(
                                TestImage.header(Syntax.EXPLICIT.uid),
                                TestImage.slice(0, 5).dataSet(Syntax.IMPLICIT)))),
                5);
    }

    @ParameterizedTest
    @CsvSource({"11, 0", "15, 4"})
    void masksThenSignExtendsTwelveBits(int highBit, int shift) {
        int[] stored = TestImage.pattern(-20);
        int junk = shift == 0 ? 0xA000 : 0x5;
        TestImage.slice(0, 0)
                .set(Tag.BITS_STORED, 12)
                .set(Tag.HIGH_BIT, highBit)
                .set(Tag.PIXEL_REPRESENTATION, 1)
                .pixels(IntStream.of(stored)
                        .map(value -> (value & 0xFFF) << shift | junk)
                        .toArray())
                .write(folder.resolve("x"));
        assertBases(only(folder), -20);
    }

    @Test
    void invertsMonochromeOne() {
        TestImage.slice(0, 0)
                .set(Tag.PHOTOMETRIC, "MONOCHROME1")
                .set(Tag.BITS_STORED, 12)
                .pixels(IntStream.of(TestImage.pattern(40))
                        .map(value -> 4095 - value)
                        .toArray())
                .write(folder.resolve("x"));
        assertBases(only(folder), 40);
        assertContains("MONOCHROME1", only(folder).info().warnings());
    }

    @ParameterizedTest
    @CsvSource({"0, 2.5, -7", "1, 2.5, -7", "0, -2, 100", "1, -2, 100", "0, 0.0001, 0"})
    void rescales(int signed, double slope, double intercept) {
        int base = signed == 1 ? -15 : 15;
        TestImage.slice(0, base)
                .set(Tag.PIXEL_REPRESENTATION, signed)
                .set(Tag.RESCALE_SLOPE, slope)
                .set(Tag.RESCALE_INTERCEPT, intercept)
                .write(folder.resolve("x"));
        assertArrayEquals(
                IntStream.of(TestImage.pattern(base))
                        .mapToDouble(value -> value * slope + intercept)
                        .toArray(),
                values(load(folder)),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "1, -2000, -2000, -2000, 101",
        "0, 65535, 65535, 65535, 101",
        "1, -2000, -1990, -1995, 101",
        "0, 0, 0, 0, 0"
    })
    void paddingTakesTheLowestMeasuredValue(int signed, int value, int limit, int stored, int expected) {
        int[] pixels = TestImage.pattern(100);
        pixels[0] = stored;
        TestImage image = TestImage.slice(0, 0)
                .set(Tag.PIXEL_REPRESENTATION, signed)
                .set(Tag.PADDING_VALUE, value)
                .set(Tag.PADDING_LIMIT, limit)
                .pixels(pixels);
        image.write(folder.resolve("x"));
        assertEquals(expected, load(folder).value(0));
        image.set(Tag.IMAGE_POSITION, -10, 20, 2).set(Tag.RESCALE_SLOPE, 1.5).write(folder.resolve("y"));
        assertEquals(expected, load(folder).value(0, 0, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"FLOAT_PIXEL_DATA", "DOUBLE_PIXEL_DATA"})
    void keepsFloatsInTheirOwnRangeAndMakesNanTheLowest(Tag tag) {
        double[] expected = IntStream.of(TestImage.pattern(-10))
                .mapToDouble(value -> value / 64.0)
                .toArray();
        Object[] stored = Arrays.stream(expected).boxed().toArray();
        stored[7] = Double.NaN;
        expected[7] = expected[0];
        TestImage.slice(0, 0).without(Tag.PIXEL_DATA).set(tag, stored).write(folder.resolve("x"));
        assertArrayEquals(expected, values(load(folder)));
    }

    @Test
    void readsThirtyTwoBitIntegers() {
        TestImage.slice(0, 0)
                .set(Tag.BITS_ALLOCATED, 32)
                .set(Tag.BITS_STORED, 32)
                .set(Tag.PIXEL_REPRESENTATION, 1)
                .raw(
                        Tag.PIXEL_DATA.number(),
                        "OL",
                        IntStream.of(TestImage.pattern(-100_000)).boxed().toArray())
                .write(folder.resolve("x"));
        assertBases(only(folder), -100_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ISO_IR 100|ISO-8859-1|Njurartär", "ISO_IR 192|UTF-8|腎動脈 ö", "ISO_IR 144|ISO-8859-5|Почка",
                        "GB18030|GB18030|肾动脉",
                "ISO_IR 126|ISO-8859-7|Νεφρός", "\\ISO 2022 IR 87|ISO-2022-JP|MRA 腎動脈 1", "''|UTF-8|Njurartär",
                        "''|ISO-8859-1|Njurartär"
            })
    void decodesCharacterSets(String declared, String charset, String text) {
        TestImage.slice(0, 0)
                .set(Tag.CHARACTER_SET, declared)
                .raw(Tag.SERIES_DESCRIPTION.number(), "LO", text.getBytes(Charset.forName(charset)))
                .write(folder.resolve("x"));
        assertEquals(text, only(folder).info().description());
    }

    @Test
    void decodesAKoreanNameWithEscapes() {
        byte[] escape = {0x1B, '$', ')', 'C'};
        Charset korean = Charset.forName("EUC-KR");
        TestImage.slice(0, 0)
                .set(Tag.CHARACTER_SET, "", "ISO 2022 IR 149")
                .set(Tag.PATIENT_ID, "7")
                .raw(
                        Tag.PATIENT_NAME.number(),
                        "PN",
                        join(new byte[] {'='}, escape, "홍^".getBytes(korean), escape, "길동".getBytes(korean)))
                .write(folder.resolve("x"));
        assertEquals("홍, 길동 (7)", only(folder).info().patient());
    }

    @Test
    void acceptsADecimalComma() {
        TestImage.slice(0, 0).set(Tag.PIXEL_SPACING, "0,75", "0,5").write(folder.resolve("x"));
        assertEquals(new Vec3(0.5, 0.75, 1), only(folder).info().grid().spacingMm());
    }

    /** Two stacks with their frames shuffled together, and a slope for each frame. */
    static TestImage enhanced() {
        int[] places = {2, 11, 0, 10, 1};
        List<TestImage> frames = IntStream.of(places)
                .mapToObj(place -> new TestImage()
                        .group(Tag.PLANE_POSITION, Tag.IMAGE_POSITION, 1, 2, 3 * place)
                        .group(Tag.FRAME_CONTENT, Tag.STACK_ID, 1 + place / 10)
                        .group(Tag.VALUE_TRANSFORMATION, Tag.RESCALE_INTERCEPT, 1000 * place))
                .toList();
        TestImage shared = new TestImage()
                .group(Tag.PLANE_ORIENTATION, Tag.IMAGE_ORIENTATION, 0, 1, 0, -1, 0, 0)
                .group(Tag.PIXEL_MEASURES, Tag.PIXEL_SPACING, 2, 4);
        return TestImage.slice(0, 0)
                .set(Tag.NUMBER_OF_FRAMES, 5)
                .items(Tag.SHARED_GROUPS, List.of(shared))
                .items(Tag.PER_FRAME_GROUPS, frames)
                .pixels(TestImage.pattern(1, 2, 3, 4, 5));
    }

    @ParameterizedTest
    @EnumSource
    void readsGeometryRescaleAndStacksFrameByFrame(Syntax syntax) {
        Catalog catalog = scan(write(folder.resolve("x"), enhanced().bytes(syntax)));
        assertEquals(List.of("Scan (stack 1)", "Scan (stack 2)"), descriptions(catalog));
        assertBases(catalog.numbered(1), 3, 1005, 2001);
        assertBases(catalog.numbered(2), 10_004, 11_002);
        assertEquals(0, catalog.numbered(2).info().grid().toPatient(1, 1, 1).distanceTo(new Vec3(-1, 6, 33)), 1e-9);
    }

    @Test
    void saysWhatItAssumesWhereGeometryIsMissing() {
        writeAll(
                folder,
                stack(
                        3,
                        0,
                        (image, k) -> image.without(Tag.IMAGE_POSITION, Tag.IMAGE_ORIENTATION)
                                .set(Tag.INSTANCE_NUMBER, k + 1)
                                .set(Tag.SLICE_THICKNESS, 3)));
        assertBases(only(folder), 0, 100, 200);
        assertEquals(3, only(folder).info().grid().spacingMm().z());
        assertContains("left and right", only(folder).info().warnings());
        assertContains("no slice positions", only(folder).info().warnings());
    }
}
