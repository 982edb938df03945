package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.plants.diss.DissModel;
import org.heliofmu.plants.diss.OperatingMode;
import org.heliofmu.plants.tube.Recirculation;

/**
 * The DISS direct-steam loop of the Plataforma Solar de Almería by finite volumes.
 *
 * <p>Density is smoothed over 0.01 in quality inside each saturation line, which changes a cell's density by up to 3.3
 * % at 6 MPa, and the heat transfer coefficient over 0.1 across each line. The jumps of 1.6 % between the fits of heat
 * loss are smoothed over 10 K. About zero flow, friction is smoothed over 20 Pa between cells, and the upwind direction
 * over 0.1 g/s.
 */
public final class DissLoop extends DissModel {
    /** In injection mode, the collectors with an injector ahead of them. The book gives no layout; this one is ours. */
    private static final int[] INJECTED = {2, 4, 6, 8};

    /** In recirculation mode, the collectors ahead of the separator: those that evaporate the starting feed. */
    private static final int EVAPORATING = 8;

    /** Reads the structure from the settings. */
    public DissLoop(Settings settings) {
        super(settings);
        int cells = structure("cellsPerCollector", 5, 1, 200, "Finite volumes in each collector");
        OperatingMode mode = structure("operatingMode", OperatingMode.ONCE_THROUGH, "How the loop is run");
        HeatedTube[] tubes = row.byFiniteVolumes(cells);
        if (mode == OperatingMode.RECIRCULATION) {
            Input demand = input("recirculationFlow", KILOGRAM_PER_SECOND, 0.25, "Flow asked of the pump")
                    .range(0, 3);
            recirculate(new Recirculation(water, demand, inletFlow, tubes[0].inlet()), EVAPORATING);
        }
        connect(mode == OperatingMode.INJECTION ? shareFeed(tubes) : inletFlow, tubes);
        inject(injectionFlow, injectionEnthalpy, tubes[tubes.length - 1]);
    }

    /** Gives each injector its share of the feed, and returns what is left for the inlet. */
    private Signal shareFeed(HeatedTube[] tubes) {
        Signal[] flows = new Signal[INJECTED.length];
        for (int k = 0; k < flows.length; k++) {
            int number = INJECTED[k];
            Input share = input(
                            "injectionShare" + number, ONE, 0.125, "Share of inletFlow fed before collector " + number)
                    .range(0, 1.0 / flows.length);
            flows[k] = () -> share.value() * Math.max(0, inletFlow.value());
            inject(flows[k], inletEnthalpy, tubes[number - 1]);
        }
        Signal injected = Signal.sum(flows);
        return () -> inletFlow.value() - injected.value();
    }

    @Override
    public Documentation documentation() {
        return documentation(
                "DISS direct-steam loop: eleven troughs and an injector, by finite volumes",
                "Each cell has one pressure, one enthalpy and one temperature of the wall.");
    }
}
