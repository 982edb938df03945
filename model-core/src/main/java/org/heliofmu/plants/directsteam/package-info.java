/** The data and the first guess of the direct-steam plant. */
@NullMarked
package org.heliofmu.plants.directsteam;

import org.jspecify.annotations.NullMarked;
