/** What the models share that are fed with water: heated tubes above all. */
@NullMarked
package org.heliofmu.plants.tube;

import org.jspecify.annotations.NullMarked;
