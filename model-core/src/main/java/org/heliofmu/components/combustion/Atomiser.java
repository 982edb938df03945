package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;

/**
 * The cooler and the compressor of a chamber's atomising air (El Hefni and Bouskela 2019, section 8.1.3, equations 3 and 4).
 * The book multiplies the compressor's work by its efficiency, which should divide it.
 */
final class Atomiser extends Component {
    private final Parameter share;
    private final Parameter temperature;
    private final Parameter pressureRatio;
    private final Parameter efficiency = parameter("efficiency", ONE, 0.85, "Isentropic efficiency of its compressor")
            .range(0.1, 1);
    private final Output power = output("power", WATT, "Power that its compressor draws")
            .nominal(1e5)
            .local();
    private double cooling;

    Atomiser(double airShare, double cooled, double ratio) {
        share = parameter("share", ONE, airShare, "Share of the air that sprays the fuel")
                .range(0, 0.5);
        temperature = parameter("temperature", KELVIN, cooled, "Temperature to which that air is cooled")
                .range(250, 800);
        pressureRatio = parameter("pressureRatio", ONE, ratio, "Pressure ratio of its compressor")
                .range(1, 5);
    }

    /** What the air gains, W. */
    double gain(GasStream air) {
        FlueGas gas = air.gas();
        double flow = share.value() * air.massFlow();
        double cooled = gas.enthalpy(temperature.value());
        double ideal = gas.enthalpy(gas.isentropicTemperature(temperature.value(), pressureRatio.value()));
        cooling = flow * (air.enthalpy() - cooled);
        power.set(flow * (ideal - cooled) / efficiency.value());
        return power.value() - cooling;
    }

    void account(Accounts accounts) {
        accounts.draw(power.value());
        accounts.lose(cooling);
    }
}
