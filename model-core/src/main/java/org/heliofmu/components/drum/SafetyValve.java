package org.heliofmu.components.drum;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;

/** Lets a drum's steam out to the air. By default it is set as high as the equations allow, and sized for 500 MW. */
final class SafetyValve extends Component {
    /** The share of its setting by which the pressure has risen at the rated flow. */
    private static final double ACCUMULATION = 0.02;

    private final Parameter setPressure = parameter(
                    "safetyValvePressure", PASCAL, 20.5e6, "Pressure at which the safety valve starts to lift")
            .range(1e5, 20.5e6);
    private final Parameter ratedFlow = parameter(
                    "safetyValveFlow",
                    KILOGRAM_PER_SECOND,
                    1500,
                    "Flow through the safety valve at 2 % above its set pressure")
            .range(0, 1e5);
    final Output flow = output("ventFlow", KILOGRAM_PER_SECOND, "Steam that the safety valve lets out to the air");

    private final FluidPort steam;
    private final Protection lift;

    SafetyValve(FluidPort steam) {
        this.steam = steam;
        lift = include(new Protection(
                "vented",
                "The drum's safety valve has lifted",
                () -> (steam.pressure() / setPressure.value() - 1) / ACCUMULATION));
    }

    @Override
    protected void flows() {
        flow.set(ratedFlow.value() * lift.opening());
        steam.receive(-flow.value(), -flow.value() * steam.enthalpy());
    }
}
