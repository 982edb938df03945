/** Runs a campaign's numbered cases in a child process, within limits of time and memory. */
@NullMarked
package org.heliofmu.harness.stress.isolated;

import org.jspecify.annotations.NullMarked;
