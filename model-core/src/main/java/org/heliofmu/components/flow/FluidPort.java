package org.heliofmu.components.flow;

import java.util.Arrays;
import org.heliofmu.Internal;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Where a volume meets any number of flow elements. The volume publishes its state in {@code properties()}, the elements
 * add their flows in {@code flows()}, and the volume takes the sums in {@code equations()}. Whatever leaves one port
 * enters another, so a network conserves mass and energy by construction.
 *
 * <p>In its constructor the volume says what it is and holds, by {@link #inVessel}, {@link #inPipe} or a
 * {@link Conduit}. A port of which nothing is said is taken for a pipe's, and for any medium.
 */
public final class FluidPort implements Volume {
    private double pressure;
    private double enthalpy;
    private double resistance;
    private @Nullable FrictionLaw law;
    private double unitResistance;
    private double laminarResistance;
    private double massInflow;
    private double energyInflow;

    private @Nullable Component owner;
    private @Nullable Medium medium;
    private @Nullable Conduit conduit;
    private boolean endsConduit;
    private boolean frictionless;
    private boolean front;
    private Component[] joined = {};
    private double expectedPressure = Double.NaN;
    private double expectedEnthalpy = Double.NaN;

    /** The last state that was looked up here, and for what. */
    private final WaterState known = new WaterState();

    private @Nullable Water knownWater;
    private double knownPressure;
    private double knownEnthalpy;

    /** Says that it belongs to a volume without friction, which only an element or a pipe can be joined to. */
    public void inVessel(Component volume, Medium content) {
        inPipe(volume, content);
        frictionless = true;
    }

    /** Says that it belongs to a volume with a pressure of its own, and with friction on the way to the port. */
    public void inPipe(Component volume, Medium content) {
        owner = volume;
        medium = content;
    }

    void inConduit(Component volume, Medium content, Conduit through, boolean atOutlet) {
        inVessel(volume, content);
        conduit = through;
        endsConduit = atOutlet;
    }

    /** Notes a part that adds flows here. */
    public void join(Component element) {
        joined = Arrays.copyOf(joined, joined.length + 1);
        joined[joined.length - 1] = element;
    }

    /** Gives a first guess in Pa and J/kg. The first that is given holds, and NaN gives none. */
    public void expect(double firstPressure, double firstEnthalpy) {
        expectedPressure = Double.isNaN(expectedPressure) ? firstPressure : expectedPressure;
        expectedEnthalpy = Double.isNaN(expectedEnthalpy) ? firstEnthalpy : expectedEnthalpy;
    }

    /** Refuses another medium than that which a part or a line of this name carries. */
    public void require(Medium carried, String carrier) {
        if (medium != null && !medium.title().equals(carried.title())) {
            throw new ModelException("Unlike media: " + carrier + " carries " + carried.title() + ", but is joined to "
                    + this + ", which holds " + medium.title());
        }
    }

    /**
     * Gives the volume's state, and clears the sums.
     *
     * @param frictionToPort R in dp = R m |m| between the place of that pressure and the port, Pa s2/kg2; 0 for a vessel
     */
    public void publish(double volumePressure, double volumeEnthalpy, double frictionToPort) {
        pressure = volumePressure;
        enthalpy = volumeEnthalpy;
        resistance = frictionToPort;
        massInflow = 0;
        energyInflow = 0;
    }

    /** The same for a volume whose friction follows a law, with the two sums that this takes. */
    public void publish(
            double volumePressure, double volumeEnthalpy, FrictionLaw friction, double unit, double laminar) {
        publish(volumePressure, volumeEnthalpy, 0);
        law = friction;
        unitResistance = unit;
        laminarResistance = laminar;
    }

    /** The same for so many equal volumes side by side, one of which has published at another port. */
    public void publishParallel(FluidPort one, int count) {
        double square = (double) count * count;
        publish(one.pressure, one.enthalpy, one.resistance / square);
        law = one.law;
        unitResistance = one.unitResistance / square;
        laminarResistance = one.laminarResistance / count;
    }

    /** The flow, kg/s, out to a pressure just beyond the port. */
    public double flowTo(double pressureBeyond) {
        double drop = pressure - pressureBeyond;
        return law == null
                ? Passage.massFlow(drop, resistance)
                : law.massFlow(drop, resistance, unitResistance, laminarResistance);
    }

    /** The flow, kg/s, into another volume. If both have a law of friction, this one's holds. */
    public double flowTo(FluidPort other) {
        double drop = pressure - other.pressure;
        double fixed = resistance + other.resistance;
        FrictionLaw shared = law == null ? other.law : law;
        return shared == null
                ? Passage.massFlow(drop, fixed)
                : shared.massFlow(
                        drop,
                        fixed,
                        unitResistance + other.unitResistance,
                        laminarResistance + other.laminarResistance);
    }

    /** The pressure, Pa, that a flow out of the volume loses on its way to the port. */
    public double drop(double outflow) {
        return law == null
                ? resistance * outflow * Math.abs(outflow)
                : law.drop(outflow, unitResistance, laminarResistance);
    }

    /** Adds a flow of mass, kg/s, and of enthalpy, W, into the volume. */
    public void receive(double mass, double energy) {
        massInflow += mass;
        energyInflow += energy;
    }

    /** Pa. */
    public double pressure() {
        return pressure;
    }

    /** That of fluid which leaves the volume here, J/kg. */
    public double enthalpy() {
        return enthalpy;
    }

    /** Several elements ask for it in an evaluation, and most columns of a Jacobian leave it as it was. */
    void state(Water water, WaterState result) {
        if (water != knownWater || pressure != knownPressure || enthalpy != knownEnthalpy) {
            knownWater = null;
            water.state(pressure, enthalpy, known);
            knownWater = water;
            knownPressure = pressure;
            knownEnthalpy = enthalpy;
        }
        result.temperature = known.temperature;
        result.density = known.density;
        result.densityByPressure = known.densityByPressure;
        result.densityByEnthalpy = known.densityByEnthalpy;
        result.quality = known.quality;
    }

    /** The sum of the flows into the volume, kg/s. */
    public double massInflow() {
        return massInflow;
    }

    /** The sum of the flows of enthalpy into the volume, W. */
    public double energyInflow() {
        return energyInflow;
    }

    /** Lets a part read this port in its own {@code properties()}. */
    public void needPublished() {
        if (owner != null) {
            Evaluation.needProperties(owner);
        }
    }

    /** Lets a part read this port's sums in its own {@code flows()}. */
    public void needInflows() {
        for (Component element : joined) {
            Evaluation.needFlows(element);
        }
    }

    @Override
    public FluidPort inlet() {
        return this;
    }

    @Override
    public FluidPort outlet() {
        return this;
    }

    /** Its volume, if that has said so. */
    public @Nullable Component owner() {
        return owner;
    }

    /** What its volume holds, if that has said so. */
    public @Nullable Medium medium() {
        return medium;
    }

    /** Null, unless its volume stores no mass. */
    public @Nullable Conduit conduit() {
        return conduit;
    }

    /** Whether it is the outlet of its conduit. */
    public boolean endsConduit() {
        return endsConduit;
    }

    /** Whether no friction lies between the volume's pressure and the port. */
    public boolean isFrictionless() {
        return frictionless;
    }

    /** Whether any part adds flows here. */
    public boolean isJoined() {
        return joined.length > 0;
    }

    /** The first guess, Pa; NaN if there is none. */
    public double expectedPressure() {
        return expectedPressure;
    }

    /** The first guess, J/kg; NaN if there is none. */
    public double expectedEnthalpy() {
        return expectedEnthalpy;
    }

    /** The name of its volume. */
    @Override
    public String toString() {
        return owner == null ? "a port" : Parts.nameOf(owner);
    }

    /** Says that cold water may stand here against the steam of a vessel: see {@link Passage#acrossFront}. */
    @Internal
    public void mayBeFront() {
        front = true;
    }

    boolean isFront() {
        return front;
    }
}
