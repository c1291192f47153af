package org.vesselight.ui.series.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.vesselight.ui.series.internal.Selection.Choice;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The slice range, the pre-contrast volume to subtract, and the Open button. */
final class OpeningOptions {
    private final Selection selection;
    private final Spinner first;
    private final Spinner last;
    private final Combo subtract;
    private List<VolumeEntry> candidates = List.of();
    private boolean updating;

    OpeningOptions(Composite parent, Selection selection, Property<Integer> shownSlice) {
        this.selection = selection;
        Composite grid = Widgets.row(parent, 5);
        Widgets.label(grid, "Subtract", Styles.PLAIN);
        subtract = new Combo(grid, SWT.READ_ONLY);
        subtract.setData("name", "subtract");
        subtract.setToolTipText(
                "A pre-contrast volume of the same study; subtracting it leaves what the contrast agent reached");
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(subtract);
        subtract.addListener(SWT.Selection, event -> {
            int at = subtract.getSelectionIndex() - 1;
            change(choice -> choice.subtracting(at < 0 ? Optional.empty() : Optional.of(candidates.get(at))));
        });

        Widgets.label(grid, "Slices", Styles.PLAIN);
        first = spinner(grid, "first slice", shownSlice);
        Widgets.label(grid, "to", Styles.PLAIN);
        last = spinner(grid, "last slice", shownSlice);
        Button open = Widgets.button(grid, "Open", "Open this series and show its vessels", selection::open);
        GridDataFactory.fillDefaults()
                .align(SWT.END, SWT.FILL)
                .grab(true, false)
                .hint(110, SWT.DEFAULT)
                .applyTo(open);
        selection.choice().onChange(grid, this::update);
        update();
    }

    /** The ends may cross while a number is being typed, so the range runs from the lower to the higher. */
    private Spinner spinner(Composite parent, String name, Property<Integer> shownSlice) {
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setData("name", name);
        spinner.setToolTipText("The " + name + " to open");
        spinner.addListener(SWT.Modify, event -> {
            if (!updating) {
                int from = Math.min(first.getSelection(), last.getSelection());
                int to = Math.max(first.getSelection(), last.getSelection());
                change(choice -> choice.limitedTo(new SliceRange(from, to)));
                shownSlice.set(spinner.getSelection());
            }
        });
        return spinner;
    }

    private void change(UnaryOperator<Choice> change) {
        updating = true;
        selection.choice().update(choice -> choice.map(change));
        updating = false;
    }

    private void update() {
        if (!updating) {
            updating = true;
            selection.choice().get().ifPresent(this::show);
            updating = false;
        }
    }

    private void show(Choice choice) {
        int count = choice.entry().info().grid().nz();
        first.setValues(choice.slices().first(), 1, count, 0, 1, 10);
        last.setValues(choice.slices().last(), 1, count, 0, 1, 10);
        List<VolumeEntry> entries = choice.catalog().entries();
        int[] fitting = IntStream.range(0, entries.size())
                .filter(at -> entries.get(at) != choice.entry()
                        && canSubtract(choice.entry().info(), entries.get(at).info()))
                .toArray();
        candidates = Arrays.stream(fitting).mapToObj(entries::get).toList();
        subtract.setItems(Arrays.stream(fitting)
                .mapToObj(at -> (at + 1) + "   " + entries.get(at).info().description())
                .toArray(String[]::new));
        subtract.add(candidates.isEmpty() ? "No other volume covers this one" : "Nothing", 0);
        subtract.select(choice.subtracted().map(candidates::indexOf).orElse(-1) + 1);
        subtract.setEnabled(!candidates.isEmpty());
    }

    /** Never across patients or studies, and only a volume that holds the middle of this one. */
    private static boolean canSubtract(VolumeInfo from, VolumeInfo other) {
        Vec3 middle = other.grid().toIndex(from.grid().centre());
        return from.patient().equals(other.patient())
                && from.study().equals(other.study())
                && (other.grid().nz() > 1 || from.grid().nz() == 1)
                && other.grid().contains((int) Math.round(middle.x()), (int) Math.round(middle.y()), (int)
                        Math.round(middle.z()));
    }
}
