package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import java.util.List;
import org.heliofmu.components.moving.MovingBoundaryTube;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatLoss;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.tube.TubeModel;

/** Steam that condenses in a cooled tube, by moving boundaries. The start values are ours, not a plant's. */
public final class MovingBoundaryCondenser extends TubeModel {
    private final Input coolantTemperature = input("coolantTemperature", KELVIN, 400, "Temperature of the coolant")
            .range(278.15, 700);

    private final Parameter length =
            parameter("length", METRE, 50, "Length of the tube").range(0.1, 1e4);
    private final Metal metal = constantMetal();
    private final Parameter coolantCoefficient = parameter(
                    "coolantCoefficient",
                    WATT_PER_SQUARE_METRE_KELVIN,
                    1500,
                    "Heat transfer coefficient to the coolant")
            .range(1, 1e6)
            .tunable();

    /** Reads the structure from the settings. */
    public MovingBoundaryCondenser(Settings settings) {
        super(settings, 0.5, 3.05e6, 6e6, 3);
        Tube tube = add("tube", new Tube(0.05, 0.07, 7780));
        HeatLoss cooling =
                t -> coolantCoefficient.value() * Math.PI * tube.outerDiameter() * (t - coolantTemperature.value());
        Wall wall = new Wall(tube, length, metal, () -> 0, cooling);
        Friction friction = friction(tube, "; 1e-6 for no friction");
        connect(include(new MovingBoundaryTube(water, wall, friction, heatTransfer())));
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Condenser tube as a low-order model, by moving boundaries",
                List.of(
                        HOMOGENEOUS,
                        "The coolant has one temperature all along. The heat that it takes is the output heatLoss.",
                        BACKFLOW,
                        MovingBoundaryTube.ASSUMPTIONS),
                List.of(Sources.BONILLA));
    }
}
