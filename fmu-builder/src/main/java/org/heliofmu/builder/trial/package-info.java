/** Runs each new FMU against its model on the JVM before the FMU is written. */
@NullMarked
package org.heliofmu.builder.trial;

import org.jspecify.annotations.NullMarked;
