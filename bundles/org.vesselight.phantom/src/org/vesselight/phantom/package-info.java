/** Phantoms. */
@NonNullByDefault
package org.vesselight.phantom;

import org.eclipse.jdt.annotation.NonNullByDefault;
