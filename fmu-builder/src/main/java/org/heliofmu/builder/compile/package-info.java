/** Compiles the C sources to a library for each platform. */
@NullMarked
package org.heliofmu.builder.compile;

import org.jspecify.annotations.NullMarked;
