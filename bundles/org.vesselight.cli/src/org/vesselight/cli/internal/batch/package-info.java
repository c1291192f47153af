@NonNullByDefault
package org.vesselight.cli.internal.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
