package org.vesselight.ui.viewer.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.vesselight.workbench.Property;

/** Where the pointer is over a control. */
final class Hover {
    private Hover() {}

    /** Empty while the pointer is elsewhere. */
    static Property<Optional<Point>> over(Control control) {
        Property<Optional<Point>> pointer = new Property<>(Optional.empty());
        control.addListener(SWT.MouseMove, event -> pointer.set(Optional.of(new Point(event.x, event.y))));
        control.addListener(SWT.MouseExit, event -> pointer.set(Optional.empty()));
        return pointer;
    }
}
