@NonNullByDefault
package org.vesselight.transfer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
