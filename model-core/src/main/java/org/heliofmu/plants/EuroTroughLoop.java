package org.heliofmu.plants;

import java.util.List;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.trough.TroughModel;

/** The EuroTrough collector of the oil test loop at the Plataforma Solar de Almería, as it stood in 2016. */
public final class EuroTroughLoop extends TroughModel {
    /** Reads the structure from the settings. */
    public EuroTroughLoop(Settings settings) {
        super(settings);
        Liquid oil = Liquid.SYLTHERM_800;
        TroughType type = TroughType.EURO_TROUGH;
        int cells = structure("cells", 20, 1, 1000, "Number of finite volumes along the tube");
        build(
                new SolarField.Design(type, oil, 1, 1, type.length(), cells, 0, oil.ratedMaximum() + TEST_MARGIN),
                () -> 0,
                inletFlow(2.5, 20),
                inletTemperature(oil, 473.15));
    }

    @Override
    public Documentation documentation() {
        return documentation(
                "The EuroTrough test collector at Almería, 70.8 m with Syltherm 800",
                List.of(
                        "A. Desideri, R. Dickes, J. Bonilla, L. Valenzuela, S. Quoilin and V. Lemort, Steady-state and dynamic validation of a parabolic trough collector model using the ThermoCycle Modelica library, Solar Energy 174 (2018) 866.",
                        Sources.FORRISTALL),
                "The defaults of four parameters are fitted to the day 2016-07-01: opticalEfficiency, modifierLinear, modifierSquare and absorber.fittingsHeatCapacity. The modifier rests on angles up to 52 degrees.",
                "The coating is that of Schott's PTR70 of 2008, and nothing is lost through the supports.",
                "The loop's pump, heater, cooler and piping are left out.");
    }
}
