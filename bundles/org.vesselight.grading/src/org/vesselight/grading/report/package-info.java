/** Results as tables and plots, shared by the page, the command line and the workbench. It is not API. */
@NonNullByDefault
package org.vesselight.grading.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
