@NonNullByDefault
package org.vesselight.statistics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
