/** Standard governor models that are fitted to a plant, for grid tools that cannot run an FMU. */
@NullMarked
package org.heliofmu.harness.governor;

import org.jspecify.annotations.NullMarked;
