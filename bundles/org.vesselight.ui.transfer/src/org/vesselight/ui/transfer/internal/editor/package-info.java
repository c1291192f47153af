@NonNullByDefault
package org.vesselight.ui.transfer.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
