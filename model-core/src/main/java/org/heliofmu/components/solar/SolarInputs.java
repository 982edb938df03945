package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.RADIAN;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE;

import org.heliofmu.model.Input;
import org.heliofmu.model.Unit;

/**
 * The inputs that solar fields share, so that one weather file fits all. A model takes {@code this::input}, and declares
 * those that it needs in its own order. Start values are in SI units.
 */
@FunctionalInterface
public interface SolarInputs {
    Input declare(String name, Unit unit, double start, String description);

    default Input dni(double start) {
        return declare("dni", WATT_PER_SQUARE_METRE, start, "Direct normal irradiance; below 0 counts as 0")
                .range(-50, 1500);
    }

    default Input incidenceAngle(double start) {
        return declare("incidenceAngle", RADIAN, start, "Angle between the sun and the aperture's normal")
                .range(-Math.PI, Math.PI);
    }

    default Input trackingAngle() {
        return declare(
                        "trackingAngle",
                        RADIAN,
                        0,
                        "Turn of the apertures from facing up, by which rows shade each other")
                .range(-Math.PI, Math.PI);
    }

    default Input ambientTemperature() {
        return declare("ambientTemperature", KELVIN, 298.15, "Temperature of the air")
                .range(213.15, 343.15);
    }

    default Input windSpeed(double start) {
        return declare("windSpeed", METRE_PER_SECOND, start, "Speed of the wind; below 0 counts as 0")
                .range(-1, 60);
    }

    default Input focus() {
        return declare("focus", ONE, 1, "Share of the mirrors that is in focus")
                .range(0, 1)
                .optional();
    }
}
