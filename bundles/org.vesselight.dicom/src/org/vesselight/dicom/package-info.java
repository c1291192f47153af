/** DICOM. */
@NonNullByDefault
package org.vesselight.dicom;

import org.eclipse.jdt.annotation.NonNullByDefault;
