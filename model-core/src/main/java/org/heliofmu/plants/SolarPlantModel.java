package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.generator.Rating;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;

/** A plant with a solar field: weather in, electricity out. */
abstract class SolarPlantModel extends PlantModel {
    final SolarInputs solar = this::input;
    final Input dni;
    final Input incidenceAngle;
    final Input ambientTemperature = solar.ambientTemperature();
    final Input focus = input("focus", ONE, 1, "Share of the mirrors that is asked to be in focus")
            .range(0, 1)
            .optional();

    private final Output fieldOutletTemperature = output(
                    "fieldOutletTemperature", KELVIN, "Of the fluid that leaves the field")
            .nominal(500);

    /** Takes the start values of the sun, in W/m2 and rad. */
    SolarPlantModel(Settings settings, Rating rating, double startDni, double startIncidence) {
        super(settings, rating);
        dni = solar.dni(startDni);
        incidenceAngle = solar.incidenceAngle(startIncidence);
    }

    /** K. */
    abstract double fieldOutletTemperature();

    @Override
    protected void outputs() {
        super.outputs();
        fieldOutletTemperature.set(fieldOutletTemperature());
    }
}
