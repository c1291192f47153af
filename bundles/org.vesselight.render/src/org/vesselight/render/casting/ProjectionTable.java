package org.vesselight.render.casting;

import org.vesselight.transfer.Rgb;

/**
 * Turns the level that a projection finds into a pixel.
 *
 * @param colours {@code 0xRRGGBB} for every level
 * @param ceilings for every level, the highest up to which the colour stays the same
 * @param floor the highest level up to which all are black, or -1
 * @param vesselLevel from where a maximum counts as a vessel
 */
public record ProjectionTable(int[] colours, char[] ceilings, int floor, int vesselLevel) {
    /** The closest vessel ends where the level has sunk to this share of its maximum, counted from the floor. */
    public static final float VESSEL_END = 0.7f;

    /** The brightness on a black level of a label with its own opacity. One that follows the function starts at 0. */
    public static final float DIMMEST_LABEL = 0.55f;

    /** A label brightens faster than the grey under it, so that a lumen has the colour of the legend. */
    public static final float LABEL_GAIN = 1.4f;

    /** Colour times opacity, as VTK has it. */
    static ProjectionTable plain(Curves curves) {
        int[] colours = new int[Levels.COUNT];
        for (int level = 0; level < Levels.COUNT; level++) {
            colours[level] = Rgb.BLACK
                    .mixed(curves.colourAt(level), curves.opacity()[level])
                    .packed();
        }
        return of(colours, curves);
    }

    /** A grey window, as on a scanner's console. */
    static ProjectionTable windowed(Curves curves, Exposure exposure) {
        int black = exposure.blackLevel();
        double width = Math.max(1, exposure.whiteLevel() - black);
        int[] colours = new int[Levels.COUNT];
        for (int level = black; level < Levels.COUNT; level++) {
            colours[level] = 0x010101 * (int) Math.min(255, 255 * (level - black) / width + 0.5);
        }
        return of(colours, curves);
    }

    private static ProjectionTable of(int[] colours, Curves curves) {
        int floor = -1;
        while (floor + 1 < Levels.COUNT && colours[floor + 1] == 0) {
            floor++;
        }
        char[] ceilings = new char[Levels.COUNT];
        for (int level = Levels.COUNT - 1; level >= 0; level--) {
            boolean same = level + 1 < Levels.COUNT && colours[level + 1] == colours[level];
            ceilings[level] = same ? ceilings[level + 1] : (char) level;
        }
        return new ProjectionTable(colours, ceilings, floor, Math.max(floor + 1, curves.levelReaching(0.5f)));
    }
}
