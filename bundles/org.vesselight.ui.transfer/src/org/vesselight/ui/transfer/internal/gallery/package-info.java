@NonNullByDefault
package org.vesselight.ui.transfer.internal.gallery;

import org.eclipse.jdt.annotation.NonNullByDefault;
