/** NIfTI, NRRD and MetaImage. */
@NonNullByDefault
package org.vesselight.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
