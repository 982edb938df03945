/** Campaigns that try to make an FMU fail. */
@NullMarked
package org.heliofmu.harness.stress;

import org.jspecify.annotations.NullMarked;
