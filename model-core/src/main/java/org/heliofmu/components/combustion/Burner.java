package org.heliofmu.components.combustion;

import static org.heliofmu.media.gas.Stoichiometry.CARBON_IN_DIOXIDE;
import static org.heliofmu.media.gas.Stoichiometry.OXYGEN_FOR_CARBON;
import static org.heliofmu.media.gas.Stoichiometry.OXYGEN_FOR_HYDROGEN;
import static org.heliofmu.media.gas.Stoichiometry.OXYGEN_FOR_SULPHUR;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.media.gas.Species;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;

/**
 * Burns a fuel completely, to carbon dioxide, water and sulphur dioxide (El Hefni and Bouskela 2019, section 7.2). Every
 * element is conserved. What the analysis leaves out of the mass, or has too much, counts as nitrogen.
 *
 * <p>With less than the stoichiometric air only that share of the fuel burns, and the rest leaves unburnt, with its heating
 * value. There is no carbon monoxide, and no limit of flammability.
 */
public final class Burner extends Component {
    /** The air ratio over which the burnt share comes to its limit. */
    private static final double CORNER = 1e-3;

    /** The air ratio that is shown without fuel. */
    private static final double LEANEST = 1e6;

    /** By which the analysis may miss 1 without a warning, and at all. */
    private static final double USUAL_GAP = 0.02;

    private static final double LARGEST_GAP = 0.1;

    private final Actuator fuelFlow;
    private final Parameter carbon;
    private final Parameter hydrogen;
    private final Parameter oxygen;
    private final Parameter nitrogen;
    private final Parameter sulphur;
    private final Parameter moisture;
    private final Parameter ash;
    private final Parameter heatingValue;
    private final Parameter heatCapacity;
    private final Parameter temperature;
    private final Output airRatio = output("airRatio", ONE, "The oxygen that is given over that which the fuel needs")
            .local();

    final FlueGas products = new FlueGas();

    // Of the last burn, kg/s: the fuel, the part of it that burns, the carbon left in that part's ash, and the gas.
    private double fired;
    private double burnt;
    private double carbonInAsh;
    private double gasFlow;

    Burner(Fuel fuel, Actuator fuelFlow) {
        this.fuelFlow = fuelFlow;
        carbon = share("carbon", fuel.carbon());
        hydrogen = share("hydrogen", fuel.hydrogen());
        oxygen = share("oxygen", fuel.oxygen());
        nitrogen = share("nitrogen", fuel.nitrogen());
        sulphur = share("sulphur", fuel.sulphur());
        moisture = share("moisture", fuel.moisture());
        ash = share("ash", fuel.ash());
        heatingValue = parameter(
                        "heatingValue",
                        JOULE_PER_KILOGRAM,
                        fuel.heatingValue(),
                        "Lower heating value of the fuel as fired")
                .range(1e6, 1.25e8)
                .tunable();
        heatCapacity = parameter(
                        "heatCapacity",
                        JOULE_PER_KILOGRAM_KELVIN,
                        fuel.heatCapacity(),
                        "Specific heat capacity of the fuel")
                .range(0, 15e3);
        temperature = parameter("temperature", KELVIN, fuel.temperature(), "Temperature of the fuel")
                .range(200, 800)
                .tunable();
        include(new Protection(
                "starved",
                "There has been less than the stoichiometric air, and a part of the fuel has left unburnt",
                () -> 1 - airRatio.value()));
        include(new Protection(
                "oddAnalysis",
                "The fuel's analysis is more than 2 % from adding up to 1; nitrogen makes up the difference",
                () -> Math.abs(analysed() - 1) - USUAL_GAP));
    }

    private Parameter share(String name, double start) {
        return parameter(name, ONE, start, "Share of " + name + " in the fuel's mass, as fired")
                .range(0, 1);
    }

    private double analysed() {
        return carbon.value()
                + hydrogen.value()
                + oxygen.value()
                + nitrogen.value()
                + sulphur.value()
                + moisture.value()
                + ash.value();
    }

