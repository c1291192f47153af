/** Transfer Functions. */
@NonNullByDefault
package org.vesselight.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
