package org.heliofmu.components.gas;

import java.util.Arrays;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Species;

/** Where any number of lines of gas end, and go on as one. It conserves each species and the enthalpy. */
public final class GasMixer extends GasPart {
    private final FlueGas mixture = new FlueGas();
    private GasPart[] sources = {};

    /** One that lines connect. */
    public GasMixer() {}

    @Override
    void takeFrom(GasPart part) {
        sources = Arrays.copyOf(sources, sources.length + 1);
        sources[sources.length - 1] = part;
    }

    @Override
    protected void flows() {
        double mass = 0;
        double energy = 0;
        for (GasPart source : sources) {
            mass += source.leaving().massFlow();
            energy += source.leaving().energyFlow();
        }
        mixture.compose(
                sum(Species.OXYGEN) / mass,
                sum(Species.WATER) / mass,
                sum(Species.CARBON_DIOXIDE) / mass,
                sum(Species.SULPHUR_DIOXIDE) / mass);
        leaving.setWith(mixture, mass, energy / mass);
    }

    private double sum(Species species) {
        double flow = 0;
        for (GasPart source : sources) {
            flow += source.leaving().massFlow(species);
        }
        return flow;
    }
}
