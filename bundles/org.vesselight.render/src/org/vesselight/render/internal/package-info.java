@NonNullByDefault
package org.vesselight.render.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
