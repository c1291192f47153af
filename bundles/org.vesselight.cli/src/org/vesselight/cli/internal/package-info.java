@NonNullByDefault
package org.vesselight.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
