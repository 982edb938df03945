/** The parts of the pressurizer. */
@NullMarked
package org.heliofmu.plants.pressurizer;

import org.jspecify.annotations.NullMarked;
