/** Valves, for any medium. */
@NullMarked
package org.heliofmu.components.valve;

import org.jspecify.annotations.NullMarked;
