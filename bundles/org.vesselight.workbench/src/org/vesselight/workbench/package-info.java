/** Workbench. */
@NonNullByDefault
package org.vesselight.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
