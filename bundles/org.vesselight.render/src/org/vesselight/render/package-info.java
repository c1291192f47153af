/** Rendering. */
@NonNullByDefault
package org.vesselight.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
