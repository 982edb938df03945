/** Two tanks of molten salt behind an exchanger with oil. */
@NullMarked
package org.heliofmu.components.storage;

import org.jspecify.annotations.NullMarked;
