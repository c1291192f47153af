/** The built-in transfer methods. */
@NonNullByDefault
package org.vesselight.transfer.internal.methods;

import org.eclipse.jdt.annotation.NonNullByDefault;
