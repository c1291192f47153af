package org.vesselight.workbench;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Verdict;

/** Colours for what a view paints itself, in the current theme. Fetch it at each paint; colours need no disposal. */
public record Palette(
        Color plot, Color grid, Color text, Color faintText, Color accent, Color good, Color warning, Color bad) {
    private static final Palette DARK = new Palette(
            colour(0x17191c),
            colour(0x33373d),
            colour(0xe3e5e8),
            colour(0x9aa0a8),
            colour(0x58a6ff),
            colour(0x5fc77e),
            colour(0xf0b849),
            colour(0xff7b72));
    private static final Palette LIGHT = new Palette(
            colour(0xffffff),
            colour(0xd9dde2),
            colour(0x1c2024),
            colour(0x5c636b),
            colour(0x0b63c5),
            colour(0x1a7f37),
            colour(0x9a6700),
            colour(0xc62828));

    public static Palette current() {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme theme = engine == null ? null : engine.getActiveTheme();
        return theme == null || theme.getId().contains("dark") ? DARK : LIGHT;
    }

    public Color of(Verdict verdict) {
        return switch (verdict) {
            case GOOD -> good;
            case DOUBTFUL -> warning;
            case FAILED -> bad;
        };
    }

    public static Color colour(Rgb rgb) {
        return colour(rgb.packed());
    }

    /** From {@code 0xRRGGBB}. */
    public static Color colour(int packed) {
        return new Color(packed >> 16 & 255, packed >> 8 & 255, packed & 255);
    }
}
