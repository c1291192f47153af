package org.vesselight.bench.internal;

import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Renderers;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The races against VTK. There is one for each volume, because VTK takes a minute or more over each. */
public final class RenderBenchmarks {
    private static final int FRAMES = 12;
    private static final int LARGE_FRAMES = 6;
    private static final int LARGE_SLICES = 640;

    private RenderBenchmarks() {}

    private static void race(Bench bench, Renderers renderers, TransferMethods methods, Volume volume, double lumen) {
        Estimate thesis = methods.estimate("ml-vrt", new Settings(Map.of()), volume, Progress.NONE);
        new RenderRace(bench, renderers, volume, volume.grid().nz() < LARGE_SLICES ? FRAMES : LARGE_FRAMES)
                .run(thesis.background().mean(), lumen);
    }

    /** The renal phantom in 512 x 512 x 64 voxels. */
    @Component(service = Benchmark.class)
    public static final class Standard implements Benchmark {
        private final Renderers renderers;
        private final TransferMethods methods;

        @Activate
        public Standard(@Reference Renderers renderers, @Reference TransferMethods methods) {
            this.renderers = renderers;
            this.methods = methods;
        }

        @Override
        public String name() {
            return "render";
        }

        @Override
        public void run(Bench bench) {
            Phantom phantom = RenalPhantom.standard().generate();
            race(bench, renderers, methods, phantom.volume(), phantom.truth().lumenValue());
        }
    }

    /** The same anatomy in ten times as many slices. */
    @Component(service = Benchmark.class)
    public static final class Large implements Benchmark {
        private final Renderers renderers;
        private final TransferMethods methods;

        @Activate
        public Large(@Reference Renderers renderers, @Reference TransferMethods methods) {
            this.renderers = renderers;
            this.methods = methods;
        }

        @Override
        public String name() {
            return "render-640";
        }

        @Override
        public void run(Bench bench) {
            Phantom phantom =
                    RenalPhantom.standard().withSize(512, 512, LARGE_SLICES).generate();
            race(bench, renderers, methods, phantom.volume(), phantom.truth().lumenValue());
        }
    }

    /** A real scan, whose noise and clutter are harder to skip. */
    @Component(service = Benchmark.class)
    public static final class Aorta implements Benchmark {
        /** The median inside the scan's reference surface. */
        private static final double LUMEN = 1851;

        private final Renderers renderers;
        private final TransferMethods methods;

        @Activate
        public Aorta(@Reference Renderers renderers, @Reference TransferMethods methods) {
            this.renderers = renderers;
            this.methods = methods;
        }

        @Override
        public String name() {
            return "render-aorta";
        }

        @Override
        public void run(Bench bench) {
            bench.data("angio/vmtk_aorta_mra/aorta.mha")
                    .ifPresent(file -> race(bench, renderers, methods, upright(VolumeFiles.read(file)), LUMEN));
        }

        /** Its header has the body along y. */
        private static Volume upright(Volume volume) {
            Grid grid = volume.grid();
            Vec3 spacing = grid.spacingMm();
            return volume.withGrid(new Grid(
                    grid.nx(),
                    grid.ny(),
                    grid.nz(),
                    Vec3.ZERO,
                    Vec3.LEFT.times(spacing.x()),
                    Vec3.SUPERIOR.times(spacing.y()),
                    Vec3.POSTERIOR.times(spacing.z())));
        }
    }
}
