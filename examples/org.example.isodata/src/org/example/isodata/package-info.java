/** An example extension: a transfer method and a view. */
@NonNullByDefault
package org.example.isodata;

import org.eclipse.jdt.annotation.NonNullByDefault;
