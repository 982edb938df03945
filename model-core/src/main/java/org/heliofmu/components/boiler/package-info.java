/** Steam generators as subsystems, with their controls. */
@NullMarked
package org.heliofmu.components.boiler;

import org.jspecify.annotations.NullMarked;
