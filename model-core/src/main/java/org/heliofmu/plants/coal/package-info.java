/** The subsystems and the data of the supercritical coal plant. */
@NullMarked
package org.heliofmu.plants.coal;

import org.jspecify.annotations.NullMarked;
