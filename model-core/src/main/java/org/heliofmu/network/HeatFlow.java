package org.heliofmu.network;

import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Vessel;
import org.jspecify.annotations.Nullable;

/** Heat between a part and a vessel: {@code heat(heater).into(feedTank)}. */
public final class HeatFlow {
    final HeatElement element;

    @Nullable
    Vessel vessel;

    boolean leaves;

    HeatFlow(HeatElement element) {
        this.element = element;
    }

    /** For a heater. */
    public void into(Vessel heated) {
        vessel = heated;
        element.connect(heated);
    }

    /** For a loss. Only the arrow in the diagram differs. */
    public void from(Vessel cooled) {
        leaves = true;
        into(cooled);
    }
}
