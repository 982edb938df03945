/** Runs FMUs in the tools that users have, and compares the results with our own. */
@NullMarked
package org.heliofmu.harness.hosts;

import org.jspecify.annotations.NullMarked;
