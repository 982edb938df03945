/** Seeded mutations of each kind of file that the commands and the FMUs read. */
@NullMarked
package org.heliofmu.harness.stress.files;

import org.jspecify.annotations.NullMarked;
