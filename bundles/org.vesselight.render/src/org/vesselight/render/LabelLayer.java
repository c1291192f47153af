package org.vesselight.render;

import java.util.List;
import java.util.Optional;

/**
 * Colours laid over a volume's own grid, such as vessel diameters or picked-out organs. In the projection modes a
 * pixel takes the colour of the label at its maximum. Two layers are equal only if they share one array.
 *
 * @param labels unsigned, one for each voxel and never changed afterwards; 0 is no label
 * @param styles the style of label n at index n - 1; at most 255
 * @param hidesUnlabelled whether voxels that no layer labels are left out, or follow the transfer function
 */
public record LabelLayer(byte[] labels, List<LabelStyle> styles, boolean hidesUnlabelled, Optional<Legend> legend) {
    public LabelLayer {
        if (styles.size() > 255) {
            throw new IllegalArgumentException("A layer has at most 255 labels");
        }
        styles = List.copyOf(styles);
    }
}
