/** The options that several commands take. */
@NullMarked
package org.heliofmu.cli.options;

import org.jspecify.annotations.NullMarked;
