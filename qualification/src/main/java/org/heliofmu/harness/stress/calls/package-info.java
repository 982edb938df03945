/** Seeded random sequences of FMI calls, legal or not. */
@NullMarked
package org.heliofmu.harness.stress.calls;

import org.jspecify.annotations.NullMarked;
