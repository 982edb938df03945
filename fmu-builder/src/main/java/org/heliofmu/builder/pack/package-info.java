/** Lays out what an FMU holds: description, libraries, sources, documentation and licences. */
@NullMarked
package org.heliofmu.builder.pack;

import org.jspecify.annotations.NullMarked;
