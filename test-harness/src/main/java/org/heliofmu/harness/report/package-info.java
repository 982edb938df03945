/** Results as one self-contained HTML page: settings, tables and zoomable plots. */
@NullMarked
package org.heliofmu.harness.report;

import org.jspecify.annotations.NullMarked;
