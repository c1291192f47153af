package org.vesselight.ui.viewer.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** What one press of a mouse button does: a click, or once the pointer has moved, a drag. */
record Gesture(Consumer<Point> click, Consumer<Move> drag) {
    static final Gesture NONE = new Gesture(at -> {}, move -> {});

    /** A drag so far: where it began, where it was at the last call, and where it is. */
    record Move(Point from, Point last, Point to, boolean finished) {
        int dx() {
            return to.x - last.x;
        }

        int dy() {
            return to.y - last.y;
        }
    }

    static Gesture clicking(Consumer<Point> click) {
        return new Gesture(click, NONE.drag());
    }

    static Gesture dragging(Consumer<Move> drag) {
        return new Gesture(NONE.click(), drag);
    }

    /** Whether this is a press of the left button with no key held. */
    static boolean isPlainLeft(Event press) {
        return press.button == 1 && (press.stateMask & SWT.MODIFIER_MASK) == 0;
    }

    /** Gives the control the focus at each press, and follows the gesture that the press is given. */
    static void track(Control control, Function<Event, Gesture> choose) {
        Tracker tracker = new Tracker();
        control.addListener(SWT.MouseDown, event -> {
            control.setFocus();
            tracker.start(choose.apply(event), new Point(event.x, event.y));
        });
        control.addListener(SWT.MouseMove, event -> tracker.move(event, false));
        control.addListener(SWT.MouseUp, event -> tracker.move(event, true));
        // A dialog that opens in the middle of a drag takes the release with it.
        control.addListener(SWT.FocusOut, event -> tracker.start(NONE, new Point(0, 0)));
    }

    private static final class Tracker {
        private static final int CLICK_SLACK = 3;

        private Gesture gesture = NONE;
        private Point from = new Point(0, 0);
        private Point last = from;
        private boolean dragging;

        void start(Gesture chosen, Point at) {
            gesture = chosen;
            from = at;
            last = at;
            dragging = false;
        }

        void move(Event event, boolean released) {
            Gesture active = gesture;
            if (released) {
                gesture = NONE;
            }
            Point to = new Point(event.x, event.y);
            dragging |= Math.hypot(to.x - from.x, to.y - from.y) > CLICK_SLACK;
            if (dragging) {
                active.drag().accept(new Move(from, last, to, released));
                last = to;
            } else if (released) {
                active.click().accept(from);
            }
        }
    }
}
