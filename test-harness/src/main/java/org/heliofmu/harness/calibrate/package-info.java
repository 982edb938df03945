/** Fits a model's parameters to measurements, and says how far the result can be trusted. */
@NullMarked
package org.heliofmu.harness.calibrate;

import org.jspecify.annotations.NullMarked;
