package org.vesselight.dicom.internal.series;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vesselight.dicom.internal.series.Stack.Origin;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;

/** What the volumes within one series can differ by, the most trusted first. */
enum Dimension {
    STACK,
    FIELD,
    ECHO_TIME,
    ECHO_NUMBER,
    TEMPORAL_INDEX,
    IMAGE_TYPE,
    THICKNESS,
    B_VALUE,
    INVERSION_TIME,
    FLIP_ANGLE,
    TRIGGER_TIME,
    ACQUISITION_NUMBER,
    CLOCK;

    /** Whether it parts interleaved stacks even when together they are evenly spaced, as slice packages are. */
    boolean decisive() {
        return compareTo(TEMPORAL_INDEX) <= 0;
    }

    /** The parts of a stack, without their labels. */
    List<Stack> parts(Stack stack) {
        return stack.groupedBy(
                switch (this) {
                    case STACK ->
                        Comparator.comparing((Slice slice) ->
                                        slice.acquisition().stack().length())
                                .thenComparing(slice -> slice.acquisition().stack());
                    case FIELD ->
                        byOffset(stack, stack.plane().across())
                                .thenComparing(byOffset(stack, stack.plane().down()));
                    case IMAGE_TYPE ->
                        Comparator.comparing(
                                        (Slice slice) -> slice.kind().type().startsWith("DERIVED"))
                                .thenComparing(slice -> slice.kind().type());
                    default -> Comparator.comparingDouble(this::value);
                });
    }

    List<Stack> labelled(List<Stack> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(at ->
                        parts.get(at).with(origin -> label(origin, parts.get(at).first(), at + 1)))
                .toList();
    }

    private static Comparator<Slice> byOffset(Stack stack, Vec3 direction) {
        return Comparator.comparingLong(slice ->
                Math.round(slice.position().minus(stack.first().position()).dot(direction)));
    }

    private double value(Slice slice) {
        Acquisition acquisition = slice.acquisition();
        return switch (this) {
            case ECHO_TIME -> acquisition.echoTimeMs();
            case ECHO_NUMBER -> acquisition.echoNumber();
            case TEMPORAL_INDEX -> acquisition.temporalIndex();
            case THICKNESS -> acquisition.thicknessMm();
            case B_VALUE -> acquisition.bValue();
            case INVERSION_TIME -> acquisition.inversionTimeMs();
            case FLIP_ANGLE -> acquisition.flipAngleDegrees();
            case TRIGGER_TIME -> acquisition.triggerTimeMs();
            case ACQUISITION_NUMBER -> acquisition.number();
            case CLOCK -> acquisition.clock();
            case STACK, FIELD, IMAGE_TYPE -> 0;
        };
    }

    private Origin label(Origin origin, Slice slice, int number) {
        String value = Numbers.brief(value(slice));
        return switch (this) {
            case STACK, FIELD -> origin.labelled("stack " + number);
            case ECHO_TIME -> origin.labelled("echo " + number + ", TE " + value + " ms");
            case ECHO_NUMBER -> origin.labelled("echo " + number);
            case IMAGE_TYPE ->
                origin.labelled(slice.kind()
                        .type()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("(original|primary|secondary)\\\\|[^\\w\\\\ ]", "")
                        .replace('\\', ' ')
                        .strip());
            case THICKNESS -> origin.labelled(value + " mm thick");
            case B_VALUE -> origin.labelled("b " + value);
            case INVERSION_TIME -> origin.labelled("TI " + value + " ms");
            case FLIP_ANGLE -> origin.labelled("flip angle " + value);
            case TEMPORAL_INDEX, TRIGGER_TIME, ACQUISITION_NUMBER, CLOCK -> origin.phase(number);
        };
    }
}
