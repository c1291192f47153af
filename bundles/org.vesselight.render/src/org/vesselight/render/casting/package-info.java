/**
 * What the built-in ray casters share, so that they draw one picture: tables, skip maps and ray geometry. It is not
 * API. Its arrays are shared for speed and never written after they are made.
 */
@NonNullByDefault
package org.vesselight.render.casting;

import org.eclipse.jdt.annotation.NonNullByDefault;
