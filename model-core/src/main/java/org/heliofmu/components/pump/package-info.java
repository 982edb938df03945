/** Pumps, for any medium. */
@NullMarked
package org.heliofmu.components.pump;

import org.jspecify.annotations.NullMarked;
