/** Translates models from bytecode to the C sources of one library. */
@NullMarked
package org.heliofmu.builder.translate;

import org.jspecify.annotations.NullMarked;
