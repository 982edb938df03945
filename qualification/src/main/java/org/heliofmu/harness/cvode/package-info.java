/** SUNDIALS CVODE through JNA: an integrator that we did not write, to compare with. */
@NullMarked
package org.heliofmu.harness.cvode;

import org.jspecify.annotations.NullMarked;
