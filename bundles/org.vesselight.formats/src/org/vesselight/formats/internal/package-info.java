@NonNullByDefault
package org.vesselight.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
