/**
 * Results as one self-contained HTML page: settings, tables and zoomable plots.
 *
 * <p>A page is built as in {@code new Page(title).plot(new Plot(name, Axis.time(), Axis.of(description,
 * variable)).line(label, times, values))}, and {@code html()} gives its text.
 *
 * <p>A simulation's page plots each output and each varying input, with statistics over time, the values that were set,
 * and the run's messages. A verification's page draws each variable over its reference and tolerance tube, worst first.
 */
@NullMarked
package org.heliofmu.harness.report;

import org.jspecify.annotations.NullMarked;
