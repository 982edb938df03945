/** The Modelica library that runs exported FMUs as sampled blocks. */
@NullMarked
package org.heliofmu.builder.modelica;

import org.jspecify.annotations.NullMarked;
