@NonNullByDefault
package org.vesselight.ui.vessels.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
