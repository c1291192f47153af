package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Real mouse and key events, posted through the window system. Positions are relative to the control. */
final class Input {
    private static final int DRAG_STEPS = 6;

    private Input() {}

    static void click(Control control) {
        Point size = Ui.call(control::getSize);
        click(control, size.x / 2, size.y / 2);
    }

    static void click(Control control, int x, int y) {
        moveTo(control, x, y);
        button(SWT.MouseDown, 1);
        button(SWT.MouseUp, 1);
    }

    /** Clicks the visible tool item whose text or tool tip starts like this. */
    static void clickTool(String start) {
        ToolBar bar = Ui.find(ToolBar.class, start, candidate -> toolBounds(candidate, start) != null);
        Rectangle bounds = Ui.call(() -> toolBounds(bar, start));
        click(bar, bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    private static Rectangle toolBounds(ToolBar bar, String start) {
        for (ToolItem item : bar.getItems()) {
            if (item.getText().startsWith(start)
                    || String.valueOf(item.getToolTipText()).startsWith(start)) {
                return item.getBounds();
            }
        }
        return null;
    }

    static void drag(Control control, Point from, Point to) {
        drag(control, 1, from, to);
    }

    static void drag(Control control, int mouseButton, Point from, Point to) {
        moveTo(control, from.x, from.y);
        button(SWT.MouseDown, mouseButton);
        for (int step = 1; step <= DRAG_STEPS; step++) {
            moveTo(control, from.x + (to.x - from.x) * step / DRAG_STEPS, from.y + (to.y - from.y) * step / DRAG_STEPS);
        }
        button(SWT.MouseUp, mouseButton);
    }

    static void moveTo(Control control, int x, int y) {
        Event event = new Event();
        Point at = Ui.call(() -> control.toDisplay(x, y));
        event.x = at.x;
        event.y = at.y;
        post(SWT.MouseMove, event);
    }

    /** Types letters, digits and simple punctuation into the control with the focus. */
    static void type(String text) {
        text.chars().forEach(Input::press);
    }

    /** Holds the keys down in order, then releases them: {@code press(SWT.CTRL, 'z')}. */
    static void press(int... keys) {
        for (int key : keys) {
            key(SWT.KeyDown, key);
        }
        for (int at = keys.length - 1; at >= 0; at--) {
            key(SWT.KeyUp, keys[at]);
        }
    }

    private static void key(int type, int key) {
        Event event = new Event();
        if (key > Character.MAX_VALUE || Character.isISOControl(key)) {
            event.keyCode = key;
        }
        if (key <= Character.MAX_VALUE) {
            event.character = (char) key;
        }
        post(type, event);
    }

    /** Through the X server: on GTK 3 a button that SWT posts arrives at the screen's corner, and is not held. */
    private static void button(int type, int mouseButton) {
        ProcessBuilder xdotool = new ProcessBuilder(
                "xdotool", type == SWT.MouseDown ? "mousedown" : "mouseup", Integer.toString(mouseButton));
        assertEquals(0, assertDoesNotThrow(() -> xdotool.start().waitFor()));
        Ui.pause(40);
    }

    private static void post(int type, Event event) {
        event.type = type;
        assertTrue(Ui.call(() -> Ui.display().post(event)), "The window system refused an event");
        Ui.pause(40);
    }
}
