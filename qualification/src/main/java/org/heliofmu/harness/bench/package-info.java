/** Speed, as ratios of two times taken in one run. docs/evidence/performance.md gives the method. */
@NullMarked
package org.heliofmu.harness.bench;

import org.jspecify.annotations.NullMarked;
