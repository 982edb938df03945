package org.heliofmu.plants.tube;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.WATT;

import java.util.Arrays;
import java.util.Objects;
import org.heliofmu.Internal;
import org.heliofmu.components.flow.Discharge;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FeedLimit;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.pipe.ConstantMetal;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.components.pipe.PhaseChange;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.plants.common.Choices;
import org.heliofmu.plants.common.Totals;
import org.jspecify.annotations.Nullable;

/** Heated tubes in series, fed at the inlet and perhaps between them, with the balances of the whole. */
@Internal
public abstract class TubeModel extends WaterModel {
    // Assumptions for the documentation.
    public static final String HOMOGENEOUS =
            "Water and steam flow as one homogeneous fluid in equilibrium, in a horizontal tube.";
    protected static final String BACKFLOW =
            "Fluid that flows back through the outlet is like that at the end of the tube.";

    protected final Choices choices = this::structure;

    private final Output heatLoss =
            output("heatLoss", WATT, "Heat given to the surroundings").nominal(1e5);
    private final Output subcooledLength = lengthOf("subcooledLength", "subcooled water");
    private final Output twoPhaseLength = lengthOf("twoPhaseLength", "water and steam");
    private final Output superheatedLength = lengthOf("superheatedLength", "superheated steam");
    private final Totals totals = include(new Totals());

    /** Well below the lowest pressure at the outlet, and so out of reach of a tube that can supply what is drawn. */
    private final FeedLimit suction = afterFormat1(include(FeedLimit.suction(5e4, 1e4)));

    /** Above the highest pressure at the outlet by more than the friction of normal flows, and below the critical. */
    private final FeedLimit shutOff = afterFormat1(include(FeedLimit.shutOff(18e6, 21e6)));

    private @Nullable TubeTrain train;
    private Feed[] feeds = {};
    private @Nullable Discharge discharge;
    private @Nullable Recirculation recirculation;
    private int afterSeparator;
    private double heating;

    protected TubeModel(Settings settings, double flow, double enthalpy, double pressure, double largestFlow) {
        super(settings, flow, enthalpy, pressure, largestFlow);
    }

    private Output lengthOf(String name, String fluid) {
        return output(name, METRE, "Length of tube that holds " + fluid).nominal(100);
    }

    /** Declares the heat capacity of a wall, for a model that takes it as constant. */
    protected final Metal constantMetal() {
        return new ConstantMetal(
                parameter("wallHeatCapacity", JOULE_PER_KILOGRAM_KELVIN, 550, "Specific heat capacity of the wall")
                        .range(0.1, 1e4));
    }

    /** Declares the choices of friction, and adds what was chosen. See {@link Choices#friction}. */
    protected final Friction friction(Tube tube, String note) {
        return include(choices.friction(water, tube, note));
    }

    /** Declares the choices of heat transfer, and adds what was chosen. */
    protected final HeatTransfer heatTransfer() {
        return add("heatTransfer", choices.heatTransfer(water));
    }

    /** Declares the choice that finite volumes have. */
    protected final PhaseChange phaseChange() {
        return choices.phaseChange();
    }

    /** Before {@link #connect}: puts a separator ahead of a tube, counted from 0 and not the first. */
    protected final void recirculate(Recirculation parts, int firstOfSuperheater) {
        recirculation = include(parts);
        afterSeparator = firstOfSuperheater;
    }

    /** Joins tubes, which have been added already, from the inlet to the outlet. */
    protected final void connect(HeatedTube... inOrder) {
        connect(inletFlow, inOrder);
    }

    /** The same where only this flow enters the first tube. */
    protected final void connect(Signal flow, HeatedTube... inOrder) {
        inject(flow, inletEnthalpy, inOrder[0]);
        train = include(new TubeTrain(inOrder, recirculation, afterSeparator));
        discharge = include(new Discharge(train.last().outlet(), outletPressure));
        afterFormat1(include(new WaterWatch(train::coldest, train::hottest)));
    }

    /** Feeds water into the inlet of one of the tubes. */
    protected final void inject(Signal flow, Signal enthalpy, HeatedTube into) {
        feeds = Arrays.copyOf(feeds, feeds.length + 1);
        feeds[feeds.length - 1] = include(
                new Feed(flow, enthalpy, into.inlet()).limitedBy(suction).limitedBy(shutOff));
    }

    /** Into all the walls, W. */
    protected final double heating() {
        return heating;
    }

    @Override
    protected void guess() {
        Objects.requireNonNull(train).guess(outletPressure.value(), inletEnthalpy.value(), (tube, stream) -> {
            for (Feed feed : feeds) {
                if (feed.port() == tube.inlet()) {
                    stream.join(feed.demand(), feed.enthalpy());
                }
            }
        });
    }

    @Override
    protected void equations() {
        TubeTrain tubes = Objects.requireNonNull(train);
        double heat = tubes.absorbed();
        double lost = tubes.heatLoss();
        heating = heat;
        heatLoss.set(lost);
        totals.heat(heat, lost);
        double mass = 0;
        double energy = 0;
        for (Feed feed : feeds) {
            mass += feed.massFlow();
            energy += feed.energyFlow();
        }
        totals.supply(mass, energy);
        Discharge end = Objects.requireNonNull(discharge);
        outletFlow.set(end.massFlow());
        outletEnthalpy.set(end.enthalpy());
        totals.deliver(
                end.massFlow() + (recirculation == null ? 0 : recirculation.drainFlow()),
                end.massFlow() * end.enthalpy() + (recirculation == null ? 0 : recirculation.drainedEnergyFlow()));
    }

    @Override
    protected void outputs() {
        TubeTrain tubes = Objects.requireNonNull(train);
        storedMass.set(tubes.storedMass());
        storedEnergy.set(tubes.storedEnergy());
        subcooledLength.set(tubes.lengthOf(Phase.SUBCOOLED));
        twoPhaseLength.set(tubes.lengthOf(Phase.TWO_PHASE));
        superheatedLength.set(tubes.lengthOf(Phase.SUPERHEATED));
        outletTemperature.set(tubes.last().outletTemperature());
        // That of the first volume, not of the tube's end: as a state it closes no loop with the model upstream.
        inletPressure.set(tubes.first().inlet().pressure());
    }
}
