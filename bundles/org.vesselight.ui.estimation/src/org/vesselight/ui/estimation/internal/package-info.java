@NonNullByDefault
package org.vesselight.ui.estimation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
