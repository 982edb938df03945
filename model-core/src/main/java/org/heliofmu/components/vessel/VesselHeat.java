package org.heliofmu.components.vessel;

import java.util.Objects;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/** What the parts share that pass heat into a vessel. */
abstract class VesselHeat extends Component implements HeatElement, Accounted {
    private @Nullable Vessel vessel;
    private @Nullable FluidPort into;

    VesselHeat() {}

    VesselHeat(FluidPort into) {
        this.into = into;
    }

    /** Into the vessel, W. */
    abstract double heatFlow();

    @Override
    public final void connect(Vessel heated) {
        if (into != null) {
            throw new ModelException(Parts.nameOf(this) + " is connected twice: it can serve one vessel");
        }
        vessel = heated;
        into = heated.heatPort();
    }

    @Override
    protected final void onAssembly() {
        if (into == null) {
            throw new ModelException("A loose end: the heat of " + Parts.nameOf(this) + " goes into no vessel");
        }
    }

    @Override
    protected void flows() {
        Objects.requireNonNull(into).receive(0, heatFlow());
    }

    /** Of the vessel, K. */
    final double temperature() {
        return Objects.requireNonNull(vessel).temperature();
    }
}
