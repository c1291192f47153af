package org.vesselight.ui.stacks.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.stacks.Region;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.Palette;

/** The regions, each with a box that shows or hides it, its colour and its volume. */
final class RegionTable {
    private static final int SWATCH = 12;
    private static final int VISIBLE_ROWS = 3;

    private final Regions regions;
    private final Table table;
    private final Map<Rgb, Image> swatches = new HashMap<>();

    RegionTable(Composite parent, Regions regions) {
        this.regions = regions;
        Composite holder = new Composite(parent, SWT.NONE);
        table = new Table(holder, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setData("name", "regions");
        table.setToolTipText("Tick a region to show it; select it to see its stack and change it");
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(65));
        columns.setColumnData(new TableColumn(table, SWT.RIGHT), new ColumnWeightData(35));
        holder.setLayout(columns);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, VISIBLE_ROWS * 22)
                .minSize(0, VISIBLE_ROWS * 22)
                .applyTo(holder);
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item) {
                chosen(table.indexOf(item), event.detail == SWT.CHECK, item.getChecked());
            }
        });
        table.addListener(SWT.Dispose, event -> swatches.values().forEach(Image::dispose));
        regions.list().onChange(table, this::refresh);
        regions.masks().picked().onChange(table, this::refresh);
        refresh();
    }

    private void chosen(int index, boolean ticked, boolean visible) {
        if (ticked) {
            regions.list()
                    .update(list -> list.changed(
                            index,
                            region -> region.withLook(new Region.Look(
                                    region.look().name(),
                                    region.look().colour(),
                                    region.look().opacity(),
                                    visible))));
        } else {
            regions.select(index);
        }
    }

    private void refresh() {
        RegionList list = regions.list().get();
        table.setItemCount(list.regions().size());
        for (int index = 0; index < table.getItemCount(); index++) {
            Region region = list.regions().get(index);
            TableItem item = table.getItem(index);
            item.setText(0, region.look().name());
            item.setImage(0, swatches.computeIfAbsent(region.look().colour(), this::swatch));
            item.setChecked(region.look().visible());
            item.setText(
                    1,
                    regions.masks()
                            .picked()
                            .get()
                            .maskOf(region)
                            .map(mask ->
                                    Numbers.brief(mask.count() * mask.grid().voxelVolumeMm3() / 1000) + " ml")
                            .orElse("…"));
        }
        if (list.current().isEmpty()) {
            table.deselectAll();
        } else if (table.getSelectionIndex() != list.selected()) {
            table.setSelection(list.selected());
        }
    }

    private Image swatch(Rgb colour) {
        return new Image(
                table.getDisplay(),
                new ImageData(
                        SWATCH,
                        SWATCH,
                        1,
                        new PaletteData(Palette.colour(colour).getRGB())));
    }
}
