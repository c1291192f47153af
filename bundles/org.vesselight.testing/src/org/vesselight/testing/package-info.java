/** Test Support. */
@NonNullByDefault
package org.vesselight.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
