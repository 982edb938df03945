package org.heliofmu.plants;

import org.heliofmu.components.moving.MovingBoundaryTube;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.diss.DissModel;

/** The DISS loop as two tubes with moving boundaries: the first ten collectors, and the one after the injector. */
public final class DissLoopMovingBoundary extends DissModel {
    /** Reads the structure from the settings. */
    public DissLoopMovingBoundary(Settings settings) {
        super(settings);
        HeatedTube[] tubes = row.byMovingBoundaries();
        connect(tubes);
        inject(injectionFlow, injectionEnthalpy, tubes[1]);
    }

    @Override
    public Documentation documentation() {
        return documentation(
                "DISS direct-steam loop as a low-order model, by moving boundaries",
                MovingBoundaryTube.ASSUMPTIONS,
                "The sunlight of the first ten collectors is spread evenly over them.");
    }
}
