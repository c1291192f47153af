@NonNullByDefault
package org.vesselight.cases.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
