package org.vesselight.ui.viewer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vesselight.workbench.Styles;

/** The list of a view's mouse and key controls. Escape or a click elsewhere closes it. */
@NonNullByDefault({})
final class ControlsHelp extends PopupDialog {
    static final String CONTROL = Util.isMac() ? "⌘" : "Ctrl";

    private static final String[][] VOLUME = {
        {"Rotate", "Drag, or the arrow keys"},
        {"Pan", "Shift+drag, or middle drag"},
        {"Zoom", "Wheel, right drag, or + and −"},
        {"Move the crosshair", "Click a vessel"},
        {"Rotate about a vessel", "Double-click it"},
        {"Standard views", "A, P, L, R, S, I; Home resets"},
        {"Shading, perspective", "H, V"},
        {"Crop box", "C, then drag a dot"},
        {"Clip plane", "X, then drag the dot or the ring; F flips"},
        {"Move the slab or clip plane", CONTROL + "+wheel, or Page Up and Down"},
        {"Remove crop and clip", "U"},
        {"Ruler", "M, then drag or click twice; Delete removes"},
    };
    private static final String[][] SLICES = {
        {"Move the crosshair", "Click or drag"},
        {"Scroll", "Wheel, or ↑ and ↓; Page Up and Down for 10"},
        {"Window and level", "Right drag: sideways for width, up and down for level"},
        {"Pan", "Shift+drag, or middle drag"},
        {"Zoom", CONTROL + "+wheel, " + CONTROL + "+drag, or + and −"},
        {"One slice alone, and back", "Double-click"},
        {"Reset zoom and window", "Home"},
        {"Tint by the transfer function", "O"},
        {"Ruler", "M, then drag; drag an end to adjust; Delete removes"},
    };

    private final Control view;
    private final String[][] rows;

    private ControlsHelp(Control view, String title, String[][] rows) {
        super(view.getShell(), INFOPOPUP_SHELLSTYLE, true, false, false, false, false, title, "Esc closes");
        this.view = view;
        this.rows = rows;
    }

    static void showForVolume(Control view) {
        new ControlsHelp(view, "3D controls", VOLUME).open();
    }

    static void showForSlices(Control view) {
        new ControlsHelp(view, "Slice controls", SLICES).open();
    }

    static void onKey(Control control, Runnable show) {
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F1 || event.character == '?') {
                show.run();
            }
        });
    }

    /** A tool's hint, with how to leave the tool unless it says so itself. */
    static String withWayOut(String hint) {
        return hint.contains("Esc") ? hint : hint + (hint.endsWith(".") ? "" : ".") + " Esc ends.";
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite table = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(20, 5)
                .applyTo(table);
        for (String[] row : rows) {
            new Label(table, SWT.NONE).setText(row[0]);
            Label how = new Label(table, SWT.NONE);
            how.setText(row[1]);
            Styles.FAINT.applyTo(how);
        }
        table.addListener(SWT.KeyDown, event -> close());
        return table;
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        return view.toDisplay(view.getSize().x - size.x - 8, 8);
    }
}
