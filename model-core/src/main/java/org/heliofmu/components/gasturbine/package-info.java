/** The compressor and the combustion turbine, and the gas turbine that they make with their controls. */
@NullMarked
package org.heliofmu.components.gasturbine;

import org.jspecify.annotations.NullMarked;
