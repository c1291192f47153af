/** Volumes. */
@NonNullByDefault
package org.vesselight.volume;

import org.eclipse.jdt.annotation.NonNullByDefault;
