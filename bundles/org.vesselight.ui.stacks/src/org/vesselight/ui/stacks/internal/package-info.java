@NonNullByDefault
package org.vesselight.ui.stacks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
