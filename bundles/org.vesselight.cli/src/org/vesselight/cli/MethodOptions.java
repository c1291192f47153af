package org.vesselight.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A picocli mixin for {@code --method} and {@code --set}. It adds the registered methods to the command's help. */
public final class MethodOptions {
    @Option(names = "--method", paramLabel = "ID", description = "The transfer method; see the list below.")
    private @Nullable String id;

    @Option(names = "--set", paramLabel = "ID=VALUE", description = "A parameter of the method; may be repeated.")
    private Map<String, String> values = new LinkedHashMap<>();

    private final TransferMethods methods;

    /** Assign it to the command's {@code @Mixin} field in the command's constructor. */
    public MethodOptions(TransferMethods methods) {
        this.methods = methods;
    }

    @Spec(Spec.Target.MIXEE)
    void describeMethods(CommandSpec command) {
        command.usageMessage().footerHeading("%nMethods:%n").footer(help().toArray(String[]::new));
    }

    /** Whether the user gave either option. */
    public boolean isGiven() {
        return id != null || !values.isEmpty();
    }

    /**
     * The chosen method and settings. Call it before loading a volume, so that a slip is reported at once.
     *
     * @throws UsageException if there is no such method, parameter or value
     */
    public MethodVariant chosen() {
        String given = id;
        try {
            TransferMethod method = given == null ? methods.defaultMethod() : methods.withId(given);
            Settings settings = new Settings(values);
            settings.validate(method.parameters());
            return new MethodVariant(method.id(), method.label(), settings);
        } catch (BadInputException e) {
            throw new UsageException(e.getMessage());
        }
    }

    /** Runs the chosen method. Blocks, and polls for cancellation. */
    public Estimate estimate(Volume volume, Progress progress) {
        MethodVariant variant = chosen();
        return methods.estimate(variant.method(), variant.settings(), volume, progress);
    }

    private List<String> help() {
        List<String> lines = new ArrayList<>();
        for (TransferMethod method : methods.all()) {
            lines.add("  " + method.id() + (method.equals(methods.defaultMethod()) ? " (default)" : ""));
            wrap(lines, 6, method.description());
            for (Parameter parameter : method.parameters()) {
                lines.add("      --set " + parameter.id() + "=" + parameter.defaultText());
                wrap(lines, 10, parameter.help() + " " + allowed(parameter));
            }
        }
        // picocli takes each line as a format string.
        return lines.stream().map(line -> line.replace("%", "%%")).toList();
    }

    private static String allowed(Parameter parameter) {
        if (parameter instanceof Parameter.Numeric numeric) {
            return "From " + Parameter.Numeric.format(numeric.min()) + " to " + Parameter.Numeric.format(numeric.max())
                    + ".";
        }
        return ((Parameter.Choice) parameter)
                .options().stream()
                        .map(option -> option.label().startsWith(option.id())
                                ? option.label()
                                : option.id() + ": " + option.label())
                        .collect(Collectors.joining("; ", "", "."));
    }

    private static void wrap(List<String> lines, int indent, String text) {
        for (String line :
                text.replaceAll("(.{1," + (96 - indent) + "})(?: +|$)", "$1\n").split("\n")) {
            lines.add(" ".repeat(indent) + line);
        }
    }
}
