/** Histogram Stacks. */
@NonNullByDefault
package org.vesselight.stacks;

import org.eclipse.jdt.annotation.NonNullByDefault;
