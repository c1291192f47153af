@NonNullByDefault
package org.vesselight.dicom.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
