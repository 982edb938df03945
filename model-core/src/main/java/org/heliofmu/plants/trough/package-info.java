/** What the models of oil troughs share. */
@NullMarked
package org.heliofmu.plants.trough;

import org.jspecify.annotations.NullMarked;
