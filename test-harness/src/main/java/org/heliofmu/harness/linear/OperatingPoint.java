package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Optional;
import org.heliofmu.description.ScalarVariable;

/** An FMU at the point where a run of it has ended, and its equations near there. */
interface OperatingPoint {
    /** s. */
    double time();

    List<Signal> states();

    /** The variables that hold the rates of the states. */
    List<ScalarVariable> derivatives();

    /** The states with which the run began. */
    double[] initialStates();

    /** The share of the usual move by which a state is moved for a difference. */
    double resolution(int state);

    /** The rates and then the outputs; empty if the FMU refuses the point. Afterwards it may stand anywhere. */
    Optional<double[]> evaluate(double[] states, double[] inputs);

    /** The FMU's own derivatives by a state or an input; empty if it offers none. */
    Optional<double[]> stated(List<ScalarVariable> unknowns, ScalarVariable known);
}
