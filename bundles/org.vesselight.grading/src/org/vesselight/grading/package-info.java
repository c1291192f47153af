/** Grading Studies. */
@NonNullByDefault
package org.vesselight.grading;

import org.eclipse.jdt.annotation.NonNullByDefault;
