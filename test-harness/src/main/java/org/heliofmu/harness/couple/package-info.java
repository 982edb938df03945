/**
 * The co-simulation master, which steps several FMUs as one.
 *
 * <p><b>The start.</b> In initialisation mode any output may depend on any input, since our models start at steady
 * state. Values are passed downstream, and those that feed back are found by Newton's method, to 1e-9 or at worst 1e-5.
 *
 * <p><b>A step.</b> Inputs are held over a step, so the error is of first order. By default (Gauss-Seidel) sources step
 * before their targets, which get the new values; with Jacobi's method all components get the values of the step's
 * start. The master rolls back and shortens a step if an FMU fails in it, or if a continuous signal changes by more
 * than {@code --coupling-tolerance} of its largest or nominal value. The step is fixed if an FMU cannot save its state
 * or vary its step; the master then only warns of a signal that keeps changing by a tenth in each step. Rows are
 * written at the coupling step, or at the FMUs' shortest default step if that is longer.
 *
 * <p><b>Algebraic loops.</b> Where direct feedthrough closes a loop, its components repeat each step until their values
 * agree. Only the dependencies in {@code ModelStructure} count, so a loop through an FMU that lists none has one step's
 * delay.
 *
 * <p>Each component loads its own copy of its FMU, so any FMU can be used twice. If a component ends the run, the
 * others' last row may be up to one step late.
 */
@NullMarked
package org.heliofmu.harness.couple;

import org.jspecify.annotations.NullMarked;
