@NonNullByDefault
package org.vesselight.dicom.internal.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
