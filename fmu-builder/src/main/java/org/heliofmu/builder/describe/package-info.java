/** Builds and probes a model on the JVM, and derives its model description. */
@NullMarked
package org.heliofmu.builder.describe;

import org.jspecify.annotations.NullMarked;
