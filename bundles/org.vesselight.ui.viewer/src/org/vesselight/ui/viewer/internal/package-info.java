@NonNullByDefault
package org.vesselight.ui.viewer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
