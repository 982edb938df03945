package org.heliofmu.plants;

import java.util.List;
import org.heliofmu.components.pipe.FiniteVolumeTube;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.tube.Evaporator;

/** A once-through evaporator by finite volumes. */
public final class FiniteVolumeEvaporator extends Evaporator {
    /** Reads the structure from the settings. */
    public FiniteVolumeEvaporator(Settings settings) {
        super(settings);
        int cells = structure("cells", 20, 1, 2000, "Number of finite volumes along the tube");
        connect(include(new FiniteVolumeTube(cells, phaseChange(), water, wall, friction, heatTransfer)));
    }

    @Override
    public Documentation documentation() {
        return new Documentation("Once-through evaporator, by finite volumes", ASSUMPTIONS, List.of(Sources.BONILLA));
    }
}