    @Override
    protected void prepare() {
        if (Math.abs(analysed() - 1) > LARGEST_GAP) {
            throw new ModelException(
                    "The shares of the fuel's elements, moisture and ash add up to " + Decimal.of(analysed())
                            + ", but must be within " + Decimal.range(1 - LARGEST_GAP, 1 + LARGEST_GAP, ""));
        }
        if (!(oxygenNeed(0) > 0)) {
            throw new ModelException(
                    "The fuel holds all the oxygen that its carbon, hydrogen and sulphur need, and cannot burn");
        }
    }

    /** For a kilogram of fuel, of which so much stays behind as carbon. */
    private double oxygenNeed(double leftCarbon) {
        return OXYGEN_FOR_CARBON * (carbon.value() - leftCarbon)
                + OXYGEN_FOR_HYDROGEN * hydrogen.value()
                + OXYGEN_FOR_SULPHUR * sulphur.value()
                - oxygen.value();
    }

    /** Composes the products. Takes the carbon that stays with a kilogram of ash, and the injected water in kg/s. */
    void burn(GasStream air, double carbonPerAsh, double waterFlow) {
        double left = Math.min(carbon.value(), carbonPerAsh * ash.value());
        double given = air.massFlow(Species.OXYGEN);
        double need = Math.max(0, oxygenNeed(left));
        fired = Math.max(0, fuelFlow.value());
        double ratio = given > 0 ? given / (fired * need + given / LEANEST) : fired > 0 ? 0 : LEANEST;
        airRatio.set(ratio);
        burnt = ratio > 1 + CORNER ? fired : fired * (ratio - Smooth.positivePart(ratio - 1, CORNER));
        carbonInAsh = burnt * left;
        gasFlow = air.massFlow() + waterFlow + burnt * (1 - ash.value() - left);
        double water = waterFlow + burnt * (moisture.value() + (1 + OXYGEN_FOR_HYDROGEN) * hydrogen.value());
        products.compose(
                (given - burnt * need) / gasFlow,
                (air.massFlow(Species.WATER) + water) / gasFlow,
                (air.massFlow(Species.CARBON_DIOXIDE) + burnt * (carbon.value() - left) / CARBON_IN_DIOXIDE) / gasFlow,
                (air.massFlow(Species.SULPHUR_DIOXIDE) + burnt * (1 + OXYGEN_FOR_SULPHUR) * sulphur.value()) / gasFlow);
    }

    /** What a kilogram brings, J/kg. */
    private double specificEnergy() {
        return heatingValue.value() + heatCapacity.value() * (temperature.value() - FlueGas.DATUM);
    }

    /** What the part that burns brings, W. */
    double energyFlow() {
        return burnt * specificEnergy();
    }

    /** The same by its heating value alone, W. */
    double releasedHeat() {
        return burnt * heatingValue.value();
    }

    /** kg/s. */
    double gasFlow() {
        return gasFlow;
    }

    /** Without its carbon, kg/s. */
    double ashFlow() {
        return burnt * ash.value();
    }

    /** kg/s. */
    double carbonInAsh() {
        return carbonInAsh;
    }

    /** Of the fuel that burns, W/K. */
    double capacityRate() {
        return burnt * heatCapacity.value();
    }

    /** Of the fuel, K. */
    double temperature() {
        return temperature.value();
    }

    /** The ash with its carbon, and the fuel that finds no air, kg/s. */
    double residueFlow() {
        return ashFlow() + carbonInAsh + fired - burnt;
    }

    /** The carbon in that, kg/s. */
    double residualCarbon() {
        return carbonInAsh + (fired - burnt) * carbon.value();
    }

    /** In the fuel, kg/s. */
    double firedCarbon() {
        return fired * carbon.value();
    }

    /** J/kg. */
    public double heatingValue() {
        return heatingValue.value();
    }

    /** Of the fuel, kg/s, once its part has had its {@code flows()}. */
    public double firedFlow() {
        return fired;
    }

    /** The oxygen that is given over that which the fuel needs, likewise. */
    public double airRatio() {
        return airRatio.value();
    }

    void account(Accounts accounts) {
        accounts.absorb(fired * specificEnergy());
        accounts.lose((fired - burnt) * specificEnergy());
    }
}
