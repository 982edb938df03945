package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.instability.Channel;
import org.heliofmu.components.instability.HeatedPipe;
import org.heliofmu.components.instability.LumpedPipe;
import org.heliofmu.components.instability.MomentumPipe;
import org.heliofmu.components.instability.OneFlowPipe;
import org.heliofmu.components.instability.SurgeTank;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.plants.common.Choices;

/**
 * A heated pipe fed through a surge tank: the pressure-drop oscillation, after Eborn (2001, paper III).
 *
 * <p>The source lists its heat as 800 W but computes with 800 W/m, which is 484 W. It gives the gas volume, to which
 * the period is proportional, as both 0.7 and 0.5 l; we use 0.7 l.
 *
 * <p>Unlike the source's, friction turns linear below a mass flux of 5 kg/(m2 s). In m3 it uses the density of the
 * upstream cell, so that water thrown back draws no vacuum. The variants m2 and m3 have a wall, without which a cell of
 * steam would overheat whenever its flow passed through zero.
 */
public final class BoilingPipe extends Model {
    /** The source's three models of the pipe. */
    public enum PipeVariant {
        /** One flow and constant properties. */
        M1,
        /** Water, with one pressure and an enthalpy for each cell. */
        M2,
        /** Water, with mass, energy and momentum for each cell. */
        M3
    }

    private static final int HALVINGS = 50;

    private final PipeVariant variant = structure(
            "variant", PipeVariant.M1, "m1: two states; m2: water, one flow, cells of energy; m3: all in cells");

    // M1 starts as the source's R11 rig. It gives no rig for water, so that one is ours.
    private final boolean rig = variant == PipeVariant.M1;

    private final Input supplyFlow = input(
                    "supplyFlow", KILOGRAM_PER_SECOND, rig ? 7.31e-3 : 0.15, "Flow into the tank")
            .range(0, 1);
    private final Input heatInput = input("heatInput", WATT, rig ? 484 : 216e3, "Heat into the whole pipe")
            .range(0, 400e3);
    private final Input outletPressure = input("outletPressure", PASCAL, rig ? 1e5 : 2e6, "Pressure beyond the outlet")
            .range(rig ? 5e4 : 1e6, 5e6);

    private final Parameter length =
            parameter("length", METRE, rig ? 0.605 : 5, "Heated length").range(0.01, 1e3);
    private final Parameter diameter = parameter("diameter", METRE, rig ? 7.5e-3 : 0.02, "Inner diameter of the pipe")
            .range(1e-3, 1);
    private final Parameter lossCoefficient = parameter(
                    "lossCoefficient", ONE, rig ? 1e4 : 100, "k in dp = k m^2 / (2 rho A^2), entry and exit included")
            .range(0.1, 1e6);
    private final Parameter valveResistance = parameter(
                    "valveResistance",
                    Unit.of("Pa.s/kg", 0, -1, -1, 0),
                    rig ? 0 : 6e5,
                    "Flow resistance of the valve before the pipe")
            .range(rig ? 0 : 1, 1e12);
    private final Parameter inletEnthalpy = parameter(
                    "inletEnthalpy", JOULE_PER_KILOGRAM, rig ? 220e3 : 100e3, "Enthalpy of the liquid in the tank")
            .range(5e4, 2e6);
    private final Parameter liquidDensity = parameter(
                    "liquidDensity", KILOGRAM_PER_CUBIC_METRE, rig ? 1359 : 998, "Density of the liquid in the tank")
            .range(10, 2e4);
    private final Parameter initialOverpressure = parameter(
                    "initialOverpressure",
                    PASCAL,
                    1e4,
                    "Excess of the tank's pressure at the start over the steady one")
            .range(-4e4, 1e6);

    private final Output flow = output("flow", KILOGRAM_PER_SECOND, "Flow from the tank into the pipe")
            .nominal(rig ? 1e-2 : 0.1);
    private final Output outletFlow =
            output("outletFlow", KILOGRAM_PER_SECOND, "Flow out of the pipe").nominal(rig ? 1e-2 : 0.1);

    private final SurgeTank tank;
    private final HeatedPipe pipe;

    /** Starts just off an unstable steady state, and so oscillates. */
    public BoilingPipe(Settings settings) {
        super(settings);
        tank = include(new SurgeTank(rig ? 0.7e-3 : 0.5, rig ? 1e5 : 2e6, liquidDensity, this::tankInflow));
        Channel channel = new Channel(
                length, diameter, lossCoefficient, valveResistance, heatInput, tank, inletEnthalpy, outletPressure);
        pipe = include(rig ? new LumpedPipe(channel, liquidDensity) : withWater(channel));
    }

    private HeatedPipe withWater(Channel channel) {
        int cells = structure("cells", 10, 2, 200, "Cells of the pipe");
        Water water = Choices.water(this::structure).continued();
        return variant == PipeVariant.M2
                ? new OneFlowPipe(channel, cells, water)
                : new MomentumPipe(channel, cells, water);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Boiling pipe behind a surge tank: pressure-drop oscillations",
                List.of(
                        "The pipe is heated evenly, and its two phases flow as one fluid in equilibrium.",
                        "The tank holds liquid of one temperature under isothermal gas, and never empties. Above reliefPressure a relief valve lifts, with a warning.",
                        rig
                                ? "Properties are constant, and the pressure drop is that of steady flow, either way."
                                : "Fluid that flows back through the outlet is like that in the last cell.",
                        "The run starts from the steady state, disturbed by initialOverpressure."),
                List.of("J. Eborn, On Model Libraries for Thermo-hydraulic Applications, Lund Institute of Technology,"
                        + " 2001, paper III."));
    }

    @Override
    public Experiment experiment() {
        return rig ? new Experiment(200, 0.1, 1e-6) : new Experiment(600, 0.5, 1e-4);
    }

    /** The pipe gives its steady state directly, and a search would undo the disturbance. */
    @Override
    protected boolean startsSteady() {
        return false;
    }

    @Override
    protected void guess() {
        double supply = supplyFlow.value();
        if (reliefAtRest(supply) > 0) {
            reliefAtRest(Bisection.root(passed -> passed + reliefAtRest(passed) - supply, 0, supply, HALVINGS));
        }
        tank.startAt(tank.value() + initialOverpressure.value());
    }

    /** Puts pipe and tank at rest with this flow through the pipe, and gives that through the relief valve. */
    private double reliefAtRest(double passed) {
        tank.startAt(pipe.startAt(passed));
        return tank.reliefFlow();
    }

    private double tankInflow() {
        return supplyFlow.value() - pipe.inletFlow();
    }

    @Override
    protected void outputs() {
        flow.set(pipe.inletFlow());
        outletFlow.set(pipe.outletFlow());
    }
}
