/** A child JVM, in which code may crash or hang without harm, and the lines that pass between it and its parent. */
@NullMarked
package org.heliofmu.harness.process;

import org.jspecify.annotations.NullMarked;
