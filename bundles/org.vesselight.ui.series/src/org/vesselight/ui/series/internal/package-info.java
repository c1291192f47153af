@NonNullByDefault
package org.vesselight.ui.series.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
