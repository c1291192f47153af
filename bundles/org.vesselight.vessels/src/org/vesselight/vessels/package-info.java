/** Vessel Analysis. */
@NonNullByDefault
package org.vesselight.vessels;

import org.eclipse.jdt.annotation.NonNullByDefault;
