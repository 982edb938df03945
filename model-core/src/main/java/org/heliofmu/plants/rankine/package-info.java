/** The data and the steam cycle of the Rankine plant and its power block. */
@NullMarked
package org.heliofmu.plants.rankine;

import org.jspecify.annotations.NullMarked;
