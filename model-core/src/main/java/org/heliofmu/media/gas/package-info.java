/** Air and flue gas as a mixture of ideal gases, and fuels by their analysis. */
@NullMarked
package org.heliofmu.media.gas;

import org.jspecify.annotations.NullMarked;
