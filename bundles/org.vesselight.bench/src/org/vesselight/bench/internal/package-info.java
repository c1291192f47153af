@NonNullByDefault
package org.vesselight.bench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
