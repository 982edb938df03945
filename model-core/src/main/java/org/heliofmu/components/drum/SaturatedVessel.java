package org.heliofmu.components.drum;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.SaturationSeam;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * All the water, steam and metal of a boiler, at saturation for one pressure (Eborn 2001, eqs. 4.1 and 4.2). Its two
 * balances give pressure and inventory, whatever is said of how the steam is spread.
 */
final class SaturatedVessel extends Component {
    /** The phases become alike towards the critical point, and the balances singular. */
    private static final double HIGHEST_PRESSURE = 21e6;

    /** A draw of steam fades between twice this pressure and it, Pa. */
    private static final double LOWEST_PRESSURE = 1e3;

    /** Heat and draw fade between twice this share of water in the whole volume and it. */
    private static final double LAST_WATER = 0.02;

    final Parameter metalMass = parameter(
                    "metalMass", KILOGRAM, 3e5, "Mass of all metal that follows the water's temperature")
            .range(0, 1e8);
    final Parameter metalHeatCapacity = parameter(
                    "metalHeatCapacity", JOULE_PER_KILOGRAM_KELVIN, 550, "Specific heat of the metal")
            .range(0, 1e4);
    private final Parameter initialPressure =
            parameter("initialPressure", PASCAL, 8.5e6, "Pressure at the start").range(2 * LOWEST_PRESSURE, 20e6);

    private final State pressure = state("pressure", PASCAL, 8.5e6, "Pressure in the drum")
            .nominal(1e5)
            .fixedAtStart()
            .output();
    final State waterVolume = state("waterVolume", CUBIC_METRE, 57.5, "Liquid in drum, downcomers and risers")
            .fixedAtStart()
            .output();
    private final Balance mass = balance(waterVolume, pressure);
    private final Balance energy = balance(waterVolume, pressure);

    private final Output temperature = output("temperature", KELVIN, "Temperature of water, steam and metal")
            .nominal(500);
    private final Output steamEnthalpy = output("steamEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the saturated steam")
            .nominal(1e6);
    private final Output storedMass =
            output("storedMass", KILOGRAM, "Mass of water and steam inside").nominal(1e4);
    private final Output storedEnergy = output("storedEnergy", JOULE, "Internal energy of fluid and metal, from 0 degC")
            .nominal(1e11);

    final Saturation line = new Saturation();
    final FluidPort steam = new FluidPort();
    final Signal heat;

    private final Water water;
    private final SaturationSeam seam;
    private final Signal volume;
    private final Signal feedFlow;
    private final Signal feedEnthalpy;
    private final Protection lowWater;
    private final Protection vacuum;
    private double pressureRate;

    SaturatedVessel(Water water, Signal volume, Signal heat, Signal feedFlow, Signal feedEnthalpy) {
        this.water = water;
        steam.inVessel(this, water);
        seam = new SaturationSeam(water);
        this.volume = volume;
        this.heat = heat;
        this.feedFlow = feedFlow;
        this.feedEnthalpy = feedEnthalpy;
        lowWater = afterFormat1(include(new Protection(
                "boiledOff",
                "The boiler's last water has gone: it refuses the heat, and gives no steam but what the feed makes",
                () -> 2 - waterVolume.value() / (LAST_WATER * volume.value()))));
        vacuum = afterFormat1(include(new Protection(
                "evacuated",
                "The drum's pressure has fallen below 2 kPa, and it gives less steam than is drawn",
                () -> 2 - pressure.value() / LOWEST_PRESSURE)));
    }

    @Override
    protected void guess() {
        pressure.set(initialPressure.value());
        findSaturation();
    }

    @Override
    protected void properties() {
        if (pressure.value() > HIGHEST_PRESSURE) {
            throw new OutOfRangeException("the drum's pressure has risen to 21 MPa, near the critical point:"
                    + " its safety valve is too small");
        }
        if (waterVolume.value() < 0) {
            throw new OutOfRangeException("the drum has no water left, and steam is still drawn from it");
        }
        findSaturation();
        steam.publish(pressure.value(), line.vapourEnthalpy, 0);
    }

    private void findSaturation() {
        water.saturation(pressure.value(), line);
        seam.close(pressure.value(), line);
    }

    @Override
    protected void equations() {
        Saturation s = line;
        double total = volume.value();
        double liquid = waterVolume.value();
        double vapour = total - liquid;
        double metal = metalMass.value() * metalHeatCapacity.value();

        double massInflow = feedFlow.value() + steam.massInflow();
        double massByVolume = s.liquidDensity - s.vapourDensity;
        double massByPressure = liquid * s.liquidDensitySlope + vapour * s.vapourDensitySlope;
        mass.set(liquid * s.liquidDensity + vapour * s.vapourDensity, massInflow);
        mass.slope(waterVolume, massByVolume);
        mass.slope(pressure, massByPressure);

        double inLiquid = s.liquidDensity * s.liquidEnthalpy;
        double inVapour = s.vapourDensity * s.vapourEnthalpy;
        double energyInflow = heatTaken() + feedFlow.value() * feedEnthalpy.value() + steam.energyInflow();
        double energyByVolume = inLiquid - inVapour;
        double energyByPressure =
                liquid * (s.liquidDensitySlope * s.liquidEnthalpy + s.liquidDensity * s.liquidEnthalpySlope)
                        + vapour * (s.vapourDensitySlope * s.vapourEnthalpy + s.vapourDensity * s.vapourEnthalpySlope)
                        - total
                        + metal * s.temperatureSlope;
        energy.set(
                liquid * inLiquid
                        + vapour * inVapour
                        - pressure.value() * total
                        + metal * (s.temperature - ZERO_CELSIUS),
                energyInflow);
        energy.slope(waterVolume, energyByVolume);
        energy.slope(pressure, energyByPressure);

        pressureRate = (massByVolume * energyInflow - energyByVolume * massInflow)
                / (massByVolume * energyByPressure - energyByVolume * massByPressure);
    }

    @Override
    protected void outputs() {
        temperature.set(line.temperature);
        steamEnthalpy.set(line.vapourEnthalpy);
        storedMass.set(mass.total());
        storedEnergy.set(energy.total());
    }

    /** W. */
    double heatTaken() {
        return heat.value() * (1 - lowWater.share());
    }

    double steamShare() {
        return (1 - lowWater.share()) * (1 - vacuum.share());
    }

    /** Pa/s, after {@link #equations()}. */
    double pressureRate() {
        return pressureRate;
    }

    /** J/kg. */
    double latentHeat() {
        return line.vapourEnthalpy - line.liquidEnthalpy;
    }

    /** What it takes to bring the feed to the boil, W. */
    double feedHeating() {
        return feedFlow.value() * (line.liquidEnthalpy - feedEnthalpy.value());
    }

    /** What these volumes of each phase and this mass of metal take up to stay saturated as pressure rises, J/Pa. */
    double heatPerPressure(double liquid, double vapour, double metal) {
        return liquid * (line.liquidDensity * line.liquidEnthalpySlope - 1)
                + vapour * (line.vapourDensity * line.vapourEnthalpySlope - 1)
                + metal * metalHeatCapacity.value() * line.temperatureSlope;
    }
}
