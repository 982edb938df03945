package org.heliofmu.harness.validate;

import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.FiniteVolumeEvaporator;
import org.heliofmu.simulation.Simulation;

/** The test evaporator at rest and without friction, against its continuous solution, on two grids. */
final class FiniteVolumeCases {
    private FiniteVolumeCases() {}

    static void list(Cases cases) {
        Cases.From continuous = cases.from(Origin.DERIVED, Source.BONILLA.at("chapter 7"));
        for (int cells : new int[] {40, 160}) {
            EvaporatorAtRest.list(continuous, cells + " cells, ", new Once<>(() -> evaporator(cells)));
        }
    }

    private static Simulation evaporator(int cells) {
        Settings settings = Settings.NONE.with("cells", Integer.toString(cells)).with("frictionFactor", "1e-6");
        return new Simulation(new Assembly(new FiniteVolumeEvaporator(settings), settings));
    }
}
