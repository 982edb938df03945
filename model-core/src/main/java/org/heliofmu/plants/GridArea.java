package org.heliofmu.plants;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.control.Protection;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * A grid whose machines all swing together. With x the frequency's relative deviation and S the rated power,
 *
 * <pre>
 * 2 H S dx/dt = generatedPower + scheduledPower + governorPower - load (1 + D x)
 * T d(governorPower)/dt = -S x / droop - governorPower
 * </pre>
 *
 * <p>Near the lowest frequency all that draws power is shed by one share, and near the highest all that feeds it trips.
 */
public final class GridArea extends Model {
    /** Shedding and tripping rise from nothing to all within this last share of the largest deviation. */
    private static final double BAND = 0.1;

    /** Within this share of the rated power from zero, the other generation passes from feeding to drawing. */
    private static final double REVERSAL = 1e-3;

    private final Input generatedPower = input("generatedPower", WATT, 2e6, "Fed in by the plant under study")
            .range(-1e12, 1e12)
            .nominal(1e6);
    private final Input load = input("load", WATT, 15e6, "Demand at the nominal frequency")
            .range(0, 1e12)
            .nominal(1e6);
    private final Parameter nominalFrequency =
            parameter("nominalFrequency", HERTZ, 50, "Frequency at the start").range(1, 1000);
    private final Parameter ratedPower = parameter(
                    "ratedPower",
                    WATT,
                    20e6,
                    "Rated power of the other generation, which is the base of inertia and droop")
            .range(1e3, 1e13);
    private final Parameter inertia = parameter(
                    "inertia", SECOND, 5, "H: kinetic energy of all machines, over the rated power")
            .range(0.01, 100)
            .tunable();
    private final Parameter loadDamping = parameter(
                    "loadDamping", ONE, 1, "D: relative change of demand for a relative change of frequency")
            .range(0, 4)
            .tunable();
    private final Parameter droop = parameter(
                    "droop", ONE, 0.05, "Relative fall of frequency that calls up the whole rated power")
            .range(1e-3, 1e6)
            .tunable();
    private final Parameter governorTime = parameter(
                    "governorTime", SECOND, 2, "T: lag of the other generation's governors and turbines")
            .range(1e-3, 1e3)
            .tunable();
    private final Parameter largestDeviation = afterFormat1(parameter(
                    "largestDeviation",
                    ONE,
                    0.2,
                    "Relative deviation at which all load is shed or all generation trips")
            .range(5e-3, 0.2));
    /** The solver's tolerance applies to the deviation, of which the frequency itself would hide all but a few digits. */
    private final State deviation = state("frequencyDeviation", HERTZ, 0, "Frequency less its nominal value")
            .nominal(0.1)
            .output();

    private final State governorPower = state("governorPower", WATT, 0, "Power that droop adds to the other generation")
            .nominal(1e5)
            .output();
    private final State scheduledPower = state("scheduledPower", WATT, 0, "The other generation at the start")
            .nominal(1e6);
    private final Output frequency = output("frequency", HERTZ, "Frequency of the grid");
    private final Output otherPower =
            output("otherPower", WATT, "Fed in by the other generation").nominal(1e6);
    private final Output servedLoad = output("servedLoad", WATT, "Demand at the present frequency, less what is shed")
            .nominal(1e6);
    private final Output shedPower = output("shedPower", WATT, "Load, and negative generation, that is cut off")
            .nominal(1e6);
    private final Output trippedPower = output(
                    "trippedPower", WATT, "The part of generatedPower and otherPower that is cut off")
            .nominal(1e6);
    private final Protection shedding = afterFormat1(include(new Protection(
            "underfrequency", "The frequency has come near its lower limit, and load is shed", () -> depth(-1))));
    private final Protection tripping = afterFormat1(include(new Protection(
            "overfrequency", "The frequency has come near its upper limit, and generation trips", () -> depth(1))));

    /** An island of 20 MW, small enough to feel one solar plant. */
    public GridArea() {}

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Grid area with inertia, load damping and other generation under droop control",
                List.of(
                        "All machines turn at one frequency. There are no lines, voltages or losses.",
                        "The other generation is scheduled to balance the first inputs, so a run starts at the nominal frequency.",
                        "Its governors act through one lag, with no dead band and no limit of reserve.",
                        "No secondary control brings the frequency back.",
                        "Within the last tenth of largestDeviation, load is shed or generation trips, with a warning. Both return with the frequency.",
                        "The default values are typical ones, not those of a real grid."),
                List.of());
    }

    @Override
    public Experiment experiment() {
        return new Experiment(60, 0.1, 1e-6);
    }

    @Override
    protected boolean startsSteady() {
        return false;
    }

    @Override
    protected void guess() {
        deviation.set(0);
        governorPower.set(0);
        scheduledPower.set(load.value() - generatedPower.value());
    }

    @Override
    protected void equations() {
        double nominal = nominalFrequency.value();
        double x = deviation.value() / nominal;
        frequency.set(nominal + deviation.value());
        otherPower.set(scheduledPower.value() + governorPower.value());
        double demand = load.value() * (1 + loadDamping.value() * x);
        double balance = generatedPower.value() + otherPower.value() - demand;
        double fed = Math.max(0, generatedPower.value())
                + Smooth.positivePart(otherPower.value(), REVERSAL * ratedPower.value());
        servedLoad.set(demand * (1 - shedding.share()));
        shedPower.set((fed - balance) * shedding.share());
        trippedPower.set(fed * tripping.share());
        double surplus = balance + shedPower.value() - trippedPower.value();
        deviation.rate(nominal * surplus / (2 * inertia.value() * ratedPower.value()));
        governorPower.rate((-ratedPower.value() * x / droop.value() - governorPower.value()) / governorTime.value());
        scheduledPower.rate(0);
    }

    /** How far the frequency is in the band at its upper limit, for a side of 1, or at its lower, for -1. */
    private double depth(int side) {
        return 1 + (side * deviation.value() / (largestDeviation.value() * nominalFrequency.value()) - 1) / BAND;
    }
}
