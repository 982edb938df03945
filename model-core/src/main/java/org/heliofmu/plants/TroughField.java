package org.heliofmu.plants;

import java.util.List;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.trough.TroughModel;

/** A field of any troughs with any liquid. It starts as 181 loops of the default collector of NREL's System Advisor Model. */
public final class TroughField extends TroughModel {
    private static final int LOOPS = 181;

    /** Collectors of another length start out as many as come nearest to this, m. */
    private static final double LOOP_LENGTH = 920;

    /** The flow starts out as that which this gain, W for each m2 of aperture, heats from inlet to outlet. */
    private static final double TYPICAL_GAIN = 640;

    private final Input trackingAngle = ((SolarInputs) this::input).trackingAngle();

    /** Reads the structure from the settings. */
    public TroughField(Settings settings) {
        super(settings);
        TroughType type = structure(
                "collector",
                TroughType.SKY_TROUGH,
                "Collector and receiver, whose figures become the parameters' start values");
        Liquid liquid = structure("fluid", Liquid.THERMINOL_VP1, "Heat-transfer fluid");
        int cells = structure("cells", 32, 1, 1000, "Finite volumes along a loop");
        int headerCells = structure("headerCells", 8, 0, 500, "Finite volumes along each header; 0 for no headers");
        int collectors = (int) (LOOP_LENGTH / type.length() + 0.5);
        double inlet = 273.15
                + switch (liquid) {
                    case THERMINOL_VP1, SYLTHERM_800, SOLAR_SALT -> 293;
                    case GLYCOL -> 40;
                };
        double rise = liquid.enthalpy(liquid.ratedMaximum() - 15) - liquid.enthalpy(inlet);
        double flow = Math.rint(TYPICAL_GAIN
                * LOOPS
                * collectors
                * type.length()
                * type.mirrors().width()
                / rise);
        build(
                new SolarField.Design(
                        type, liquid, LOOPS, collectors, type.length(), cells, headerCells, liquid.ratedMaximum()),
                trackingAngle,
                inletFlow(flow, 10_000),
                inletTemperature(liquid, inlet));
    }

    @Override
    public Documentation documentation() {
        return documentation(
                "A field of parabolic troughs: any collector, fluid and number of loops",
                List.of(Sources.FORRISTALL, Sources.WAGNER_GILMAN),
                "All loops have the same flow, the same sun and the same length of header.",
                "Every row is shaded as one inside the field, and light that passes a collector's end is lost.");
    }
}
