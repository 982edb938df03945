/** Weather files as their makers publish them, and the sun that goes with them. */
@NullMarked
package org.heliofmu.harness.weather;

import org.jspecify.annotations.NullMarked;
