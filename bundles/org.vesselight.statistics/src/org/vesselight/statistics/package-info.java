/** Statistics. */
@NonNullByDefault
package org.vesselight.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
