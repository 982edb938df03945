/** The DISS loop, for the models that are built on it. */
@NullMarked
package org.heliofmu.plants.diss;

import org.jspecify.annotations.NullMarked;
