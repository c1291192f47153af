/** Case Files. */
@NonNullByDefault
package org.vesselight.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
