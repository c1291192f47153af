@NonNullByDefault
package org.vesselight.ui.grading.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
