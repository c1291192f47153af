package org.vesselight.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vesselight.volume.Vec3;

/** Tells an NRRD file's spatial axes from its list axis, and places them in the patient. */
final class NrrdGeometry {
    private static final Pattern VECTOR = Pattern.compile("\\(([^()]*)\\)|none");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
    private static final Set<String> SPATIAL_KINDS = Set.of("domain", "space", "???", "none");

    private final HeaderFields fields;
    private final int[] sizes;
    private final List<String> warnings = new ArrayList<>();
    /** One for each axis, zero where it is not spatial; no entries if the file has no directions. */
    private final List<Vec3> directions;

    private final List<Integer> spatialAxes;

    NrrdGeometry(HeaderFields fields, int[] sizes) {
        this.fields = fields;
        this.sizes = sizes;
        directions = fields.find("space directions")
                .map(text -> vectors("space directions", text, sizes.length))
                .orElse(List.of());
        List<String> kinds =
                List.of(fields.find("kinds").orElse("").toLowerCase(Locale.ROOT).split("\\s+"));
        if (kinds.stream().anyMatch(kind -> kind.endsWith("color") || kind.equals("complex"))) {
            throw new IllegalArgumentException("colour and complex images are not supported");
        }
        spatialAxes = IntStream.range(0, sizes.length)
                .filter(axis -> directions.isEmpty()
                        ? kinds.size() != sizes.length || SPATIAL_KINDS.contains(kinds.get(axis))
                        : directions.get(axis).length() != 0)
                .limit(3)
                .boxed()
                .toList();
        if (spatialAxes.size() < Math.max(2, sizes.length - 1)) {
            throw new IllegalArgumentException("only " + spatialAxes.size() + " of its axes lie in space");
        }
    }

    /** The axis that counts volumes, or 3 if there is none. */
    int volumeAxis() {
        return IntStream.range(0, sizes.length)
                .filter(axis -> !spatialAxes.contains(axis))
                .findFirst()
                .orElse(3);
    }

    Placement place() {
        int[] size = {1, 1, 1};
        List<Vec3> steps = new ArrayList<>();
        Vec3 toLps = signsToLps();
        Vec3 toMm = directions.isEmpty() ? unitsMm("units", spatialAxes) : unitsMm("space units", List.of(0, 1, 2));
        Vec3 scale = product(toLps, toMm);
        for (int axis : spatialAxes) {
            size[steps.size()] = sizes[axis];
            steps.add(product(directions.isEmpty() ? plainStep(axis, steps.size()) : directions.get(axis), scale));
        }
        if (steps.size() == 2) {
            steps.add(steps.get(0).cross(steps.get(1)).unit());
        }
        Vec3 origin = fields.find("space origin")
                .map(text -> vectors("space origin", text, 1).get(0))
                .orElse(Vec3.ZERO);
        return Placement.of(size, product(origin, scale), steps, warnings);
    }

    private Vec3 plainStep(int axis, int spatialAxis) {
        double stated =
                fields.numbers(sizes.length, "spacings").map(all -> all[axis]).orElse(Double.NaN);
        return Placement.axis(spatialAxis).times(Placement.spacingOrOne(stated, sizes[axis], warnings));
    }

    private Vec3 signsToLps() {
        String space = fields.find("space").orElse("").toLowerCase(Locale.ROOT).replaceAll("[- ]", "");
        if (directions.isEmpty()) {
            warnings.add(Placement.NO_ORIENTATION);
        }
        return switch (space.replaceFirst("(time|(?<=^...)t)$", "")) {
            case "leftposteriorsuperior", "lps" -> new Vec3(1, 1, 1);
            case "rightanteriorsuperior", "ras" -> new Vec3(-1, -1, 1);
            case "leftanteriorsuperior", "las" -> new Vec3(1, -1, 1);
            case "", "scannerxyz", "3drighthanded" -> unoriented(new Vec3(1, 1, 1));
            case "3dlefthanded" -> unoriented(new Vec3(1, -1, 1));
            default -> throw HeaderFields.unsupported("space", fields.text("space"));
        };
    }

    private Vec3 unoriented(Vec3 signs) {
        warnings.add(Placement.NO_ORIENTATION);
        return signs;
    }

    private Vec3 unitsMm(String name, List<Integer> axes) {
        List<String> units = QUOTED.matcher(fields.find(name).orElse(""))
                .results()
                .map(unit -> unit.group(1))
                .toList();
        double[] factors = {1, 1, 1};
        for (int at = 0; at < axes.size() && axes.get(at) < units.size(); at++) {
            factors[at] = unitMm(units.get(axes.get(at)));
        }
        return new Vec3(factors[0], factors[1], factors[2]);
    }

    private double unitMm(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "m")) {
            case "", "mm", "millim" -> 1;
            case "cm", "centim" -> 10;
            case "m" -> 1000;
            case "um", "µm", "μm", "microm", "micron", "microns" -> 0.001;
            default -> {
                warnings.add("The unit '" + HeaderFields.excerpt(unit) + "' is unknown, so millimetres are assumed.");
                yield 1;
            }
        };
    }

    /** A fourth component is time, and is dropped. */
    private static List<Vec3> vectors(String name, String text, int count) {
        List<Vec3> vectors = new ArrayList<>();
        for (MatchResult match : VECTOR.matcher(text).results().toList()) {
            String inside = match.group(1);
            double[] parts = inside == null
                    ? new double[3]
                    : Arrays.copyOf(HeaderFields.parseNumbers(name, inside, inside.split(",").length), 3);
            // Some writers spell "none" as a vector of NaN.
            boolean none = Double.isNaN(parts[0]) && Double.isNaN(parts[1]);
            vectors.add(none ? Vec3.ZERO : new Vec3(parts[0], parts[1], parts[2]));
        }
        if (vectors.size() != count) {
            throw new IllegalArgumentException("'" + name + "' needs " + count + " vectors, not " + vectors.size());
        }
        return vectors;
    }

    private static Vec3 product(Vec3 a, Vec3 b) {
        return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
    }
}
