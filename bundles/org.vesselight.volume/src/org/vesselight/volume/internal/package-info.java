@NonNullByDefault
package org.vesselight.volume.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
