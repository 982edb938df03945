package org.heliofmu.components.drum;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.control.Protection;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Smooth;

/**
 * A drum with its downcomers and risers, after Astrom and Bell as given by Eborn (2001, chapter 4). The start values are
 * those of the source.
 *
 * <p>Order 2 has pressure and inventory. Order 3 adds the steam in the risers, and order 4 that below the surface in the
 * drum; what an order lacks is a constant. The order changes only the level, never pressure or inventory.
 *
 * <p>It starts at a given pressure and level, with the steam spread as it would be at rest under the first heat and
 * feed.
 *
 * <p>Beyond the source, it has a safety valve and an overflow, and refuses heat as the last water goes. Its owner books
 * what these turn away ({@link #refusedHeat()}, {@link #reliefFlow()} and {@link #reliefEnergyFlow()}), and throttles
 * its draw by {@link #steamShare()}.
 *
 * <p>Without heat, the source's circulation is infinitely steep in the void fraction; here a void fraction of 1e-6
 * always drives it. When pressure rises with too little heat, the source's void fraction turns negative; here the
 * risers then hold no steam, and a negative {@code riserQuality} is their subcooling.
 */
public final class Drum extends Component {
    /** The overflow takes the topmost share of the drum, and at its top passes the drum's volume in so many seconds. */
    private static final double OVERFLOW_BAND = 0.02;

    private static final double OVERFLOW_TIME = 10;

    private final Parameter drumVolume =
            parameter("drumVolume", CUBIC_METRE, 40, "Volume of the drum").range(0.1, 1e3);
    private final Parameter riserVolume =
            parameter("riserVolume", CUBIC_METRE, 37, "Volume of the risers").range(0.01, 1e3);
    private final Parameter downcomerVolume = parameter("downcomerVolume", CUBIC_METRE, 11, "Volume of the downcomers")
            .range(0, 1e3);
    private final Parameter surfaceArea = parameter(
                    "surfaceArea", SQUARE_METRE, 20, "Surface area of the water in the drum")
            .range(0.01, 1e3);
    private final Parameter initialLevel =
            parameter("initialLevel", METRE, 1.2259, "Level at the start").range(0, 100);

    private final Output level = output("level", METRE, "Height of the surface above the drum's bottom");

    private final Output overflow =
            output("overflow", KILOGRAM_PER_SECOND, "Water that leaves a full drum by its overflow");

    private final SaturatedVessel vessel;
    private final SafetyValve safetyValve;
    private final Protection weir;
    private final Signal riserVoid;
    private final Signal submergedSteam;
    private final List<Signal> metalParts = new ArrayList<>();

    /** Takes the heat into the risers in W, and a feed in kg/s, not negative, with its enthalpy in J/kg. */
    public Drum(int order, Water water, Signal heat, Signal feedFlow, Signal feedEnthalpy) {
        if (order < 2 || order > 4) {
            throw new ModelException("A drum has order 2, 3 or 4, not " + order);
        }
        Signal volume = () -> drumVolume.value() + riserVolume.value() + downcomerVolume.value();
        vessel = include(new SaturatedVessel(water, volume, heat, feedFlow, feedEnthalpy));
        if (order == 2) {
            riserVoid = parameter("riserVoid", ONE, 0.27043, "Share of the risers that steam fills")
                    .range(0, 1);
            submergedSteam = constantSubmergedSteam();
        } else {
            Risers risers = include(new Risers(vessel, riserVolume));
            metalParts.add(risers.metalMass);
            riserVoid = risers.voidFraction;
            submergedSteam = order == 3 ? constantSubmergedSteam() : movingSubmergedSteam(risers);
        }
        safetyValve = afterFormat1(include(new SafetyValve(vessel.steam)));
        weir = afterFormat1(include(new Protection(
                "flooded",
                "The drum has run over, and water leaves by its overflow",
                () -> 1 + (surface() / height() - 1) / OVERFLOW_BAND)));
        afterFormat1(include(new Protection(
                "dry",
                "The drum has run dry, and the water falls in the tubes",
                () -> -drumWater() / drumVolume.value())));
    }

    private Signal constantSubmergedSteam() {
        return parameter("submergedSteamVolume", CUBIC_METRE, 5.013, "Steam below the surface in the drum")
                .range(0, 1e3);
    }

    private Signal movingSubmergedSteam(Risers risers) {
        SubmergedSteam bubbles = include(new SubmergedSteam(vessel, risers, this::drumWater, drumVolume));
        metalParts.add(bubbles.metalMass);
        return bubbles.volume;
    }

    @Override
    protected void prepare() {
        double parts = 0;
        for (Signal part : metalParts) {
            parts += part.value();
        }
        if (parts > vessel.metalMass.value()) {
            throw new ModelException("metalMass, " + Decimal.of(vessel.metalMass.value(), "kg")
                    + ", is less than its parts in the risers and the drum, " + Decimal.of(parts, "kg"));
        }
        if (initialLevel.value() >= height()) {
            throw new ModelException("initialLevel, " + Decimal.of(initialLevel.value(), "m")
                    + ", must be below drumVolume / surfaceArea, " + Decimal.of(height(), "m"));
        }
    }

    @Override
    protected void guess() {
        double water = initialLevel.value() * surfaceArea.value() - submergedSteam.value();
        if (water <= 0) {
            throw new OutOfRangeException("the drum would start dry: the steam below the surface alone fills it to "
                    + Decimal.of(submergedSteam.value() / surfaceArea.value(), "m") + ", and initialLevel is "
                    + Decimal.of(initialLevel.value(), "m"));
        }
        vessel.waterVolume.set(water + waterInTubes());
    }

    @Override
    protected void flows() {
        level.set(Math.max(0, Math.min(height(), surface())));
        // Only the water in the froth that spills over counts, so the overflow cannot drain the tubes.
        double least = OVERFLOW_BAND * drumVolume.value();
        double water = Smooth.positivePart(drumWater() - least, least);
        double wetness = water / (water + Math.abs(submergedSteam.value()) + least);
        overflow.set(weir.opening() * wetness * vessel.line.liquidDensity * drumVolume.value() / OVERFLOW_TIME);
        vessel.steam.receive(-overflow.value(), -overflow.value() * vessel.line.liquidEnthalpy);
    }

    /** The level, if the drum had neither top nor bottom. */
    private double surface() {
        return (drumWater() + submergedSteam.value()) / surfaceArea.value();
    }

    private double drumWater() {
        return vessel.waterVolume.value() - waterInTubes();
    }

    private double waterInTubes() {
        return downcomerVolume.value() + (1 - riserVoid.value()) * riserVolume.value();
    }

    private double height() {
        return drumVolume.value() / surfaceArea.value();
    }

    /** The steam space, which gives saturated steam. */
    public FluidPort steam() {
        return vessel.steam;
    }

    /** The share of a wanted draw of steam that it can give: 1, unless its last water or its pressure is going. */
    public double steamShare() {
        return vessel.steamShare();
    }

    /** The part of the heat that finds no water, W. */
    public double refusedHeat() {
        return vessel.heat.value() - vessel.heatTaken();
    }

    /** Through the safety valve and the overflow, kg/s, from {@code equations()} on. */
    public double reliefFlow() {
        return safetyValve.flow.value() + overflow.value();
    }

    /** The enthalpy that this carries, W. */
    public double reliefEnergyFlow() {
        return safetyValve.flow.value() * vessel.line.vapourEnthalpy + overflow.value() * vessel.line.liquidEnthalpy;
    }

    /** m, from {@code equations()} on. */
    public Signal level() {
        return level;
    }
}
