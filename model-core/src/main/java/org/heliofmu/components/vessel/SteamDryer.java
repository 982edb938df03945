package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/**
 * Takes a share of the water out of wet steam, and stores nothing (El Hefni and Bouskela 2019, section 14.9). It is a
 * flow element between three volumes: the flow follows the drop from inlet to steam outlet, and a trap drains the water.
 *
 * <p>Dry steam passes through, and water alone goes to the drain. Nothing is separated from a flow that runs back, or if
 * the drain's pressure is too high to take the water.
 */
public final class SteamDryer extends Component {
    /** The range of quality in which the water that is carried over fades out, and that which ends at dry steam. */
    private static final double QUALITY_WIDTH = 0.01;

    /** Pa, from where the trap is shut to where it passes all. */
    private static final double TRAP_DROP = 2000;

    /** Keeps the drain's pressure in the model's sparsity while the trap is open. */
    private static final double TRACE = 1e-9;

    private final Parameter efficiency;
    private final Parameter nominalFlow;
    private final Parameter nominalDrop;
    private final Output inletQuality =
            output("inletQuality", ONE, "Steam quality at the dryer's inlet").local();
    private final Output steamFlow =
            output("steamFlow", KILOGRAM_PER_SECOND, "Flow to the steam outlet").local();
    private final Output drainFlow =
            output("drainFlow", KILOGRAM_PER_SECOND, "Flow to the drain").local();

    private final Water water;
    private final FluidPort from;
    private final FluidPort steam;
    private final FluidPort drain;
    private final Saturation line = new Saturation();

    /**
     * Start values.
     *
     * @param efficiency the share of the water that is taken out
     * @param flow kg/s at the inlet
     * @param drop Pa lost at that flow
     */
    public record Design(double efficiency, double flow, double drop) {}

    /** From a volume of wet steam to one of steam and one of water. */
    public SteamDryer(Water water, Design design, FluidPort from, FluidPort steam, FluidPort drain) {
        this.water = water;
        this.from = from;
        this.steam = steam;
        this.drain = drain;
        Ends.join(this, null, from, steam);
        drain.join(this);
        efficiency = parameter("efficiency", ONE, design.efficiency, "Share of the water that is taken out")
                .range(0, 1);
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, design.flow, "Inflow at the design point")
                .range(1e-4, 1e6);
        nominalDrop = parameter("nominalDrop", PASCAL, design.drop, "Loss of pressure at the nominal flow")
                .range(10, 1e8);
    }

    @Override
    protected void flows() {
        double resistance = nominalDrop.value() / (nominalFlow.value() * nominalFlow.value());
        double mass = Passage.massFlow(from.pressure() - steam.pressure(), resistance);
        double energy = Passage.energyFlow(mass, from.enthalpy(), steam.enthalpy());

        water.saturation(from.pressure(), line);
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double quality = (from.enthalpy() - line.liquidEnthalpy) / latent;
        double subcooling = Smooth.positivePart(-quality, QUALITY_WIDTH / 10);
        double wetness = Smooth.positivePart(1 - quality, QUALITY_WIDTH) - subcooling;
        double carriedOver = (1 - efficiency.value()) * Smooth.step(quality - QUALITY_WIDTH / 2, QUALITY_WIDTH);
        double head = from.pressure() - drain.pressure();
        double trap = Smooth.step(head - TRAP_DROP / 2, TRAP_DROP) * (1 - TRACE * drain.pressure() / from.pressure());
        double forward = mass * Smooth.step(mass - Passage.REVERSAL_FLOW / 2, Passage.REVERSAL_FLOW);
        double drained = trap * forward * wetness * (1 - carriedOver);
        double drainedEnergy = drained * (line.liquidEnthalpy - subcooling * latent);

        from.receive(-mass, -energy);
        drain.receive(drained, drainedEnergy);
        steam.receive(mass - drained, energy - drainedEnergy);
        inletQuality.set(1 - wetness);
        steamFlow.set(mass - drained);
        drainFlow.set(drained);
    }

    /** To the steam outlet, kg/s. */
    public double steamFlow() {
        return steamFlow.value();
    }

    /** To the drain, kg/s. */
    public double drainFlow() {
        return drainFlow.value();
    }
}
