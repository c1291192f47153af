/** OpenGL Renderer. */
@NonNullByDefault
package org.vesselight.render.gl;

import org.eclipse.jdt.annotation.NonNullByDefault;
