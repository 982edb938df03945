package org.heliofmu.components.block;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.Controller;
import org.heliofmu.components.control.Handover;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.numerics.Smooth;

/**
 * Finds the heat that a block's boiler needs, and the flow of oil that brings it; both are shares of their design values.
 * On line the heat follows the governor's aim, and holds the steam somewhat above the pressure that this aim needs. If
 * there is less heat than that, the governor yields to the pressure.
 */
final class BoilerMaster extends Component implements Controller {
    /** Pa: the steam is held this far above its need, and an error of the second size calls for all the design heat. */
    private static final double MARGIN = 8e5;

    private static final double PRESSURE_BAND = 40e5;
    /** The load that the design heat gives in common weather, as a share of the rating. */
    private static final double TYPICAL_LOAD = 1.05;
    /** An oil that cools by less than this share of the design fall asks for the largest flow, not an infinite one. */
    private static final double LEAST_FALL = 0.1;

    private static final double PUMP_SECONDS = 8;

    private final GeneratorSet generator;
    private final Signal fall;
    private final Actuator allowedHeat = Actuator.optional(this, "allowed heat", 1);
    private final Actuator offeredFlow = Actuator.optional(this, "offered flow", 2);
    private final Parameter largestFlow = parameter(
                    "largestFlow", ONE, 1.05, "Most oil that the block takes, as a share of the design flow")
            .range(0.5, 1.25)
            .tunable();
    private final Parameter warmingHeat = parameter(
                    "warmingHeat",
                    ONE,
                    0.1,
                    "Share of the design heat that brings the boiler up to pressure before a start")
            .range(0.01, 1)
            .tunable();
    private final Parameter startHeat = parameter(
                    "startHeat", ONE, 0.4, "Share of the design heat that a start takes for its whole time")
            .range(0.05, 0.6)
            .tunable();
    private Signal demand = this::command;
    private final Lag flow = add("flow", new Lag(() -> demand.value(), ONE, PUMP_SECONDS, 1));

    /** Takes the fall of the oil's enthalpy in the block, as a share of that at the design point. */
    BoilerMaster(GeneratorSet generator, Signal fall) {
        this.generator = generator;
        this.fall = fall;
    }

    Actuator allowedHeat() {
        return allowedHeat;
    }

    Actuator offeredFlow() {
        return offeredFlow;
    }

    double largestFlow() {
        return largestFlow.value();
    }

    /** The share of the heat for a start that the oil brings. */
    double heatForStart() {
        return Limiter.limit(flow.value() * fall.value() / startHeat.value(), 0, 1);
    }

    void startFrom(double share) {
        flow.startFrom(share);
    }

    private double heat() {
        return switch (generator.machine().mode()) {
            case TRIPPED -> 0;
            case NIGHT -> generator.machine().isWanted() ? warmingHeat.value() : 0;
            case STARTING -> startHeat.value();
            case SYNCHRONISING, ON_LINE, STOPPING, REJECTING, NO_LOAD -> followingHeat();
        };
    }

    private double followingHeat() {
        double aim = generator.governor().aim();
        double lack = generator.governor().pressureFor(aim) + MARGIN - generator.liveSteamPressure();
        return Limiter.limit(aim / TYPICAL_LOAD + lack / PRESSURE_BAND, 0, allowedHeat.value());
    }

    @Override
    public double command() {
        double wanted = heat() / (LEAST_FALL + Smooth.positivePart(fall.value() - LEAST_FALL, LEAST_FALL));
        double most = Limiter.limit(offeredFlow.value(), -1, largestFlow.value());
        return wanted * Limiter.limit(most / (wanted + 1e-3), -1, 1);
    }

    @Override
    public void obey(Handover handover) {
        demand = handover.or(this::command);
    }

    @Override
    public double value() {
        return flow.value();
    }
}
