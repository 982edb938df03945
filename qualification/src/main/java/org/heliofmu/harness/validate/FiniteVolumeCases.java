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
        var coarse = new Once<>(() -> evaporator(40));
        var fine = new Once<>(() -> evaporator(160));
        EvaporatorAtRest.list(continuous, "40 cells, ", 1, coarse);
        // The scheme is of first order, so four times the cells get a quarter of the tolerance.
        EvaporatorAtRest.list(continuous, "160 cells, ", 0.25, fine);
        cases.invariants()
                .add(
                        "Order of convergence of the outlet temperature from 40 to 160 cells, at 3000 W/m",
                        "",
                        Expected.within(1, 0.2),
                        () -> Math.log(EvaporatorAtRest.error(coarse.get()) / EvaporatorAtRest.error(fine.get()))
                                / Math.log(4));
    }

    private static Simulation evaporator(int cells) {
        Settings settings = Settings.NONE.with("cells", Integer.toString(cells)).with("frictionFactor", "1e-6");
        return new Simulation(new Assembly(new FiniteVolumeEvaporator(settings), settings));
    }
}
