/** Linear models of an FMU at an operating point: matrices, poles, zeros, gains, responses and reduction. */
@NullMarked
package org.heliofmu.harness.linear;

import org.jspecify.annotations.NullMarked;
