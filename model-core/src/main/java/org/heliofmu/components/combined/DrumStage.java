package org.heliofmu.components.combined;

import static org.heliofmu.components.combined.PhuMy.TRAINS;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;

import java.util.Locale;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.exchanger.GasEvaporator;
import org.heliofmu.components.exchanger.TubeBundle;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.pump.ThrottledPump;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.SpillValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Evaluation;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;

/**
 * One pressure of a heat-recovery boiler: a drum with its evaporator, its feed pump and valve under level control, and its way out.
 *
 * <p>The drum and the evaporator's tubes are one vessel in equilibrium. The level that is shown and held includes the water
 * that the bubbles in the tubes displace, so it swells as more steam is drawn and shrinks as less is.
 */
final class DrumStage extends Subsystem {
    /** Of a drum's shell for each pascal and cubic metre, at a stress of 130 MPa, J/K. */
    private static final double SHELL = 2 * 7800 * 500 / 130e6;

    /** Of the design flow, when the pressure is a tenth above that at which the safety valve lifts. */
    private static final double SAFETY_FLOW = 3;

    /** Of the steam's flow. As the pressure slides down, the feed valve passes more by itself. */
    private static final double FED_FORWARD = 0.7;

    /** Takes off what the water gains as it warms and swells in a start. */
    private static final Band BLOWS_DOWN = new Band(ONE).from(0.75).to(0.9);

    /** Of the bubbles in the tubes, s. */
    private static final double RISING_TIME = 10;

    final EquilibriumVessel drum;
    final GasEvaporator evaporator;
    final ThrottledPump feedPump;
    final ControlValve steamLine;

    private final PhuMy.Stage data;
    private final double tubeShare;
    private final Lag steamFlow;
    private final LevelControl control;

    DrumStage(Water water, PhuMy.Stage data, Volume condenser) {
        this.data = data;
        String title = data.name().toUpperCase(Locale.ROOT);
        TubeBundle tubes = data.evaporator().tubes();
        double volume = data.volume() + tubes.volume();
        tubeShare = tubes.volume() / volume;
        double metal = tubes.heatCapacity() + SHELL * data.safetyPressure() * data.volume();
        double flow = TRAINS * data.steamFlow();
        drum = add(
                "drum",
                new EquilibriumVessel(
                        water,
                        new VesselData()
                                .volume(TRAINS * volume)
                                .metalHeatCapacity(TRAINS * metal)
                                .pressure(data.pressure())));
        evaporator = add("evaporator", new GasEvaporator(data.evaporator().ofAllTrains()));
        feedPump = add("feedPump", new ThrottledPump(data.pump()));
        var line = new ValveData().flow(flow).drop(data.lineDrop()).steamPressure(data.pressure());
        steamLine = add("steamLine", new ControlValve(line.density(drum.saturation().vapourDensity)).nonReturn());
        var safetyValve = add(
                "safetyValve",
                new SpillValve(
                        "The safety valve of the " + title
                                + " drum has lifted; the model leads its steam to the condenser",
                        new ValveData()
                                .flow(10 * SAFETY_FLOW * data.pump().flow())
                                .drop(data.safetyPressure())));

        var blowDown = add(
                "blowDown",
                new LinearValve(new ValveData().flow(data.pump().flow()).drop(data.pressure() / 4)).nonReturn());

        heat(evaporator).into(drum);
        line(water).from(drum.liquid()).via(blowDown).to(condenser);
        blowDown.opening().follow(() -> BLOWS_DOWN.share(level()));
        line(water).from(drum.steam()).via(safetyValve).to(condenser);

        steamFlow = add("bubbles", new Lag(steamLine::massFlow, KILOGRAM_PER_SECOND, RISING_TIME, flow));
        control = add(
                "levelControl",
                new LevelControl(this::level, data.level(), data.control())
                        .feedForward(() -> ThrottledPump.NOMINAL_OPENING * FED_FORWARD * steamFlow.value() / flow));
        loop(
                        new LoopData(data.name() + "FeedOpening", "Opening of the " + title + " drum's feed valve")
                                .start(ThrottledPump.NOMINAL_OPENING),
                        control)
                .moves(feedPump.opening());
        add("levelWatch", new LevelWatch(title + " drum", this::level));
    }

    /** As a share of the drum's volume; below 0 if the tubes are uncovered. */
    double level() {
        return (drum.level() - tubeShare * (1 - meanVoid())) / (1 - tubeShare);
    }

    /** Of a homogeneous mixture whose quality rises evenly along the tubes (Åström and Bell 2000, eq. 12). */
    private double meanVoid() {
        Saturation line = drum.saturation();
        double quality = Smooth.abs(steamFlow.value() / (TRAINS * data.steamFlow()), 1e-3) / data.circulationRatio();
        double growth = quality * (line.liquidDensity / line.vapourDensity - 1);
        return (1 - Elementary.log(1 + growth) / growth) / (1 - line.vapourDensity / line.liquidDensity);
    }

    @Override
    protected void guess() {
        startFrom(data.pressure());
        control.startFrom(ThrottledPump.NOMINAL_OPENING * (1 - FED_FORWARD));
    }

    /** In {@code guess()}: at rest at a pressure in Pa. */
    void standBy(double pressure) {
        steamFlow.startFrom(0);
        control.startFrom(0);
        startFrom(pressure);
    }

    private void startFrom(double pressure) {
        drum.startFrom(pressure, data.level());
        Evaluation.needProperties(drum);
        drum.startFrom(pressure, data.level() * (1 - tubeShare) + tubeShare * (1 - meanVoid()));
    }
}
