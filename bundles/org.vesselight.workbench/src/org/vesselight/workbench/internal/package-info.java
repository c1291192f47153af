@NonNullByDefault
package org.vesselight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
