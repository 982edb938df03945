package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * The chamber of a gas turbine (El Hefni and Bouskela 2019, section 8.1), with water injection and atomising air if they are
 * wanted. Its pressure drop is that at the mean specific volume, as in the book's results, not at the mean density.
 */
public final class CombustionChamber extends FiredPart {
    /** As the fire goes out, the casing loses no more than this share of its heat. */
    private static final double LARGEST_LOSS = 0.1;

    private final Parameter section;
    private final Parameter lossCoefficient;
    private final Parameter casingLoss;
    private Signal waterFlow = () -> 0;
    private Signal waterEnthalpy = () -> 0;
    private @Nullable Atomiser atomiser;
    private double lost;

    /** One whose {@link #fuelFlow()} is connected later. */
    public CombustionChamber(Fuel fuel, ChamberData data) {
        super(fuel);
        section = parameter("section", SQUARE_METRE, data.section(), "Mean cross-section")
                .range(1e-3, 1e3);
        lossCoefficient = parameter("lossCoefficient", ONE, data.lossCoefficient(), "Pressure drop in velocity heads")
                .range(0, 1e3);
        casingLoss = parameter("heatLoss", WATT, data.heatLoss(), "Heat lost through the casing while the fire burns")
                .range(0, 1e8);
        output("pressure", PASCAL, "Pressure at the inlet", this::inletPressure)
                .nominal(1e6)
                .local();
    }

    /** Injects water or steam from outside the model: kg/s, with its enthalpy by IAPWS-IF97 in J/kg. */
    public CombustionChamber injecting(Signal flow, Signal enthalpy) {
        waterFlow = flow;
        waterEnthalpy = enthalpy;
        return this;
    }

    /** Sprays the fuel with a share of the air, which is cooled to a temperature in K and compressed by a ratio. */
    public CombustionChamber atomising(double share, double temperature, double pressureRatio) {
        atomiser = add("atomiser", new Atomiser(share, temperature, pressureRatio));
        return this;
    }

    @Override
    double injectedFlow() {
        return Math.max(0, waterFlow.value());
    }

    private double injectedEnergy() {
        return injectedFlow() * (waterEnthalpy.value() - FlueGas.VAPOUR_AT_DATUM);
    }

    @Override
    protected void flows() {
        GasStream air = entering();
        burner.burn(air, 0, injectedFlow());
        double most = LARGEST_LOSS * burner.releasedHeat();
        lost = most - Smooth.positivePart(most - casingLoss.value(), casingLoss.value() / 2);
        double energy = air.energyFlow() + burner.energyFlow() + injectedEnergy() - lost;
        if (atomiser != null) {
            energy += atomiser.gain(air);
        }
        leaving.setWith(burner.products, burner.gasFlow(), energy / burner.gasFlow());
    }

    @Override
    public double inletPressure() {
        return pressureBeforeHeads(lossCoefficient.value(), section.value());
    }

    @Override
    double heatLoss() {
        return lost;
    }

    @Override
    public void account(Accounts accounts) {
        super.account(accounts);
        accounts.absorb(injectedEnergy());
        if (atomiser != null) {
            atomiser.account(accounts);
        }
    }
}
