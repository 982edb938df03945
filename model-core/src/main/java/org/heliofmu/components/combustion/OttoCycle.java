package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Species;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;

/**
 * The temperatures within an engine's polytropic Otto cycle (El Hefni and Bouskela 2019, section 15.2, equations 5 to 12).
 * They are shown, and affect nothing else. The molar masses are the book's means by mass.
 */
final class OttoCycle extends Component {
    /** kg/kmol. */
    private static final double AIR = 28.9;

    /** Each round of the mean heat capacity gains a digit. */
    private static final int ROUNDS = 8;

    private final Parameter volumeRatio;
    private final Parameter compression =
            exponent("compressionExponent", 1.28, "Polytropic exponent of the compression");
    private final Parameter expansion = exponent("expansionExponent", 1.33, "Polytropic exponent of the expansion");
    private final Parameter blowDown = exponent("exhaustExponent", 1.2085, "Isentropic exponent of the blow-down");
    private final Parameter fuelMolarMass = parameter("fuelMolarMass", ONE, 20, "Relative molecular mass of the fuel")
            .range(2, 500);
    private final Output compressed = temperature("compressedTemperature", "compression");
    private final Output burnt = temperature("burntTemperature", "combustion");
    private final Output expanded = temperature("expandedTemperature", "expansion");
    private final Output exhausted = temperature("exhaustedTemperature", "blow-down");

    OttoCycle(double ratio) {
        volumeRatio = parameter("volumeRatio", ONE, ratio, "Largest volume of a cylinder over the least")
                .range(2, 30);
    }

    private Parameter exponent(String name, double start, String description) {
        return parameter(name, ONE, start, description).range(1, 1.67);
    }

    private Output temperature(String name, String stroke) {
        return output(name, KELVIN, "Temperature at the end of the " + stroke)
                .nominal(500)
                .local();
    }

    void follow(GasStream air, Burner burner) {
        double ratio = volumeRatio.value();
        double airRate = air.massFlow() * air.gas().heatCapacity(air.temperature());
        double mixed = (airRate * air.temperature() + burner.capacityRate() * burner.temperature())
                / (airRate + burner.capacityRate());
        double second = mixed * Elementary.pow(ratio, compression.value() - 1);
        double third = second;
        for (int round = 0; round < ROUNDS; round++) {
            third = second
                    + burner.releasedHeat() / (burner.gasFlow() * burner.products.heatCapacity((second + third) / 2));
        }
        double charge = fuelMolarMass.value() + (AIR - fuelMolarMass.value()) * air.massFlow() / burner.gasFlow();
        double overIntake = Elementary.pow(ratio, compression.value() - expansion.value())
                * third
                / second
                * charge
                / molarMass(burner.products);
        compressed.set(second);
        burnt.set(third);
        expanded.set(third / Elementary.pow(ratio, expansion.value() - 1));
        exhausted.set(expanded.value() / Elementary.pow(overIntake, 1 - 1 / blowDown.value()));
    }

    private static double molarMass(FlueGas gas) {
        return 28 * gas.fraction(Species.NITROGEN)
                + 31.9988 * gas.fraction(Species.OXYGEN)
                + 18.01534 * gas.fraction(Species.WATER)
                + 44.00995 * gas.fraction(Species.CARBON_DIOXIDE)
                + 64.0628 * gas.fraction(Species.SULPHUR_DIOXIDE);
    }
}
