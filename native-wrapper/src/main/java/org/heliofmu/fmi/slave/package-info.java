/**
 * The inside of an exported FMU: the FMI 2.0 state machine over a simulation, and the C shim in front of it. All but
 * {@link org.heliofmu.fmi.slave.Shim} is translated to C. What is public here is so for the exporter, not for users.
 *
 * <p>Importers stray from the state machine, so these forbidden calls are accepted: reading variables and setting
 * inputs before initialisation; reading after setting with no step between; {@code fmi2SetupExperiment} twice, in
 * initialisation mode, or with a tolerance of 0; {@code fmi2Terminate} at any time; restoring an earlier state after
 * promising not to; and setting a fixed parameter to its present value after the start.
 *
 * <p>Model Exchange also accepts {@code fmi2SetTime} before the start, entering the present mode again, setting states
 * or completing a step in event mode, and setting discrete inputs or tunable parameters in continuous-time mode.
 */
@NullMarked
package org.heliofmu.fmi.slave;

import org.jspecify.annotations.NullMarked;
