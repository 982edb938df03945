/** A power block with reheat, sized from its heat. */
@NullMarked
package org.heliofmu.components.block;

import org.jspecify.annotations.NullMarked;
