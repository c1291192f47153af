@NonNullByDefault
package org.vesselight.ui.transfer.internal.presets;

import org.eclipse.jdt.annotation.NonNullByDefault;
