@NonNullByDefault
package org.vesselight.render.gl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
