@NonNullByDefault
package org.vesselight.grading.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
