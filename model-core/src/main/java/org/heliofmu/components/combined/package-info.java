/** The combined cycle of Phu My: gas turbines, their boiler of three pressures, and the steam turbine. */
@NullMarked
package org.heliofmu.components.combined;

import org.jspecify.annotations.NullMarked;
