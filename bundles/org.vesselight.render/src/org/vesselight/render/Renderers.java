package org.vesselight.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.render.internal.CpuRenderer;
import org.vesselight.render.internal.SpeedRecords;
import org.vesselight.render.internal.SpeedTrial;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.UserFolder;

/**
 * The service that draws with the preferred or else the fastest registered {@link Renderer}, and with the CPU where
 * that one cannot. Safe on any thread.
 */
@Component(service = Renderers.class)
public final class Renderers {
    private final List<Renderer> renderers;
    private final Renderer cpu;
    private final SpeedRecords speeds;
    private volatile Optional<Renderer> fastest = Optional.empty();
    private volatile Optional<String> preferred = Optional.empty();
    private volatile Optional<String> notice = Optional.empty();

    @Activate
    public Renderers(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<Renderer> renderers) {
        this(renderers, UserFolder.path());
    }

    Renderers(List<Renderer> registered, Path userFolder) {
        Map<String, Renderer> byId = new TreeMap<>();
        registered.forEach(renderer -> byId.putIfAbsent(renderer.id(), renderer));
        cpu = byId.computeIfAbsent(CpuRenderer.ID, id -> new CpuRenderer());
        renderers = List.copyOf(byId.values());
        speeds = new SpeedRecords(userFolder.resolve("renderer-speeds.json"));
    }

    /** For use outside OSGi. */
    public static Renderers cpuOnly() {
        return new Renderers(List.of());
    }

    public List<String> ids() {
        return renderers.stream().map(Renderer::id).toList();
    }

    /**
     * The renderer itself, with no fallback.
     *
     * @throws BadInputException if there is none, with the ids that there are
     */
    public Renderer withId(String id) {
        return renderers.stream()
                .filter(renderer -> renderer.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no renderer '" + id + "'; choose from " + String.join(", ", ids())));
    }

    /** Draws with this renderer until the process ends; empty is the automatic choice. */
    public void prefer(Optional<String> id) {
        preferred = id;
        notice = Optional.empty();
    }

    public Optional<String> preferred() {
        return preferred;
    }

    /** Why the CPU drew in another renderer's place, for the user. It stands until that renderer draws again. */
    public Optional<String> notice() {
        return notice;
    }

    /** Forgets failures, crashes and timings, as after a change of driver. Blocks briefly. */
    public synchronized void retry() {
        speeds.forget();
        renderers.forEach(Renderer::retry);
        fastest = Optional.empty();
        notice = Optional.empty();
    }

    /** The most volumes that any renderer holds data for. Dropped volumes leave soon after a garbage collection. */
    public int cachedVolumes() {
        return renderers.stream().mapToInt(Renderer::cachedVolumes).max().orElse(0);
    }

    /**
     * Blocks, and polls for cancellation. On a graphics device that it has not met before, the first call takes a few
     * seconds more to time it.
     */
    public Frame render(Scene scene, FrameOptions options, Progress progress) {
        Renderer due = due();
        if (due != cpu) {
            try {
                Frame frame = due.render(scene, options, progress);
                notice = Optional.empty();
                return frame;
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                noteFailure(due, e);
            }
        }
        return cpu.render(scene, options, progress);
    }

    private Renderer due() {
        Optional<String> id = preferred;
        if (id.isEmpty()) {
            return fastest.orElseGet(this::findFastest);
        }
        if (ids().contains(id.get())) {
            return withId(id.get());
        }
        note("The renderer '" + id.get() + "' is not installed.");
        return cpu;
    }

    private synchronized Renderer findFastest() {
        if (fastest.isEmpty()) {
            Renderer best = cpu;
            double bestSpeed = 1;
            for (Renderer renderer : renderers) {
                double speed = renderer == cpu ? 1 : speedOf(renderer);
                if (speed > bestSpeed) {
                    best = renderer;
                    bestSpeed = speed;
                }
            }
            fastest = Optional.of(best);
        }
        return fastest.get();
    }

    /** As a multiple of the CPU's; 0 for a renderer that has no device or fails on it. */
    private double speedOf(Renderer renderer) {
        Optional<String> device = renderer.device();
        if (device.isEmpty()) {
            return 0;
        }
        OptionalDouble known = speeds.find(renderer.id(), device.get());
        if (known.isPresent()) {
            return known.getAsDouble();
        }
        double speed = 0;
        try {
            speed = SpeedTrial.speed(renderer, cpu);
        } catch (RuntimeException | LinkageError e) {
            noteFailure(renderer, e);
        }
        speeds.add(renderer.id(), device.get(), speed);
        return speed;
    }

    private void noteFailure(Renderer renderer, Throwable fault) {
        note(
                fault instanceof CannotRenderException
                        ? String.valueOf(fault.getMessage())
                        : "The renderer '" + renderer.id() + "' failed (" + fault + ").");
    }

    private void note(String cause) {
        notice = Optional.of(cause + " Drawing on the CPU instead.");
    }
}
