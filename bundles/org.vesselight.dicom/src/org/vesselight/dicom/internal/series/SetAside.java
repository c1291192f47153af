package org.vesselight.dicom.internal.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vesselight.dicom.internal.part10.FileLocation;
import org.vesselight.volume.SkippedFile;

/** The images that assembly left out of every volume, with the reasons. */
final class SetAside {
    static final String STRAY =
            "it does not fit the stack of its series: a localiser, a projection or a distant lone slice";

    private record Cause(FileLocation location, String reason) {}

    private final Map<Cause, List<Slice>> causes = new LinkedHashMap<>();

    void add(Collection<Slice> slices, String reason) {
        slices.forEach(slice -> causes.computeIfAbsent(new Cause(slice.location(), reason), cause -> new ArrayList<>())
                .add(slice));
    }

    /** One for each file and reason. */
    List<SkippedFile> files() {
        List<SkippedFile> files = new ArrayList<>();
        causes.forEach((cause, slices) -> {
            int frames = slices.get(0).frames().count();
            String share = slices.size() == frames ? "" : slices.size() + " of its " + frames + " frames: ";
            files.add(new SkippedFile(cause.location().shown(), share + cause.reason()));
        });
        return files;
    }
}
