package org.heliofmu.plants.diss;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.tube.TubeModel;

/** What the models of the DISS loop share: its inputs and its row of collectors. */
@Internal
public abstract class DissModel extends TubeModel {
    private final SolarInputs solar = this::input;
    private final Input dni = solar.dni(950);
    private final Input incidenceAngle = solar.incidenceAngle(0);
    private final Input ambientTemperature = solar.ambientTemperature();
    private final Input focus = solar.focus();
    protected final Input injectionFlow = input(
                    "injectionFlow", KILOGRAM_PER_SECOND, 0.04, "Water sprayed in before the last collector")
            .range(0, 1);
    protected final Input injectionEnthalpy = input(
                    "injectionEnthalpy", JOULE_PER_KILOGRAM, 1.085e6, "Enthalpy of the sprayed water")
            .range(2.5e4, 4e6);

    private final Output absorbedPower =
            output("absorbedPower", WATT, "Sunlight absorbed by the receivers").nominal(1e6);

    protected final DissRow row = include(new DissRow(water, choices, dni, incidenceAngle, focus, ambientTemperature));

    /** Starts at 6 MPa with a feed of 250 degC, which keeps the outlet below the plant's 673 K up to 1050 W/m2. */
    protected DissModel(Settings settings) {
        super(settings, 0.78, 1.085e6, 6e6, 3);
    }

    /** The documentation of one of the models, with the assumptions that they share. */
    protected static Documentation documentation(String summary, String... ownAssumptions) {
        List<String> assumptions = new ArrayList<>(List.of(ownAssumptions));
        assumptions.addAll(DissRow.ASSUMPTIONS);
        assumptions.add(BACKFLOW);
        return new Documentation(summary, assumptions, List.of(Sources.BONILLA));
    }

    @Override
    protected void outputs() {
        super.outputs();
        absorbedPower.set(heating());
    }
}
