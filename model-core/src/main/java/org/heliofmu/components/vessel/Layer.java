package org.heliofmu.components.vessel;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/** The contents of a cavity below its level, or above it. */
final class Layer {
    /** The share of the cavity below which a layer is topped up from the other, so that neither ever vanishes. */
    private static final double HEEL = 0.01;

    /** Volumes of the cavity per second that top up a layer which has shrunk to half of that. */
    private static final double TOPPING_UP = 0.2;

    final FluidPort port = new FluidPort();
    final WaterState fluid = new WaterState();
    final State enthalpy;

    /** Energy is balanced above this enthalpy, J/kg, so that a surplus of mass beside a held level does not heat. */
    double datum;

    private final Balance mass;
    private final Balance energy;
    private final Portion content = new Portion();
    private double volume;
    private double massGain;
    private double energyGain;

    Layer(State enthalpy, Balance mass, Balance energy) {
        this.enthalpy = enthalpy;
        this.mass = mass;
        this.energy = energy;
    }

    /** Takes the volume in m3 and its slope by the level, once the fluid's state is set. */
    void store(double size, double sizeByLevel, State level, State pressure) {
        volume = size;
        content.set(fluid, pressure.value(), enthalpy.value(), 0, 1);
        mass.slope(level, sizeByLevel * content.mass);
        mass.slope(pressure, size * content.massByPressure);
        mass.slope(enthalpy, size * content.massByOther);
        energy.slope(level, sizeByLevel * (content.energy - datum * content.mass));
        energy.slope(pressure, size * (content.energyByPressure - datum * content.massByPressure));
        energy.slope(enthalpy, size * (content.energyByOther - datum * content.massByOther));
        massGain = 0;
        energyGain = 0;
    }

    /** kg/s and W. */
    void gain(double massFlow, double energyFlow) {
        massGain += massFlow;
        energyGain += energyFlow;
    }

    /** kg/s and W. */
    void pass(Layer to, double massFlow, double energyFlow) {
        gain(-massFlow, -energyFlow);
        to.gain(massFlow, energyFlow);
    }

    /** Tops up the other layer if that is nearly gone. */
    void topUp(Layer other) {
        double total = volume + other.volume;
        double share = other.volume / total;
        double flow = TOPPING_UP * total * fluid.density * Smooth.positivePart(HEEL - share, HEEL / 4) / share;
        pass(other, flow, flow * enthalpy.value());
    }

    /** m3/s, at its present density. */
    double growth() {
        return massGain / fluid.density;
    }

    /** kg. */
    double mass() {
        return volume * content.mass;
    }

    /** J. */
    double energy() {
        return volume * content.energy;
    }

    void close() {
        mass.set(mass(), massGain);
        energy.set(energy() - datum * mass(), energyGain - datum * massGain);
    }
}
