@NonNullByDefault
package org.vesselight.transfer.internal.presets;

import org.eclipse.jdt.annotation.NonNullByDefault;
