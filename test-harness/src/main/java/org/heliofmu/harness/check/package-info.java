/**
 * Checks any FMU against FMI 2.0, and writes the outcome for people and for pipelines.
 *
 * <p>Where runs are compared, the continuous inputs are first moved by 1 %, so that a model at rest cannot pass by
 * doing nothing. Any difference between runs that should repeat is a warning, and one above 1e-6 of the variable's size
 * is an error.
 *
 * <p>What cannot be tried fails nothing: on Linux, an FMU with only Windows libraries passes on its archive and XML alone.
 *
 * <p>The tests plant at least one fault for each rule in a small FMU written in C, and each fault must be reported
 * under its rule. Every model of ours must pass with {@code --strict}.
 */
@NullMarked
package org.heliofmu.harness.check;

import org.jspecify.annotations.NullMarked;
