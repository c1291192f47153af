package org.vesselight.ui.transfer.internal.gallery;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Frame;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Verdict;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.Palette;

/** The thumbnail and caption of one offer. */
final class Tile extends Canvas {
    private static final int RIM = 2;

    private final Offer offer;
    private final CaseModel model;
    private final Font font;
    private Optional<Offer.Outcome> outcome = Optional.empty();
    private @Nullable Image picture;
    private boolean failed;
    private boolean hovered;

    Tile(Composite parent, Offer offer, CaseModel model, Font font) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.offer = offer;
        this.model = model;
        this.font = font;
        setData("name", offer.label());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = offer.label()));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        explain("");
        addPaintListener(event -> paint(event.gc));
        addDisposeListener(event -> dropPicture());
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter || hovered && type != SWT.MouseExit;
                redraw();
            });
        }
        model.preset().onChange(this, this::redraw);
    }

    /** The room that a tile needs under its square picture. */
    static int captionHeight(int lineHeight) {
        return lineHeight + 4;
    }

    Offer offer() {
        return offer;
    }

    Optional<Offer.Outcome> outcome() {
        return outcome;
    }

    int picturePixels() {
        return Math.max(1, (int) Math.round(side() * FrameImages.pixelsPerPoint(this)));
    }

    private int side() {
        return getSize().x - 2 * RIM;
    }

    void show(Offer.Outcome made, Frame frame) {
        dropPicture();
        outcome = Optional.of(made);
        picture = FrameImages.image(this, frame);
        failed = false;
        explain(made.remarks());
        redraw();
    }

    void showFailure(String message) {
        dropPicture();
        failed = true;
        explain(message);
        redraw();
    }

    private void explain(String remarks) {
        setToolTipText(Dialogs.literal((offer.label() + "\n\n" + offer.help() + "\n\n" + remarks).strip()));
    }

    private void dropPicture() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }

    private boolean isApplied() {
        Preset shown = model.preset().get();
        return outcome.filter(made -> made.preset(shown.mode()).equals(shown)).isPresent();
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        int side = side();
        gc.setBackground(getParent().getBackground());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setFont(font);
        gc.setBackground(Palette.colour(Rgb.BLACK));
        gc.fillRectangle(RIM, RIM, side, side);
        Image image = picture;
        if (image != null) {
            gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, RIM, RIM, side, side);
        } else if (!failed) {
            gc.setForeground(palette.faintText());
            gc.drawString("…", RIM + (side - gc.textExtent("…").x) / 2, side / 2 - RIM, true);
        }
        if (failed) {
            badge(gc, "error", palette.bad(), false);
        } else {
            outcome.map(Offer.Outcome::verdict)
                    .filter(verdict -> verdict != Verdict.GOOD)
                    .ifPresent(verdict -> badge(gc, verdict.id(), palette.of(verdict), false));
        }
        if (offer.saved()) {
            badge(gc, "saved", palette.accent(), true);
        }
        boolean applied = isApplied();
        gc.setForeground(
                applied ? palette.accent() : hovered || isFocusControl() ? palette.faintText() : palette.grid());
        gc.setLineWidth(RIM);
        gc.drawRoundRectangle(1, 1, side + RIM, side + RIM, 6, 6);
        gc.setForeground(applied ? palette.accent() : palette.text());
        caption(gc, side + 2 * RIM + 2);
    }

    private void badge(GC gc, String text, Color colour, boolean atFoot) {
        Point size = gc.textExtent(text);
        int y = atFoot ? RIM + side() - size.y - 3 : RIM + 3;
        gc.setBackground(colour);
        gc.fillRoundRectangle(RIM + 3, y, size.x + 8, size.y, 6, 6);
        gc.setForeground(Palette.current().plot());
        gc.drawString(text, RIM + 7, y, true);
    }

    private void caption(GC gc, int top) {
        String text = offer.label();
        for (int length = text.length() - 1; length > 0 && gc.textExtent(text, 0).x > getSize().x; length--) {
            text = offer.label().substring(0, length).stripTrailing() + "…";
        }
        gc.drawString(text, Math.max(0, (getSize().x - gc.textExtent(text).x) / 2), top, true);
    }
}
