@NonNullByDefault
package org.vesselight.dicom.internal.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
