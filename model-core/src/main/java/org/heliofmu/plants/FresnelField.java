package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.RADIAN;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.pipe.FiniteVolumeTube;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.components.receiver.CavityLoss;
import org.heliofmu.components.solar.FresnelMirrors;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.tube.TubeModel;

/** A line of linear Fresnel mirrors that makes steam in one pass, by finite volumes. */
public final class FresnelField extends TubeModel {
    private final SolarInputs solar = this::input;
    private final Input dni = solar.dni(900);
    private final Input sunAzimuth = input(
                    "sunAzimuth", RADIAN, Math.PI, "Bearing of the sun from north, along the line")
            .range(-2 * Math.PI, 2 * Math.PI);
    private final Input sunElevation = input("sunElevation", RADIAN, Math.PI / 3, "Angle of the sun above the horizon")
            .range(-Math.PI / 2, Math.PI / 2);

    // The published test has air at 500 K.
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 298.15, "Temperature of the air")
            .range(213.15, 500);
    private final Input focus = solar.focus();
    private final Output absorbedPower =
            output("absorbedPower", WATT, "Sunlight absorbed by the receiver").nominal(1e6);
    private final Metal metal = constantMetal();
    private final Parameter tubeShare = parameter(
                    "tubeShare",
                    ONE,
                    1,
                    "Length of water tube per length of receiver; less than 1 only in the published test")
            .range(1e-3, 1);

    /** Reads the structure from the settings. */
    public FresnelField(Settings settings) {
        super(settings, 2.5, 1.085e6, 6e6, 12);
        int cells = structure("cells", 30, 1, 2000, "Number of finite volumes along the tube");
        HeatTransfer heatTransfer = heatTransfer();
        Tube tube = add("tube", new Tube(0.07, 0.078, 7780));
        Friction friction = friction(tube, "");
        FresnelMirrors mirrors = include(new FresnelMirrors(dni, sunAzimuth, sunElevation, focus, 11_460));
        CavityLoss loss = add("receiver", new CavityLoss(ambientTemperature, 4));
        Wall wall = new Wall(
                tube,
                () -> mirrors.length() * tubeShare.value(),
                metal,
                mirrors,
                t -> loss.perLength(t) / tubeShare.value());
        connect(include(new FiniteVolumeTube(cells, phaseChange(), water, wall, friction, heatTransfer)));
    }

    @Override
    protected void outputs() {
        super.outputs();
        absorbedPower.set(heating());
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A line of linear Fresnel mirrors that makes steam in one pass",
                List.of(
                        "The line is level and runs from north to south. Wind has no effect, and nothing protects the tube from overheating.",
                        "Water and steam flow as one homogeneous fluid in equilibrium. The wall has one temperature in each cell.",
                        BACKFLOW),
                List.of(
                        "B. El Hefni and D. Bouskela, Modeling and Simulation of Thermal Power Plants with ThermoSysPro, Springer, 2019, section 16.2."));
    }
}
