package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.drum.Drum;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Choices;
import org.heliofmu.plants.common.Totals;

/**
 * The Astrom-Bell drum boiler, with the flows of feed and steam given and no controller.
 *
 * <p>It warns that it is flooded above 98 % of the drum's height, dry when the drum holds no water, and boiled off when
 * water fills under 4 % of the whole volume. Heat and steam flow then fade until only the feed is boiled. Steam that is
 * superheated in the risers mixes with the drum's water.
 */
public final class DrumBoiler extends Model {
    private final int order = structure(
            "order", 4, 2, 4, "2: pressure and inventory; 3: with steam in the risers; 4: and below the surface");
    private final Water water = Choices.water(this::structure).create();

    private final Input heatInput =
            input("heatInput", WATT, 82.898e6, "Heat into the risers").range(0, 500e6);
    private final Input feedFlow = input("feedFlow", KILOGRAM_PER_SECOND, 49.78, "Water fed to the drum")
            .range(0, 500);
    private final Input feedEnthalpy = input("feedEnthalpy", JOULE_PER_KILOGRAM, 1085.67e3, "Enthalpy of the feed")
            .range(2.5e4, 1.8e6);
    private final Input steamFlow = input("steamFlow", KILOGRAM_PER_SECOND, 49.78, "Saturated steam drawn off")
            .range(0, 500);

    private final Drum drum = include(new Drum(order, water, heatInput, feedFlow, feedEnthalpy));
    private final Feed draw =
            include(new Feed(() -> -steamFlow.value() * drum.steamShare(), drum.steam()::enthalpy, drum.steam()));
    private final Output outletFlow =
            output("outletFlow", KILOGRAM_PER_SECOND, "The part of steamFlow that the drum can give");
    private final Output heatLoss = output("heatLoss", WATT, "The part of heatInput that finds no water")
            .nominal(1e6);
    private final Totals totals = include(new Totals());

    /** Starts at rest at 8.5 MPa, with a feed of 250 degC. */
    public DrumBoiler(Settings settings) {
        super(settings);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Astrom-Bell drum boiler with natural circulation, shrink and swell",
                List.of(
                        "Water, steam and metal are saturated at one pressure, and no heat is lost.",
                        "Quality rises evenly along the risers, and their buoyancy balances friction at every instant.",
                        "The drum has upright walls. An overflow takes the water above 98 % of its height, and a safety valve the steam above safetyValvePressure; both count in deliveredMass and deliveredEnergy.",
                        "As the last water goes, the draw of steam fades and the heat passes by, which counts in lostEnergy. The draw also fades below 2 kPa. Each limit raises a warning.",
                        "Nothing controls level or pressure: they drift unless the inputs balance.",
                        "The steam below the surface follows an empirical law, made for high pressure and load."),
                List.of("J. Eborn, On Model Libraries for Thermo-hydraulic Applications, Lund Institute of Technology,"
                        + " 2001, chapter 4, after K. J. Astrom and R. D. Bell."));
    }

    @Override
    public Experiment experiment() {
        return new Experiment(600, 1, 1e-6);
    }

    /** The drum sets its own start, since at rest its pressure and level could be any. */
    @Override
    protected boolean startsSteady() {
        return false;
    }

    @Override
    protected void equations() {
        totals.heat(heatInput.value(), drum.refusedHeat());
        totals.supply(feedFlow.value(), feedFlow.value() * feedEnthalpy.value());
        totals.deliver(drum.reliefFlow() - draw.massFlow(), drum.reliefEnergyFlow() - draw.energyFlow());
    }

    @Override
    protected void outputs() {
        outletFlow.set(-draw.massFlow());
        heatLoss.set(drum.refusedHeat());
    }
}
