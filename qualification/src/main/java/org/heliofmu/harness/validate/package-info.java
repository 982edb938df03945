/** The models against published, measured and separately derived figures. */
@NullMarked
package org.heliofmu.harness.validate;

import org.jspecify.annotations.NullMarked;
