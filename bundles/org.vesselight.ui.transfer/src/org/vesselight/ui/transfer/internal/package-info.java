@NonNullByDefault
package org.vesselight.ui.transfer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
