/** JSON, CSV and HTML Text. */
@NonNullByDefault
package org.vesselight.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
