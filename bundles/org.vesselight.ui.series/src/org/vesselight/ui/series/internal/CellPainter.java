package org.vesselight.ui.series.internal;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.OwnerDrawLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Styles;

/** Paints a tree's cell as a picture and two lines, which not every platform's own cells can hold. */
final class CellPainter extends OwnerDrawLabelProvider {
    private static final int PADDING = 3;
    private static final int GAP = 10;

    /** Shorter lines are rarely cut, and a tool tip would only repeat them. */
    private static final int FITTING_CHARACTERS = 50;

    /** Either line may be empty. */
    record Cell(String first, Styles firstStyle, String second, Styles secondStyle, Optional<Supplier<Image>> picture) {
        static final Cell EMPTY = of("", Styles.PLAIN);

        static Cell of(String text, Styles style) {
            return new Cell(text, style, "", style, Optional.empty());
        }

        String text(String between) {
            return first.isEmpty() || second.isEmpty() ? first + second : first + between + second;
        }
    }

    private final Function<Object, Cell> cells;

    CellPainter(Function<Object, Cell> cells) {
        this.cells = cells;
    }

    /** The item keeps the text, for screen readers and for finding a row by typing. */
    @Override
    @NonNullByDefault({})
    public void update(ViewerCell cell) {
        cell.setText(cells.apply(cell.getElement()).text(", "));
        super.update(cell);
    }

    @Override
    @NonNullByDefault({})
    public String getToolTipText(Object row) {
        Cell cell = cells.apply(row);
        String text = cell.text("\n");
        boolean fits = Math.max(cell.first().length(), cell.second().length()) <= FITTING_CHARACTERS
                && !cell.second().startsWith("⚠");
        return fits ? null : Dialogs.literal(text.replaceAll("(.{60,80}) ", "$1\n"));
    }

    @Override
    @NonNullByDefault({})
    protected void measure(Event event, Object row) {
        event.height = Math.max(Thumbnails.SIZE, 2 * event.gc.getFontMetrics().getHeight()) + 2 * PADDING;
    }

    @Override
    @NonNullByDefault({})
    protected void erase(Event event, Object row) {
        event.detail &= ~SWT.FOREGROUND;
    }

    @Override
    @NonNullByDefault({})
    protected void paint(Event event, Object row) {
        Cell cell = cells.apply(row);
        Rectangle area = ((TreeItem) event.item).getBounds(event.index);
        GC gc = event.gc;
        int left = event.x + PADDING;
        int middle = event.y + event.height / 2;
        if (cell.picture().isPresent()) {
            gc.drawImage(cell.picture().get().get(), left, middle - Thumbnails.SIZE / 2);
            left += Thumbnails.SIZE + GAP;
        }
        int width = area.x + area.width - left - PADDING;
        int lineHeight = gc.getFontMetrics().getHeight();
        int offset = cell.first().isEmpty() || cell.second().isEmpty() ? 0 : lineHeight / 2 + 1;
        boolean selected = (event.detail & SWT.SELECTED) != 0;
        drawLine(
                gc,
                cell.first(),
                cell.firstStyle(),
                selected,
                new Rectangle(left, middle - lineHeight / 2 - offset, width, lineHeight));
        drawLine(
                gc,
                cell.second(),
                cell.secondStyle(),
                selected,
                new Rectangle(left, middle - lineHeight / 2 + offset, width, lineHeight));
    }

    /** A selected row keeps the platform's own text colour, which suits its highlight. */
    private static void drawLine(GC gc, String text, Styles style, boolean selected, Rectangle place) {
        Font font = gc.getFont();
        Color colour = gc.getForeground();
        if (style == Styles.HEADING) {
            gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
        Palette palette = Palette.current();
        if (!selected) {
            gc.setForeground(
                    switch (style) {
                        case FAINT -> palette.faintText();
                        case GOOD -> palette.good();
                        case WARNING -> palette.warning();
                        default -> palette.text();
                    });
        }
        gc.drawString(fitted(gc, text, place.width), place.x, place.y, true);
        gc.setFont(font);
        gc.setForeground(colour);
    }

    private static String fitted(GC gc, String text, int width) {
        String shown = text;
        int length = text.length();
        for (int extent = gc.stringExtent(shown).x; extent > width && length > 0; extent = gc.stringExtent(shown).x) {
            length = Math.min(length - 1, length * Math.max(0, width) / extent);
            shown = text.substring(0, length) + "…";
        }
        return shown;
    }
}
