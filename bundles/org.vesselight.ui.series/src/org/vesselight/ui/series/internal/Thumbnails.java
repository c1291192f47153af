package org.vesselight.ui.series.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Frame;
import org.vesselight.render.Slices;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;

/** Small pictures of middle slices, made one at a time in the background, and not while something is being opened. */
final class Thumbnails {
    static final int SIZE = 44;

    private static final int PLACEHOLDER_GREY = 0x101214;

    private final Control owner;
    private final LatestJob opening;

    private final LatestJob job;
    private final int pixels;
    private final Image placeholder;

    // By identity, since an entry's equality may compare all its slices.
    private final Map<VolumeEntry, Image> images = new IdentityHashMap<>();
    private final Set<VolumeEntry> requested = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<VolumeEntry> waiting = new ArrayDeque<>();

    Thumbnails(Control owner, LatestJob opening) {
        this.owner = owner;
        this.opening = opening;

        job = LatestJob.quiet("Thumbnails").ownedBy(owner);
        pixels = (int) Math.round(SIZE * FrameImages.pixelsPerPoint(owner));
        int[] grey = new int[pixels * pixels];
        Arrays.fill(grey, PLACEHOLDER_GREY);
        placeholder = FrameImages.image(owner, new Frame(pixels, pixels, grey, ""));
        opening.running().onChange(owner, owner::redraw);
        owner.addDisposeListener(event -> {
            images.values().forEach(Image::dispose);
            placeholder.dispose();
        });
    }

    /** Call it when painting: a missing picture is then made, so only rows in sight cost a read. */
    Image image(VolumeEntry entry) {
        if (!opening.running().get() && requested.add(entry)) {
            waiting.add(entry);
            next();
        }
        return images.getOrDefault(entry, placeholder);
    }

    void keepOnly(List<VolumeEntry> entries) {
        Set<VolumeEntry> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(entries);
        job.cancel();
        waiting.clear();
        List<Image> dropped = new ArrayList<>(images.values());
        images.keySet().retainAll(kept);
        dropped.removeAll(images.values());
        dropped.forEach(Image::dispose);
        requested.retainAll(images.keySet());
        owner.redraw();
    }

    private void next() {
        if (job.running().get() || waiting.isEmpty()) {
            return;
        }
        VolumeEntry entry = waiting.remove();
        job.submit(
                progress -> {
                    int middle = entry.info().grid().nz() / 2 + 1;
                    Volume slice = entry.load(new SliceRange(middle, middle), progress);
                    return Slices.draw(
                            slice,
                            StoredSlices.facing(slice.grid(), 0, pixels, pixels),
                            Slices.automaticWindow(slice),
                            pixels,
                            pixels);
                },
                frame -> {
                    images.put(entry, FrameImages.image(owner, frame));
                    owner.redraw();
                    next();
                },
                // The preview states the fault when the series is chosen.
                fault -> next());
    }
}
