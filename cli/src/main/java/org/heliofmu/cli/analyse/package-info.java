/** The commands that study a model by many runs: calibrate, linearize and sweep. */
@NullMarked
package org.heliofmu.cli.analyse;

import org.jspecify.annotations.NullMarked;
