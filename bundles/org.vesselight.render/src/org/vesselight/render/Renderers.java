package org.vesselight.render;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.render.internal.CpuRenderer;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;

/** The service that draws with the best registered {@link Renderer}. Safe on any thread. */
@Component(service = Renderers.class)
public final class Renderers {
    private final List<Renderer> renderers;
    private volatile Optional<String> preferred = Optional.empty();

    @Activate
    public Renderers(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<Renderer> renderers) {
        this.renderers =
                renderers.stream().sorted(Comparator.comparing(Renderer::id)).toList();
    }

    /** For use outside OSGi. */
    public static Renderers cpuOnly() {
        return new Renderers(List.of(new CpuRenderer()));
    }

    public List<String> ids() {
        return renderers.stream().map(Renderer::id).toList();
    }

    /** @throws BadInputException if there is none, with the ids that there are */
    public Renderer withId(String id) {
        return renderers.stream()
                .filter(renderer -> renderer.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no renderer '" + id + "'; choose from " + String.join(", ", ids())));
    }

    /** Draws with this renderer from now on; empty is the automatic choice. */
    public void prefer(Optional<String> id) {
        preferred = id;
    }

    public Optional<String> preferred() {
        return preferred;
    }

    /** Why pictures come from the CPU although another renderer was due, in a sentence for the user. */
    public Optional<String> notice() {
        return preferred.filter(id -> !ids().contains(id)).map(id -> "The renderer '" + id + "' is not installed.");
    }

    /** Blocks, and polls for cancellation. */
    public Frame render(Scene scene, FrameOptions options, Progress progress) {
        return withId(preferred.filter(ids()::contains).orElse(CpuRenderer.ID)).render(scene, options, progress);
    }
}
