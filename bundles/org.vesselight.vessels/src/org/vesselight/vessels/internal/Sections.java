package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Lays cross-sections along a traced course, and gives each its final size. */
final class Sections {
    private static final int CENTRING_PASSES = 2;
    private static final int SHORTEST_RUN = 3;
    private static final int LUMEN_FIT_EVERY = 3;
    private static final int LUMEN_MEDIAN_STEPS = 6;
    private static final int LUMEN_REACH_STEPS = 25;
    private static final double ORGAN_SWELLING = 3;

    private Sections() {}

    /** Sections at even steps, each pass centred on the walls that the pass before it found. */
    static List<Section> along(Skeleton.Course course, Volume volume, Levels levels, Progress progress) {
        double stepMm = Voxels.sizeMm(volume.grid());
        Curve curve = Curve.through(course.points(), course.radiiMm(), stepMm).smoothed();
        for (int pass = 0; pass < CENTRING_PASSES; pass++) {
            List<Section> sections = measure(curve, volume, levels, progress);
            curve = centred(curve, sections);
        }
        List<Section> sections = new ArrayList<>(measure(curve, volume, levels, progress));
        for (int end = 0; end < 2; end++) {
            openOrganAtEnd(sections, levels);
            Collections.reverse(sections);
        }
        return sections;
    }

    /** A course that ends by swelling into something dimmer than blood has entered an organ. */
    private static void openOrganAtEnd(List<Section> sections, Levels levels) {
        int last = IntStream.range(0, sections.size())
                .filter(n -> sections.get(n).isClosed())
                .max()
                .orElse(0);
        Section end = sections.get(last);
        int neck = IntStream.rangeClosed(Math.max(0, last - LUMEN_REACH_STEPS), last)
                .filter(n -> sections.get(n).isClosed()
                        && sections.get(n).lumen() >= end.lumen()
                        && ORGAN_SWELLING * sections.get(n).shape().major()
                                < end.shape().major())
                .max()
                .orElse(last);
        if (end.lumen() < levels.bright()) {
            sections.subList(neck + 1, last + 1).replaceAll(Section::opened);
        }
    }

    private static List<Section> measure(Curve curve, Volume volume, Levels levels, Progress progress) {
        progress.checkCancelled();
        List<Plane> planes = curve.planes();
        double[] calibre = curve.calibreMm();
        return IntStream.range(0, curve.size())
                .parallel()
                .mapToObj(n -> HalfMaximum.measure(volume, levels, planes.get(n), curve.radiiMm()[n], calibre[n]))
                .toList();
    }

    private static Curve centred(Curve curve, List<Section> sections) {
        List<Vec3> points =
                sections.stream().map(section -> section.plane().origin()).toList();
        double[] radii = Series.running(
                sections.stream()
                        .mapToDouble(section -> section.shape().minor())
                        .toArray(),
                1,
                1,
                0.5);
        return new Curve(points, radii, curve.stepMm()).smoothed();
    }

    /** A closed section or two among open ones is chance. */
    static List<Section> withoutStrays(List<Section> sections) {
        List<Section> result = new ArrayList<>(sections);
        int start = 0;
        for (int n = 0; n <= sections.size(); n++) {
            if (n == sections.size() || !sections.get(n).isClosed()) {
                for (int stray = start; stray < n && n - start < SHORTEST_RUN; stray++) {
                    result.set(stray, sections.get(stray).opened());
                }
                start = n + 1;
            }
        }
        return result;
    }

