/**
 * The stiff solver and its linear algebra. Knows nothing of models.
 *
 * <p>With constant inputs the solver runs ahead and interpolates. Such a step must also meet the conserved quantities
 * at an inner point, to five times the tolerance, because a cell that starts to boil can lose much mass within the
 * tolerance of its states. Outputs are then read from cubics, which a fifth point confirms to 1e-9, since each reading
 * would otherwise cost an evaluation. A model that reads the time is always evaluated.
 *
 * <p>Event indicators far from zero are taken from the last Newton iteration, which saves an evaluation in each step.
 */
@NullMarked
package org.heliofmu.numerics;

import org.jspecify.annotations.NullMarked;
