/** Many runs of one model with varied values, on all cores, summed up in one table. */
@NullMarked
package org.heliofmu.harness.sweep;

import org.jspecify.annotations.NullMarked;
