package org.vesselight.dicom.internal.series;

import java.util.List;
import java.util.Optional;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.Tag;

/** The attributes of one frame: its own functional groups, then the shared ones, then the file's (PS3.3, C.7.6.16). */
record FrameAttributes(Attributes file, int frame) {
    /** The attributes that hold a tag for this frame; in an enhanced file it lies inside the group's sequence. */
    Attributes holding(Tag group, Tag tag) {
        return inGroup(Tag.PER_FRAME_GROUPS, frame, group, tag)
                .or(() -> inGroup(Tag.SHARED_GROUPS, 0, group, tag))
                .orElse(file);
    }

    String text(Tag group, Tag tag) {
        return holding(group, tag).text(tag);
    }

    double[] numbers(Tag group, Tag tag) {
        return holding(group, tag).numbers(tag);
    }

    /** An enhanced attribute, or else its classic counterpart, or else 0. */
    double number(Tag group, Tag enhanced, Tag classic) {
        return holding(group, enhanced).number(enhanced, file.number(classic, 0));
    }

    private Optional<Attributes> inGroup(Tag groups, int index, Tag group, Tag tag) {
        List<Attributes> all = file.items(groups);
        List<Attributes> items = index < all.size() ? all.get(index).items(group) : List.of();
        return items.isEmpty()
                        || items.get(0).text(tag).isEmpty() && items.get(0).numbers(tag).length == 0
                ? Optional.empty()
                : Optional.of(items.get(0));
    }
}
