package org.vesselight.ui.stacks.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Frame;
import org.vesselight.stacks.Region;
import org.vesselight.transfer.Rgb;
import org.vesselight.workbench.Palette;

/** The stack as the paper's relief of lobes, with the selection in its colour. */
final class Relief extends PicturePanel {
    private final Showing showing;
    /** The colour behind the last picture; it changes with the theme. */
    private int background;

    Relief(Composite parent, Showing showing) {
        super(parent, "stack-relief");
        this.showing = showing;
        setToolTipText("Intensity runs to the right and slices to the back; height is the number of pixels");
        showing.landscape().onChange(this, this::refresh);
        showing.regions().list().onChange(this, this::refresh);
        showing.hovered().onChange(this, this::redraw);
    }

    @Override
    Optional<Supplier<Frame>> picture(int width, int height) {
        Optional<Region> region = showing.region();
        int ground = packed(Palette.current().plot());
        background = ground;
        return showing.landscape().get().map(shown -> () -> shown.relief(width, height, region, ground));
    }

    @Override
    String caption() {
        return "Relief";
    }

    @Override
    void decorate(GC gc, Rectangle area, Palette palette) {
        if (packed(palette.plot()) != background) {
            refresh();
        }
        showing.landscape()
                .get()
                .ifPresent(shown -> showing.hovered().get().ifPresent(slice -> {
                    int[] ridge = shown.ridge(slice, area.width, area.height);
                    Arrays.setAll(ridge, at -> ridge[at] + (at % 2 == 0 ? area.x : area.y));
                    gc.setAntialias(SWT.ON);
                    gc.setForeground(Palette.colour(Rgb.WHITE));
                    gc.drawPolyline(ridge);
                }));
    }

    private static int packed(Color colour) {
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }
}
