/** The way of air and flue gas from an intake to a stack, and the parts in it that neither burn nor exchange heat. */
@NullMarked
package org.heliofmu.components.gas;

import org.jspecify.annotations.NullMarked;
