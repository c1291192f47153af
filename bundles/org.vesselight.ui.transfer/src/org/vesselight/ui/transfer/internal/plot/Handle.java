package org.vesselight.ui.transfer.internal.plot;

/**
 * Something in the plot that can be pointed at.
 *
 * @param index of a point or peak in its list; otherwise 0
 */
public record Handle(Kind kind, int index) {
    public static final Handle NONE = of(Kind.BACKGROUND);

    public enum Kind {
        OPACITY_POINT("Drag to move; Delete removes it"),
        COLOUR_POINT("Drag to move; double-click to recolour; Delete removes it"),
        LOW_BREAKPOINT("Drag to stretch the whole function"),
        HIGH_BREAKPOINT("Drag to stretch the whole function"),
        RAMP("Drag to shift the whole function"),
        OPACITY_LINE("Click to add an opacity point"),
        COLOUR_BAR("Click to add a colour"),
        PEAK(""),
        BACKGROUND("Double-click adds a point; the wheel zooms; dragging pans");

        private final String hint;

        Kind(String hint) {
            this.hint = hint;
        }

        String hint() {
            return hint;
        }
    }

    static Handle of(Kind kind) {
        return new Handle(kind, 0);
    }

    boolean isPoint() {
        return kind == Kind.OPACITY_POINT || kind == Kind.COLOUR_POINT;
    }
}