    /**
     * Corrects for blur. A narrow section is fitted with the lumen value of the healthy vessel beside it, and so is one
     * where too little is left to show a wall.
     *
     * @param shared the sections that lie within another vessel
     */
    static List<Section> sized(List<Section> sections, BitSet shared, Volume volume, PointSpread spread) {
        double[] own = IntStream.range(0, sections.size())
                .parallel()
                .mapToDouble(n -> unblurredLumen(sections.get(n), n % LUMEN_FIT_EVERY == 0, volume, spread))
                .toArray();
        double[] lumen = Series.gapsFilled(Series.running(own, LUMEN_MEDIAN_STEPS, LUMEN_MEDIAN_STEPS, 0.5));
        if (shared.get(0)) {
            // The parent is the healthy side of a stenosis at the ostium.
            Arrays.fill(
                    lumen,
                    0,
                    shared.nextClearBit(0),
                    Math.max(lumen[0], sections.get(0).lumen()));
        }
        double[] healthy = Series.dipsFilled(lumen, LUMEN_REACH_STEPS);
        double[] floors = Series.gapsFilled(Series.running(closed(sections, Section::floor), 3, 3, 0.5));
        return IntStream.range(0, sections.size())
                .parallel()
                .mapToObj(n ->
                        shared.get(n) ? sections.get(n) : sized(sections.get(n), healthy[n], floors[n], volume, spread))
                .toList();
    }

    private static double unblurredLumen(Section section, boolean worthFitting, Volume volume, PointSpread spread) {
        if (section.isClosed() && spread.narrowness(section) == 0) {
            return section.lumen();
        }
        return section.isClosed() && worthFitting ? LumenFit.lumen(volume, spread, section) : Double.NaN;
    }

    private static Section sized(Section section, double lumen, double floor, Volume volume, PointSpread spread) {
        if (!(lumen > floor)) {
            return section;
        }
        if (!section.isClosed()) {
            boolean nearlyDark = section.lumen() - floor < 0.35 * (lumen - floor);
            Section thread =
                    new Section(section.plane(), Symmetric.circle(0.5 * Voxels.sizeMm(volume.grid())), lumen, floor, 0);
            return nearlyDark ? LumenFit.outline(volume, spread, thread).orElse(section) : section;
        }
        Section halfMaximum = spread.unshrunk(section);
        double share = spread.narrowness(section);
        if (share == 0) {
            return halfMaximum;
        }
        return LumenFit.outline(
                        volume, spread, new Section(section.plane(), section.shape(), lumen, floor, section.openRays()))
                .map(fitted -> fitted.withShape(
                        fitted.shape().times(share).plus(halfMaximum.shape().times(1 - share))))
                .orElse(section.opened());
    }

    /**
     * Smooths the shapes along the vessel and fills in the open ones. It comes before the smallest diameter is read off,
     * since noise can only make that smaller. Local parabolas keep a throat's depth, and restore what blur along the
     * vessel took from it.
     */
    static List<Section> smoothed(List<Section> sections, PointSpread spread) {
        double[] xx = smoothed(sections, section -> section.shape().xx(), spread);
        double[] xy = smoothed(sections, section -> section.shape().xy(), spread);
        double[] yy = smoothed(sections, section -> section.shape().yy(), spread);
        double leastMm = 0.05 * Voxels.sizeMm(spread.grid());
        return IntStream.range(0, sections.size())
                .mapToObj(n -> sections.get(n)
                        .withShape(new Symmetric(xx[n], xy[n], yy[n]).map(radius -> Math.max(leastMm, radius))))
                .toList();
    }

    private static double[] smoothed(List<Section> sections, ToDoubleFunction<Section> component, PointSpread spread) {
        double stepMm = Voxels.sizeMm(spread.grid());
        double[] measured = closed(sections, component);
        double[] filled = Series.gapsFilled(measured);
        double[] smooth = measured.clone();
        for (int n = 0; n < smooth.length; n++) {
            if (!Double.isNaN(measured[n])) {
                Vec3 along = sections.get(n).plane().normal();
                double blurSteps = Math.min(4, spread.interpolated(along, along).xx() / (stepMm * stepMm));
                boolean atEnd = n < 3 || n >= smooth.length - 3;
                double[] parabola = Series.parabola(filled, n, 1.8, atEnd ? 1 : 3);
                smooth[n] = parabola[0] - blurSteps * parabola[2];
            }
        }
        return Series.gapsFilled(smooth);
    }

    private static double[] closed(List<Section> sections, ToDoubleFunction<Section> value) {
        return sections.stream()
                .mapToDouble(section -> section.isClosed() ? value.applyAsDouble(section) : Double.NaN)
                .toArray();
    }
}
