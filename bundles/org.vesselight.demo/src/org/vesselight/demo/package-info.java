/** The synthetic scan that the demo opens. */
@NonNullByDefault
package org.vesselight.demo;

import org.eclipse.jdt.annotation.NonNullByDefault;
