@NonNullByDefault
package org.vesselight.ui.transfer.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
