package org.heliofmu.components.drum;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * The bubbles below the surface in the drum, which make the level shrink and swell (Eborn 2001, eq. 4.6). The source's
 * volume turns negative under much cold feed or at low pressure; here it comes to rest at zero. Where a sudden flash
 * would take it beyond the drum, it comes to rest at the drum's volume.
 */
final class SubmergedSteam extends Component {
    /** Below this volume, m3, the loss of bubbles fades with the bubbles that are left. */
    private static final double LAST_BUBBLES = 0.02;

    /** Within this rate, m3/s, the fading passes from a loss, on which it acts, to a gain, on which it does not. */
    private static final double SLOWEST_LOSS = 1e-4;

    /** Within this share of the drum's volume from its top, their gain fades likewise. */
    private static final double LAST_ROOM = 0.02;

    final Parameter metalMass = parameter("drumMetalMass", KILOGRAM, 1e5, "The drum's part of metalMass")
            .range(0, 1e8);
    private final Parameter uncondensed = parameter(
                    "uncondensedSteamVolume", CUBIC_METRE, 6, "Steam below the surface if none condensed, V_sd0")
            .range(0, 1e3);
    private final Parameter residenceTime = parameter(
                    "residenceTime", SECOND, 5, "Residence time of steam below the surface, T_sd")
            .range(0.01, 1e3);
    private final Parameter beta = parameter("surfaceFlowFactor", ONE, 0.3, "Empirical, in the steam's escape: beta")
            .range(0, 1);

    final State volume = state("submergedSteamVolume", CUBIC_METRE, 5, "Steam below the surface in the drum")
            .nominal(1)
            .fixedAtStart()
            .output();

    private final SaturatedVessel vessel;
    private final Risers risers;
    private final Signal drumWater;
    private final Signal drumVolume;

    SubmergedSteam(SaturatedVessel vessel, Risers risers, Signal drumWater, Signal drumVolume) {
        this.vessel = vessel;
        this.risers = risers;
        this.drumWater = drumWater;
        this.drumVolume = drumVolume;
    }

    @Override
    protected void guess() {
        double condensing = vessel.feedHeating() / vessel.latentHeat();
        volume.set(Math.max(0, uncondensed.value() - residenceTime.value() * condensing / vessel.line.vapourDensity));
    }

    @Override
    protected void equations() {
        double bubbles = volume.value();
        double density = vessel.line.vapourDensity;
        double x = risers.steamShare();
        double circulation = risers.circulation.value();

        double arriving = x * risers.outflow();
        double escaping = density * (bubbles - uncondensed.value()) / residenceTime.value()
                + x * (circulation + beta.value() * (circulation - risers.outflow()));
        double water = Smooth.positivePart(drumWater.value(), LAST_BUBBLES);
        double warming = vessel.heatPerPressure(water, bubbles, metalMass.value()) * vessel.pressureRate();
        double condensing = (vessel.feedHeating() + warming) / vessel.latentHeat();
        double compression = bubbles * vessel.line.vapourDensitySlope * vessel.pressureRate();
        double growth = (arriving - escaping - condensing - compression) / density;

        double shortage = Smooth.positivePart(1 - bubbles / LAST_BUBBLES, 0.5);
        double crowding = Smooth.positivePart(1 - (1 - bubbles / drumVolume.value()) / LAST_ROOM, 0.5);
        volume.rate(growth
                + shortage * Smooth.positivePart(-growth, SLOWEST_LOSS)
                - crowding * Smooth.positivePart(growth, SLOWEST_LOSS));
    }
}
