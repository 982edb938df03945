package org.heliofmu.components.exchanger;

import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;

/** Tubes in a line of gas whose water has the temperature of their drum: {@code heat(evaporator).into(drum)}. */
public final class GasEvaporator extends GasSurface implements HeatElement {
    private Vessel drum;

    /** Its water and its metal count as the drum's. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public GasEvaporator(BankData data) {
        super(data);
    }

    @Override
    public void connect(Vessel vessel) {
        drum = vessel;
    }

    @Override
    protected void onAssembly() {
        super.onAssembly();
        if (drum == null) {
            throw new ModelException(
                    "A loose end: " + Parts.nameOf(this) + " heats nothing. Write heat(...).into(...)");
        }
    }

    @Override
    protected void flows() {
        GasStream hot = entering();
        double conductance = conductance();
        double outlet = hot.temperature();
        for (int pass = 0; pass < PASSES; pass++) {
            double outer = warming(hot, outlet);
            outlet = hot.temperature()
                    - Effectiveness.parallelFlow(conductance, outer, 0)
                            * outer
                            * (hot.temperature() - drum.temperature());
        }
        drum.heatPort().receive(0, coolTo(outlet));
    }
}
