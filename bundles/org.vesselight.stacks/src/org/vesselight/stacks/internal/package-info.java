@NonNullByDefault
package org.vesselight.stacks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
