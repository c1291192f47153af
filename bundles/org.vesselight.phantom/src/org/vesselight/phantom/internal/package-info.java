@NonNullByDefault
package org.vesselight.phantom.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
