package org.vesselight.dicom.internal.series;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.Tag;

/** What an image shows, by its Image Type and the vendors' additions to it. */
record ImageKind(String type, Role role, Component component) {
    private static final List<Component> GE_COMPONENTS =
            List.of(Component.MAGNITUDE, Component.PHASE, Component.REAL, Component.IMAGINARY);
    private static final Pattern SEPARATORS = Pattern.compile("[\\\\ ]+");
    private static final Set<String> PROJECTIONS =
            Set.of("MIP", "MAX_IP", "MIN_IP", "MINIP", "PROJECTION", "PJN", "COLLAPSE");

    enum Role {
        SLICE,
        LOCALISER,
        PROJECTION
    }

    /** In the order of a listing. */
    enum Component {
        MAGNITUDE("magnitude"),
        WATER("water", "W", "WATER"),
        FAT("fat", "F", "FAT"),
        PHASE("phase image", "P", "PHASE", "PHASE_MAP"),
        REAL("real part", "R", "REAL"),
        IMAGINARY("imaginary part", "I", "IMAGINARY");

        private final String label;
        private final List<String> words;

        Component(String label, String... words) {
            this.label = label;
            this.words = List.of(words);
        }

        String label() {
            return label;
        }
    }

    static ImageKind of(FrameAttributes frame) throws IOException {
        Attributes file = frame.file();
        String own = frame.text(Tag.MR_FRAME_TYPE, Tag.FRAME_TYPE) + frame.text(Tag.CT_FRAME_TYPE, Tag.FRAME_TYPE);
        String type = (own.isEmpty() ? file.text(Tag.IMAGE_TYPE) : own).toUpperCase(Locale.ROOT);
        List<String> words = List.of(SEPARATORS.split(type));
        if (words.contains("MOSAIC")) {
            throw new IOException("a Siemens mosaic (many slices tiled in one image), which is not supported");
        }
        boolean projection = words.stream().anyMatch(word -> PROJECTIONS.contains(word) || word.startsWith("MIP_"));
        Role role = words.contains("LOCALIZER") ? Role.LOCALISER : projection ? Role.PROJECTION : Role.SLICE;
        return new ImageKind(type, role, component(frame, words));
    }

    private static Component component(FrameAttributes frame, List<String> words) {
        String stated = frame.text(Tag.MR_FRAME_TYPE, Tag.COMPLEX_COMPONENT);
        for (Component component : Component.values()) {
            if (component.words.contains(stated) || !Collections.disjoint(component.words, words)) {
                return component;
            }
        }
        int ge = frame.file().text(Tag.MANUFACTURER).startsWith("GE")
                ? (int) frame.file().number(Tag.GE_IMAGE_TYPE, 0)
                : 0;
        return GE_COMPONENTS.get(ge >= 0 && ge < GE_COMPONENTS.size() ? ge : 0);
    }
}
