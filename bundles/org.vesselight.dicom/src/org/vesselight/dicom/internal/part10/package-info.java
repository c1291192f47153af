@NonNullByDefault
package org.vesselight.dicom.internal.part10;

import org.eclipse.jdt.annotation.NonNullByDefault;
