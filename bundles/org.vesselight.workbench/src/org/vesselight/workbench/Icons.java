package org.vesselight.workbench;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** SVG icons in a bundle's {@code icons} folder. */
public final class Icons {
    private Icons() {}

    /** The file {@code icons/NAME.svg} in the bundle of a class. */
    public static ImageDescriptor descriptor(Class<?> inBundle, String name) {
        return ResourceLocator.imageDescriptorFromBundle(inBundle, "icons/" + name + ".svg")
                .orElseThrow(() -> new IllegalArgumentException("There is no icon " + name));
    }

    /** An image that is disposed with its owner. */
    public static Image image(Control owner, Class<?> inBundle, String name) {
        return JFaceResources.managerFor(owner).create(descriptor(inBundle, name));
    }
}
