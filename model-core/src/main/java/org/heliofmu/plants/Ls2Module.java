package org.heliofmu.plants;

import java.util.List;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.trough.TroughModel;

/** One module of the LS-2 collector, as it stood on Sandia's rotating platform. */
public final class Ls2Module extends TroughModel {
    /** Reads the structure from the settings. */
    public Ls2Module(Settings settings) {
        super(settings);
        Liquid oil = Liquid.SYLTHERM_800;
        TroughType type = TroughType.LS2_ON_TEST;
        int cells = structure("cells", 6, 1, 1000, "Number of finite volumes along the tube");
        build(
                new SolarField.Design(type, oil, 1, 1, type.length(), cells, 0, oil.ratedMaximum() + TEST_MARGIN),
                () -> 0,
                inletFlow(0.65, 10),
                inletTemperature(oil, 523.15));
    }

    @Override
    public Documentation documentation() {
        return documentation(
                "One LS-2 trough module with Syltherm 800, as tested by Sandia",
                List.of(
                        "V. E. Dudley et al., Test Results: SEGS LS-2 Solar Collector, SAND94-1884, 1994.",
                        Sources.FORRISTALL),
                "The optical efficiency is the intercept of Sandia's own fit to its tests of the evacuated cermet receiver, and serves all four receivers.",
                "The absorber holds the plug that raised the oil's speed in the tests. The plug stores no heat.");
    }

    @Override
    public Experiment experiment() {
        return new Experiment(1200, 1, TOLERANCE);
    }
}
