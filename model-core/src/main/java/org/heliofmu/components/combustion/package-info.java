/** What burns a fuel in a line of gas: a boiler, a gas turbine's chamber, a furnace and an engine. */
@NullMarked
package org.heliofmu.components.combustion;

import org.jspecify.annotations.NullMarked;
