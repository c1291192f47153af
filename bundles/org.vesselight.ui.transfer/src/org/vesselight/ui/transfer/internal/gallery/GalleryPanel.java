package org.vesselight.ui.transfer.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.vesselight.render.Renderers;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;

/** The gallery's tiles in a scrolling grid. A click, Enter or Space applies one. */
final class GalleryPanel {
    private final CaseModel model;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final Label empty;
    private final Font font;
    private final int captionHeight;
    private final List<Tile> tiles = new ArrayList<>();
    private final Thumbnails thumbnails;
    private final LatestJob applying;

    GalleryPanel(Composite parent, CaseModel model, Renderers renderers) {
        this.model = model;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        content = new Composite(scroller, SWT.NONE);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        empty = new Label(content, SWT.WRAP | SWT.CENTER);
        empty.setText("Open a scan to compare every method on it, side by side.");
        Styles.FAINT.applyTo(empty);
        font = JFaceResources.managerFor(parent)
                .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-2));
        GC gc = new GC(parent);
        gc.setFont(font);
        captionHeight = Tile.captionHeight(gc.getFontMetrics().getHeight());
        gc.dispose();
        thumbnails = new Thumbnails(scroller, model, renderers, this::inView);
        applying = LatestJob.visible("Estimating").ownedBy(scroller);
        model.preset().onChange(scroller, applying::cancel);
        scroller.addListener(SWT.Resize, event -> arrange());
        scroller.getVerticalBar().addListener(SWT.Selection, event -> thumbnails.drawNext());
    }

    void show(List<Offer> offers) {
        thumbnails.forget();
        applying.cancel();
        tiles.forEach(Tile::dispose);
        tiles.clear();
        for (Offer offer : offers) {
            Tile tile = new Tile(content, offer, model, font);
            // A tile is painted when it comes into view, by whatever means.
            tile.addListener(SWT.Paint, event -> thumbnails.drawNext());
            tile.addListener(SWT.MouseDown, event -> {
                if (event.button == 1) {
                    tile.forceFocus();
                    apply(tile);
                }
            });
            tile.addListener(SWT.KeyDown, event -> press(tile, event));
            tile.addListener(
                    SWT.Traverse,
                    event -> event.doit =
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
            tiles.add(tile);
        }
        empty.setVisible(model.volume().isEmpty());
        arrange();
    }

    private TileGrid grid() {
        Point size = scroller.getSize();
        return TileGrid.fitting(
                new Point(size.x - scroller.getVerticalBar().getSize().x, size.y), tiles.size(), captionHeight);
    }

    private void arrange() {
        TileGrid grid = grid();
        for (int i = 0; i < tiles.size(); i++) {
            tiles.get(i).setBounds(grid.place(i));
        }
        scroller.setMinHeight(grid.height(tiles.size()));
        int width = Math.max(1, scroller.getSize().x - 32);
        int height = empty.computeSize(width, SWT.DEFAULT).y;
        empty.setBounds(16, (scroller.getSize().y - height) / 2, width, height);
        thumbnails.drawAtRest();
    }

    private List<Tile> inView() {
        Rectangle window = new Rectangle(0, scroller.getOrigin().y, scroller.getSize().x, scroller.getSize().y);
        return tiles.stream()
                .filter(tile -> tile.getBounds().intersects(window))
                .toList();
    }

    private void apply(Tile tile) {
        applying.cancel();
        tile.outcome()
                .ifPresentOrElse(
                        outcome -> outcome.applyTo(model),
                        () -> model.volume()
                                .ifPresent(volume -> applying.submit(
                                        progress -> tile.offer().work().apply(volume, progress),
                                        outcome -> outcome.applyTo(model))));
    }

    private void press(Tile tile, Event event) {
        int step = switch (event.keyCode) {
            case SWT.ARROW_LEFT -> -1;
            case SWT.ARROW_RIGHT -> 1;
            case SWT.ARROW_UP -> -grid().columns();
            case SWT.ARROW_DOWN -> grid().columns();
            default -> 0;
        };
        int next = tiles.indexOf(tile) + step;
        if (event.character == SWT.CR || event.character == SWT.SPACE) {
            apply(tile);
        } else if (step != 0 && next >= 0 && next < tiles.size()) {
            tiles.get(next).forceFocus();
            scroller.showControl(tiles.get(next));
            event.doit = false;
        }
    }
}
