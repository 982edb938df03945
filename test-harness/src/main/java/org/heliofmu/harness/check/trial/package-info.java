/**
 * Runs an FMU's code in a child process, and tries what it declares.
 *
 * <p>Every FMU is loaded, run, set, reset and reloaded, and is given a wrong GUID and an unknown value reference. Its
 * logging is watched throughout. Unless it allows only one instance, two instances with different parameters must not
 * disturb each other.
 *
 * <p>In co-simulation, a step past the stop time must be refused. A time that lags, as with a fixed internal step, is a
 * warning.
 *
 * <p>Each declared capability is exercised: saved and serialised states, variable steps, input interpolation, and
 * output derivatives. Directional derivatives must be linear in the seed, and in Model Exchange within 5 % of finite
 * differences.
 *
 * <p>In Model Exchange, states are moved far from the start to test event indicators and {@code reinit}. Outputs must
 * not depend on the order of reading. A linearly implicit Euler method exercises the calls, with no claim to accuracy.
 *
 * <p>Declared dependencies must be complete, for up to twelve states and twelve inputs. In co-simulation this is tried
 * only if the outputs respond before a step.
 */
@NullMarked
package org.heliofmu.harness.check.trial;

import org.jspecify.annotations.NullMarked;
