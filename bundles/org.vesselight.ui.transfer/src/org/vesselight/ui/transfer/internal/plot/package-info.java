@NonNullByDefault
package org.vesselight.ui.transfer.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
