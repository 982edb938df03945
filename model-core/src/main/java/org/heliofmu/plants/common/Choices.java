package org.heliofmu.plants.common;

import org.heliofmu.Internal;
import org.heliofmu.components.pipe.BoilingCorrelation;
import org.heliofmu.components.pipe.CondensationCorrelation;
import org.heliofmu.components.pipe.ConvectionCorrelation;
import org.heliofmu.components.pipe.CorrelatedHeatTransfer;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.FrictionCorrelation;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.PhaseChange;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.pipe.TwoPhaseFriction;
import org.heliofmu.components.pipe.ZoneCoefficients;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;

/** The structural choices that models share. A model offers them by passing {@code this::structure}. */
@FunctionalInterface
@Internal
public interface Choices {
    /** Declares an alternative, and gives the one chosen. */
    <E extends Enum<E>> E choose(String name, E standard, String description);

    static WaterProperties water(Choices model) {
        return model.choose("water", WaterProperties.TABLES, WaterProperties.MEANING);
    }

    /** The note ends the description of the constant Darcy factor. */
    default Friction friction(Water water, Tube tube, String note) {
        return new Friction(
                water,
                tube,
                choose("friction", FrictionCorrelation.CONSTANT, "Law of the Darcy factor"),
                choose("twoPhaseFriction", TwoPhaseFriction.HOMOGENEOUS, "Friction of water and steam together"),
                note);
    }

    default HeatTransfer heatTransfer(Water water) {
        ConvectionCorrelation single =
                choose("convection", ConvectionCorrelation.CONSTANT, "Heat transfer to one phase");
        BoilingCorrelation heated = choose("boiling", BoilingCorrelation.CONSTANT, "Heat transfer to a mixture");
        CondensationCorrelation cooled =
                choose("condensation", CondensationCorrelation.CONSTANT, "Heat transfer from a mixture");
        if (single == ConvectionCorrelation.CONSTANT
                && heated == BoilingCorrelation.CONSTANT
                && cooled == CondensationCorrelation.CONSTANT) {
            return new ZoneCoefficients();
        }
        return new CorrelatedHeatTransfer(water, single, heated, cooled);
    }

    /** The choice that finite volumes have. */
    default PhaseChange phaseChange() {
        return choose("phaseChange", PhaseChange.ROUNDED, "Remedy for chattering where a cell changes its phase");
    }
}
