/** The data of the 1 MWe plant. */
@NullMarked
package org.heliofmu.plants.megawatt;

import org.jspecify.annotations.NullMarked;
