package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vesselight.vessels.CentrelinePoint;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.Vessel;
import org.vesselight.volume.Grid;

/** Finds the stenoses of one vessel: dips of its smallest diameter from which it recovers on both sides. */
public final class Narrowings {
    private static final double SEARCH_DIAMETERS = 6;
    private static final double SEARCH_VOXELS = 60;
    private static final int FEWEST_HEALTHY_POINTS = 6;
    private static final int HEALTHY_POINTS = 10;
    private static final int FLANK_POINTS = 6;
    private static final int MOST_OPEN_POINTS = 3;

    /** Each side must be wider than the throat by this share of the least reduction that is listed. */
    private static final double LEAST_RECOVERY = 0.8;

    /** A stretch whose far half is wider than its near half by more than this is still the flank of the narrowing. */
    private static final double MOST_RISE = 1.03;

    /** Sides further apart than this are different vessels, or one is dilated. */
    private static final double MOST_TAPER = 1.25;

    /** A vessel must be this wide before a dip in it can be told from a dip in its signal. */
    private static final double LEAST_REFERENCE_VOXELS = 4;

    /** The most that a healthy stretch may vary, leaving out its extremes, as a share of its diameter. */
    private static final double MOST_UNREST = 0.12;

    /** Anything shorter than this is finer than the scan can show, and comes from a section that went wrong. */
    private static final double SHORTEST_VOXELS = 2.5;

    /** The healthy lumen on one side, and how far from the throat it lies. */
    private record Side(double diameterMm, double distanceMm, boolean steady) {}

    private final Vessel vessel;
    private final List<CentrelinePoint> points;
    private final StenosisSettings settings;
    private final double voxelMm;

    private Narrowings(Vessel vessel, StenosisSettings settings, Grid grid) {
        this.vessel = vessel;
        this.settings = settings;
        points = vessel.points();
        voxelMm = Voxels.sizeMm(grid);
    }

    public static List<Stenosis> of(Vessel vessel, StenosisSettings settings, Grid grid) {
        Narrowings search = new Narrowings(vessel, settings, grid);
        List<Stenosis> found = new ArrayList<>();
        IntStream.range(0, search.points.size())
                .filter(search::isLocalMinimum)
                .boxed()
                .sorted(Comparator.comparingDouble(search::diameter))
                .flatMap(throat -> search.at(throat).stream())
                .forEachOrdered(stenosis -> {
                    if (found.stream()
                            .noneMatch(
                                    worse -> worse.fromMm() <= stenosis.toMm() && stenosis.fromMm() <= worse.toMm())) {
                        found.add(stenosis);
                    }
                });
        return found.stream().map(search::withUsersReference).toList();
    }

    private double diameter(int n) {
        return points.get(n).minDiameterMm();
    }

    private boolean isLocalMinimum(int n) {
        return points.get(n).measured()
                && n > 0
                && n < points.size() - 1
                && (points.get(n - 1).measured() || isInParent(n - 1))
                && points.get(n + 1).measured()
                && IntStream.rangeClosed(Math.max(0, n - 2), Math.min(points.size() - 1, n + 2))
                        .allMatch(near -> diameter(near) >= diameter(n));
    }

    private Optional<Stenosis> at(int throat) {
        return side(throat, 1).flatMap(after -> {
            // With no lumen of its own before it, a throat is at the ostium if there is a parent, and else at an end.
            Optional<Side> before =
                    side(throat, -1).or(() -> isOstial(throat, after) ? Optional.of(after) : Optional.empty());
            return before.filter(side -> after.steady).flatMap(side -> graded(throat, side, after));
        });
    }

    private Optional<Stenosis> graded(int throat, Side before, Side after) {
        double healthyMm = between(before, after);
        double narrowerMm = Math.min(before.diameterMm, after.diameterMm);
        if (percent(throat, healthyMm) < settings.leastPercent()
                || healthyMm < LEAST_REFERENCE_VOXELS * voxelMm
                || isLink(throat, before, after)) {

            return Optional.empty();
        }
        double halfDepthMm = (narrowerMm + diameter(throat)) / 2;
        double fromMm = edgeMm(throat, -1, halfDepthMm);
        double toMm = edgeMm(throat, 1, halfDepthMm);
        double referenceMm = switch (settings.rule()) {
            case INTERPOLATED -> healthyMm;
            case PROXIMAL -> before.diameterMm;
            case DISTAL -> after.diameterMm;
            case VESSEL_MEAN -> meanOutside(fromMm, toMm).orElse(healthyMm);
        };
        long open = IntStream.rangeClosed(
                        Math.max(0, throat - FLANK_POINTS), Math.min(points.size() - 1, throat + FLANK_POINTS))
                .filter(n -> !points.get(n).measured() && !isInParent(n))
                .count();
        boolean uncertain = points.get(throat).uncertain() || open > 0 || isInParent(throat - 1);
        return toMm - fromMm >= SHORTEST_VOXELS * voxelMm && open <= MOST_OPEN_POINTS
                ? Optional.of(
                        new Stenosis(vessel.id(), points.get(throat), referenceMm, fromMm, toMm, uncertain, false))
                : Optional.empty();
    }

