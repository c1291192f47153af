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
    private static final double SEARCH_VOXELS = 45;
    private static final int FEWEST_HEALTHY_POINTS = 5;
    private static final int HEALTHY_POINTS = 12;
    private static final double RECOVERED = 0.9;

    /** Sides further apart than this are different vessels, or one is dilated. */
    private static final double MOST_TAPER = 1.25;

    /** A vessel must be this wide before a dip in it can be told from a dip in its signal. */
    private static final double LEAST_REFERENCE_VOXELS = 3;

    /** The healthy lumen on one side, and how far from the throat it lies. */
    private record Side(double diameterMm, double distanceMm) {}

    private final Vessel vessel;
    private final List<CentrelinePoint> points;
    private final StenosisSettings settings;
    private final double voxelMm;

    private Narrowings(Vessel vessel, StenosisSettings settings, Grid grid) {
        this.vessel = vessel;
        this.settings = settings;
        points = vessel.points();
        voxelMm = grid.smallestSpacingMm();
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
                && IntStream.rangeClosed(Math.max(0, n - 2), Math.min(points.size() - 1, n + 2))
                        .allMatch(near -> diameter(near) >= diameter(n));
    }

    private Optional<Stenosis> at(int throat) {
        Optional<Side> proximal = side(throat, -1);
        Optional<Side> distal = side(throat, 1);
        // With no lumen of its own before it, a throat is at the ostium if there is a parent, and else at an end.
        if (distal.isEmpty() || proximal.isEmpty() && vessel.fork().isEmpty()) {
            return Optional.empty();
        }
        Side after = distal.get();
        boolean ostial = isOstial(throat, after);
        if (proximal.isEmpty() && !ostial) {
            return Optional.empty();
        }
        Side before = ostial ? after : proximal.orElse(after);
        double healthyMm = between(before, after);
        double narrowerMm = Math.min(before.diameterMm, after.diameterMm);
        if (percent(throat, healthyMm) < settings.leastPercent()
                || percent(throat, narrowerMm) < 0.8 * settings.leastPercent()
                || healthyMm < LEAST_REFERENCE_VOXELS * voxelMm) {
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
        return Optional.of(new Stenosis(vessel.id(), points.get(throat), referenceMm, fromMm, toMm, false));
    }

    /** Whether the vessel has no room to be healthy between its parent and the throat. */
    private boolean isOstial(int throat, Side after) {
        double[] before = points.subList(0, throat).stream()
                .filter(Narrowings::isOwn)
                .mapToDouble(CentrelinePoint::minDiameterMm)
                .toArray();
        return vessel.fork().isPresent()
                && before.length * voxelMm < Math.max(2 * after.diameterMm, HEALTHY_POINTS * voxelMm)
                && Arrays.stream(before)
                                .filter(mm -> mm > RECOVERED * after.diameterMm)
                                .count()
                        < FEWEST_HEALTHY_POINTS;
    }

    private static boolean isOwn(CentrelinePoint point) {
        return point.measured() && !point.atFork();
    }

    private double percent(int throat, double referenceMm) {
        return 100 * (1 - diameter(throat) / referenceMm);
    }

    private static double between(Side before, Side after) {
        double narrowerMm = Math.min(before.diameterMm, after.diameterMm);
        if (Math.max(before.diameterMm, after.diameterMm) > MOST_TAPER * narrowerMm) {
            return narrowerMm;
        }
        return before.diameterMm
                + (after.diameterMm - before.diameterMm) * before.distanceMm / (before.distanceMm + after.distanceMm);
    }

    /** The first stretch on one side where the lumen has all but recovered. */
    private Optional<Side> side(int throat, int direction) {
        List<CentrelinePoint> beyond = beyond(throat, direction);
        double topMm = Series.quantile(
                beyond.stream().mapToDouble(CentrelinePoint::minDiameterMm).toArray(), 0.75);
        double recoveredMm = diameter(throat) + RECOVERED * (topMm - diameter(throat));
        List<CentrelinePoint> healthy = beyond.stream()
                .dropWhile(point -> point.minDiameterMm() < recoveredMm)
                .limit(Math.max(HEALTHY_POINTS, Math.round(1.5 * topMm / voxelMm)))
                .toList();
        if (healthy.size() < FEWEST_HEALTHY_POINTS) {
            return Optional.empty();
        }
        return Optional.of(new Side(
                Series.median(healthy.stream()
                        .mapToDouble(CentrelinePoint::minDiameterMm)
                        .toArray()),
                Math.abs(healthy.get(healthy.size() / 2).distanceMm()
                        - points.get(throat).distanceMm())));
    }

    /** The vessel's own points on one side, nearest first. Past a fork the calibre changes, so they stop there if they can. */
    private List<CentrelinePoint> beyond(int throat, int direction) {
        List<CentrelinePoint> beyond = new ArrayList<>();
        double widestMm = diameter(throat);
        int wider = 0;
        for (int n = throat + direction; n >= 0 && n < points.size(); n += direction) {
            CentrelinePoint point = points.get(n);
            double reachMm = Math.max(SEARCH_VOXELS * voxelMm, SEARCH_DIAMETERS * widestMm);
            if (Math.abs(n - throat) * voxelMm > reachMm || point.atFork() && wider >= HEALTHY_POINTS) {
                break;
            }
            if (isOwn(point)) {
                beyond.add(point);
                widestMm = Math.max(widestMm, point.minDiameterMm());
                wider += percent(throat, point.minDiameterMm()) >= 0.8 * settings.leastPercent() ? 1 : 0;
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
                .map(reference -> new Stenosis(
                        stenosis.vessel(),
                        stenosis.throat(),
                        reference.diameterMm(),
                        stenosis.fromMm(),
                        stenosis.toMm(),
                        true))
                .orElse(stenosis);
    }
}
