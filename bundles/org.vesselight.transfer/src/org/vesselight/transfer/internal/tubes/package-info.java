/** Finds bright tubes by their shape, and measures the values inside and round them. */
@NonNullByDefault
package org.vesselight.transfer.internal.tubes;

import org.eclipse.jdt.annotation.NonNullByDefault;
