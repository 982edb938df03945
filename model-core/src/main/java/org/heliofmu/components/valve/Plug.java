package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SQUARE_METRE;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;

/**
 * The plug of a {@link ReliefValve} as a mass on a spring (El Hefni and Bouskela 2019, section 13.13). The spring and the
 * weight are known by the inlet pressures that they balance.
 */
final class Plug extends Component {
    private final Parameter mass;
    private final Parameter seat;
    private final Parameter back;
    private final Parameter travel;
    private final Parameter damping;
    private final Parameter setBackPressure = parameter(
                    "setBackPressure", PASCAL, 1e5, "Outlet pressure at which the valve was set")
            .range(0, 1e8);
    private final Travel motion = include(new Travel(this::acceleration));
    private final Signal excess;
    private final Signal accumulation;
    private final Signal backPressure;

    /** The excess is the inlet's pressure over the setting as a share of the accumulation. The others are in Pa. */
    Plug(PlugData data, Signal excess, Signal accumulation, Signal backPressure) {
        this.excess = excess;
        this.accumulation = accumulation;
        this.backPressure = backPressure;
        mass = parameter("mass", KILOGRAM, data.mass(), "Mass of the plug").positive();
        seat = parameter("seat", SQUARE_METRE, data.seat(), "Area on which the inlet's pressure acts")
                .positive();
        back = parameter("back", SQUARE_METRE, data.back(), "Area on which the outlet's pressure acts")
                .range(0, 100);
        travel = parameter("travel", METRE, data.travel(), "Full lift").positive();
        damping = parameter(
                        "damping", Unit.of("N.s/m", 1, 0, -1, 0), data.damping(), "Force against each m/s of the plug")
                .range(0, 1e9);
    }

    /** A share of the full lift. */
    double lift() {
        return motion.position();
    }

    private double acceleration() {
        double force = seat.value() * accumulation.value() * (excess.value() - motion.position())
                - back.value() * (backPressure.value() - setBackPressure.value())
                - damping.value() * travel.value() * motion.speed();
        return force / (mass.value() * travel.value());
    }
}
