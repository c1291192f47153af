/** Command Line. */
@NonNullByDefault
package org.vesselight.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
