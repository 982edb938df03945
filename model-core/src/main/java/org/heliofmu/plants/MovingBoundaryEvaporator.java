package org.heliofmu.plants;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.moving.MovingBoundaryTube;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.tube.Evaporator;

/** A once-through evaporator by moving boundaries. */
public final class MovingBoundaryEvaporator extends Evaporator {
    /** Reads the structure from the settings. */
    public MovingBoundaryEvaporator(Settings settings) {
        super(settings);
        connect(include(new MovingBoundaryTube(water, wall, friction, heatTransfer)));
    }

    @Override
    public Documentation documentation() {
        List<String> assumptions = new ArrayList<>(ASSUMPTIONS);
        assumptions.add(MovingBoundaryTube.ASSUMPTIONS);
        return new Documentation(
                "Once-through evaporator as a low-order model, by moving boundaries",
                assumptions,
                List.of(Sources.BONILLA));
    }
}
