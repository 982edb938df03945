package org.heliofmu.plants.tube;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Radiation;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;

/** What the evaporators share. The start values are the test evaporator of Bonilla et al. (2013), chapter 7. */
@Internal
public abstract class Evaporator extends TubeModel {
    protected static final List<String> ASSUMPTIONS = List.of(
            HOMOGENEOUS,
            "The heat input is spread evenly along the tube, which loses heat by radiation alone.",
            BACKFLOW);

    private final Input heatInput =
            input("heatInput", WATT, 1.4e6, "Heat into the wall").range(0, 5e6);
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 290, "Temperature of the surroundings")
            .range(213.15, 343.15);

    private final Parameter length =
            parameter("length", METRE, 500, "Length of the tube").range(0.1, 1e4);
    private final Metal metal = constantMetal();

    protected final HeatTransfer heatTransfer = heatTransfer();
    private final Tube tube = add("tube", new Tube(0.05, 0.07, 7780));
    protected final Friction friction = friction(tube, "; 1e-6 for no friction");
    protected final Wall wall =
            new Wall(tube, length, metal, heatInput, include(new Radiation(tube, ambientTemperature)));

    protected Evaporator(Settings settings) {
        super(settings, 0.5, 326_515, 6e6, 3);
    }

    @Override
    public Experiment experiment() {
        return new Experiment(7200, 10, 1e-4);
    }
}
