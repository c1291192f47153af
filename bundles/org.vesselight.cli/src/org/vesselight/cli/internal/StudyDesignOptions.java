package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.UsageException;
import org.vesselight.grading.Condition;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Scale;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.BadInputException;
import picocli.CommandLine.Option;

/** The options of {@code study create} that say what is compared, how and by whom. */
final class StudyDesignOptions {
    @Option(
            names = "--method",
            paramLabel = "ID[:PARAMETER=VALUE,...]",
            description =
                    "Every variant of a method, or one such as ml-vrt:rule=4. May be repeated (default: the eight ml-vrt rules).")
    private List<String> methodTexts = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "FILE", description = "A preset file to compare. May be repeated.")
    private List<Path> presets = new ArrayList<>();

    @Option(names = "--reader", paramLabel = "NAME", description = "May be repeated (default: one, Reader 1).")
    private List<String> readers = new ArrayList<>();

    @Option(
            names = "--criterion",
            paramLabel = "NAME[=QUESTION]",
            description = "May be repeated (default: one overall grade).")
    private List<String> criteria = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "LOW,HIGH", description = "The worst and best grade (default: 1,5).")
    private @Nullable String range;

    @Option(
            names = "--words",
            paramLabel = "WORDS",
            split = ",",
            description = "What each step means, from the worst, with commas between.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "SHARE",
            description = "The share of pictures shown twice, 0 (default) to 1.")
    private double repeatShare;

    @Option(names = "--seed", paramLabel = "N", description = "Decides each reader's order (default: 1).")
    private long seed = 1;

    @Option(names = "--title", paramLabel = "TEXT", description = "Heads the report (default: the folder's name).")
    private @Nullable String title;

    Protocol protocol(String defaultTitle) {
        String given = title;
        return asUsage(() -> new Protocol(
                given == null ? defaultTitle : given,
                criteria.isEmpty()
                        ? List.of(Criterion.OVERALL)
                        : criteria.stream().map(StudyDesignOptions::criterion).toList(),
                scale(),
                seed,
                repeatShare));
    }

    private static Criterion criterion(String text) {
        String[] parts = text.split("=", 2);
        return new Criterion(parts[0], parts.length > 1 ? parts[1] : "");
    }

    private Scale scale() {
        String given = range;
        Scale bare = given == null ? Scale.DEFAULT : scale(given);
        if (words.isEmpty()) {
            return bare.range().equals(Scale.DEFAULT.range()) ? Scale.DEFAULT : bare;
        }
        if (given != null && words.size() != bare.steps()) {
            throw new UsageException(
                    "--words has " + words.size() + " entries, and the scale has " + bare.steps() + " steps");
        }
        return new Scale(bare.lowest(), words);
    }

    /** The value of {@code --scale}. */
    static Scale scale(String text) {
        double[] ends = NumberList.parse("--scale", text, 2);
        if (ends[0] != (int) ends[0] || ends[1] != (int) ends[1]) {
            throw new UsageException("--scale takes whole numbers, not '" + text + "'");
        }
        return asUsage(() -> Scale.of((int) ends[0], (int) ends[1]));
    }

    List<String> readers() {
        return asUsage(() -> {
            List<String> names = readers.isEmpty() ? List.of("Reader 1") : readers;
            StudyDesigner.requireNames("reader", names);
            return names;
        });
    }

    List<Condition> conditions(TransferMethods methods, StudyDesigner designer) {
        List<Condition> conditions = new ArrayList<>();
        methodTexts.forEach(text -> conditions.addAll(asUsage(() -> conditions(text, methods))));
        presets.forEach(file -> conditions.add(Condition.OfPreset.read(file)));
        return conditions.isEmpty() ? designer.defaultConditions() : conditions;
    }

    private static List<Condition> conditions(String text, TransferMethods methods) {
        String[] parts = text.split(":", 2);
        TransferMethod method = methods.withId(parts[0]);
        if (parts.length == 1) {
            return StudyDesigner.conditionsOf(method);
        }
        Map<String, String> values = new HashMap<>();
        for (String setting : parts[1].split(",", -1)) {
            String[] sides = setting.split("=", 2);
            if (sides.length != 2) {
                throw new UsageException("--method takes PARAMETER=VALUE after the colon, not '" + setting + "'");
            }
            values.put(sides[0].strip(), sides[1].strip());
        }
        Settings settings = new Settings(values);
        settings.validate(method.parameters());
        return List.of(new Condition.OfMethod(method.variants().stream()
                .filter(variant -> variant.settings().equals(settings))
                .findFirst()
                .orElse(new MethodVariant(method.id(), method.label() + " (" + parts[1] + ")", settings))));
    }

    private static <T> T asUsage(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
