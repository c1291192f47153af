@NonNullByDefault
package org.vesselight.vessels.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