    /** An even vessel between two wider things that are unlike each other, such as the aorta and an aneurysm, is healthy. */
    private boolean isLink(int throat, Side before, Side after) {
        double evenMm = 1.2 * diameter(throat);
        return Math.max(before.diameterMm, after.diameterMm)
                        > MOST_TAPER * Math.min(before.diameterMm, after.diameterMm)
                && edgeMm(throat, 1, evenMm) - edgeMm(throat, -1, evenMm)
                        > Math.max(3 * diameter(throat), 2 * HEALTHY_POINTS * voxelMm);
    }

    /** Whether the vessel has no room to be healthy between its parent and the throat. */
    private boolean isOstial(int throat, Side after) {
        long before = points.subList(0, throat).stream()
                .filter(point -> point.measured() && !point.atFork())
                .count();
        return vessel.fork().isPresent()
                && before < Math.max(2 * after.diameterMm / voxelMm, HEALTHY_POINTS)
                && points.subList(0, throat).stream()
                        .noneMatch(point -> point.measured() && point.minDiameterMm() < diameter(throat));
    }

    /** Whether a point can stand for the healthy vessel. */
    private static boolean isOwn(CentrelinePoint point) {
        return point.measured() && !point.atFork() && !(point.faint() && point.uncertain());
    }

    private double percent(int throat, double referenceMm) {
        return 100 * (1 - diameter(throat) / referenceMm);
    }

    private static double between(Side before, Side after) {
        double narrowerMm = Math.min(before.diameterMm, after.diameterMm);
        if (!before.steady) {
            return Math.min(after.diameterMm, MOST_TAPER * before.diameterMm);
        }
        if (Math.max(before.diameterMm, after.diameterMm) > MOST_TAPER * narrowerMm) {
            return narrowerMm;
        }
        return before.diameterMm
                + (after.diameterMm - before.diameterMm) * before.distanceMm / (before.distanceMm + after.distanceMm);
    }

    /** The first level stretch on one side that is clearly wider than the throat; failing that, the widest stretch. */
    private Optional<Side> side(int throat, int direction) {
        List<CentrelinePoint> beyond = beyond(throat, direction);
        double[] diameters =
                beyond.stream().mapToDouble(CentrelinePoint::minDiameterMm).toArray();
        Optional<Side> widest = Optional.empty();
        for (int from = 0; from + FEWEST_HEALTHY_POINTS <= diameters.length; from++) {
            if (percent(throat, diameters[from]) < LEAST_RECOVERY * settings.leastPercent()) {
                continue;
            }
            int to = Math.min(
                    diameters.length, from + Math.max(HEALTHY_POINTS, (int) (1.5 * diameters[from] / voxelMm)));
            int middle = (from + to) / 2;
            double[] stretch = Arrays.copyOfRange(diameters, from, to);
            double medianMm = Series.median(stretch);
            Side side = new Side(
                    medianMm,
                    Math.abs(
                            beyond.get(middle).distanceMm() - points.get(throat).distanceMm()),
                    Series.quantile(stretch, 0.85) - Series.quantile(stretch, 0.15) <= MOST_UNREST * medianMm);
            double nearMm = Series.median(Arrays.copyOfRange(diameters, from, middle));
            if (side.steady && Series.median(Arrays.copyOfRange(diameters, middle, to)) <= MOST_RISE * nearMm) {
                return Optional.of(side).filter(level -> isWider(level, throat));
            }
            if (isWider(side, throat) && medianMm > widest.map(Side::diameterMm).orElse(0.0)) {
                widest = Optional.of(side);
            }
        }
        return widest;
    }

    private boolean isWider(Side side, int throat) {
        return percent(throat, side.diameterMm) >= LEAST_RECOVERY * settings.leastPercent();
    }

    /** The vessel's own points on one side, nearest first, as far as anything narrower than the throat. */
    private List<CentrelinePoint> beyond(int throat, int direction) {
        List<CentrelinePoint> beyond = new ArrayList<>();
        double widestMm = diameter(throat);
        for (int n = throat + direction; n >= 0 && n < points.size(); n += direction) {
            double reachMm = Math.max(SEARCH_VOXELS * voxelMm, SEARCH_DIAMETERS * widestMm);
            if (Math.abs(n - throat) * voxelMm > reachMm
                    || points.get(n).measured() && diameter(n) < diameter(throat)) {
                break;
            }
            if (isOwn(points.get(n))) {
                beyond.add(points.get(n));
                widestMm = Math.max(widestMm, diameter(n));
            }
        }
        return beyond;
    }

    private double edgeMm(int throat, int direction, double diameterMm) {
        int n = throat;
        while (n + direction >= 0
                && n + direction < points.size()
                && diameter(n) < diameterMm
                && !isInParent(n + direction)) {
            n += direction;
        }
        return points.get(n).distanceMm();
    }

    private boolean isInParent(int n) {
        return points.subList(0, n + 1).stream().noneMatch(CentrelinePoint::measured);
    }

    private OptionalDouble meanOutside(double fromMm, double toMm) {
        double marginMm = (toMm - fromMm) / 2;
        return points.stream()
                .filter(point -> isOwn(point)
                        && (point.distanceMm() < fromMm - marginMm || point.distanceMm() > toMm + marginMm))
                .mapToDouble(CentrelinePoint::minDiameterMm)
                .average();
    }

    private Stenosis withUsersReference(Stenosis stenosis) {
        return settings.references().stream()
                .filter(reference -> reference.appliesTo(stenosis))
                .reduce((earlier, later) -> later)
                .map(reference -> stenosis.against(reference.diameterMm()))
                .orElse(stenosis);
    }
}
