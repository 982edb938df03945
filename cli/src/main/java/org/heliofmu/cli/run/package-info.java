/** The commands that list, export and run models: list, export, simulate and weather. */
@NullMarked
package org.heliofmu.cli.run;

import org.jspecify.annotations.NullMarked;
