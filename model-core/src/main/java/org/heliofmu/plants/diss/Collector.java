package org.heliofmu.plants.diss;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.solar.TroughOptics;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.jspecify.annotations.Nullable;

/** A trough's mirror and the length of its absorber, under one name. */
final class Collector extends Component {
    final TroughOptics optics;
    final Parameter length;

    private @Nullable HeatedTube held;
    private @Nullable Output outletTemperature;

    Collector(TroughOptics mirror, double absorberLength) {
        optics = include(mirror);
        length = parameter("length", METRE, absorberLength, "Length of the absorber")
                .range(1, 1000);
    }

    /** Makes a tube that lies in this collector alone a part of it, with its outlet temperature. */
    <T extends HeatedTube> T holding(T tube) {
        include(tube);
        held = tube;
        outletTemperature = output("outletTemperature", KELVIN, "Temperature at the collector's outlet");
        return tube;
    }

    @Override
    protected void outputs() {
        if (held != null && outletTemperature != null) {
            outletTemperature.set(held.outletTemperature());
        }
    }
}
