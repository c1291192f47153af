/** Extension Loader. */
@NonNullByDefault
package org.vesselight.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
