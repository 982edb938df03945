package org.heliofmu.network;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;

/** A plant with a solar field: weather in, electricity out. Its inputs have the names that a weather file drives. */
public abstract class SolarPlant extends Plant {
    private final SolarInputs solar = this::input;

    /** W/m2. */
    protected final Input dni;

    /** rad. */
    protected final Input incidenceAngle;

    /** K. */
    protected final Input ambientTemperature = solar.ambientTemperature();

    /** From 0 to 1. */
    protected final Input focus = input("focus", ONE, 1, "Share of the mirrors that is asked to be in focus")
            .range(0, 1)
            .optional();

    /**
     * The start values of the sun's inputs.
     *
     * @param dni W/m2
     * @param incidenceAngle rad
     */
    public record Sun(double dni, double incidenceAngle) {
        /** Data to be named one by one. All but incidenceAngle must be given. */
        public Sun() {
            this(Double.NaN, 0);
        }

        public Sun dni(double value) {
            return new Sun(value, incidenceAngle);
        }

        public Sun incidenceAngle(double value) {
            return new Sun(dni, value);
        }
    }

    /** Takes the settings that the plant's own constructor was given. */
    protected SolarPlant(Settings settings, Rating rating, Sun sun) {
        this(settings, rating, OperatingLimits.NONE, sun);
    }

    /** The same with limits for the turbine. */
    protected SolarPlant(Settings settings, Rating rating, OperatingLimits limits, Sun sun) {
        super(settings, rating, limits);
        dni = solar.dni(sun.dni);
        incidenceAngle = solar.incidenceAngle(sun.incidenceAngle);
    }

    /** The weather of a field whose losses do not depend on the wind. Its rows do not shade each other. */
    protected final Weather stillWeather() {
        return new Weather(dni, incidenceAngle, () -> 0, ambientTemperature, () -> 0);
    }

    /** The same with the input {@code windSpeed}, which this declares with a start value in m/s. */
    protected final Weather windyWeather(double startWindSpeed) {
        return new Weather(dni, incidenceAngle, () -> 0, ambientTemperature, solar.windSpeed(startWindSpeed));
    }

    /** The same for rows that shade each other, with the input {@code trackingAngle} too. */
    protected final Weather weatherOnRows(double startWindSpeed) {
        return new Weather(
                dni, incidenceAngle, solar.trackingAngle(), ambientTemperature, solar.windSpeed(startWindSpeed));
    }

    /** Declares the output {@code fieldOutletTemperature}, which every solar plant has. */
    protected final void showFieldOutlet(Signal temperature) {
        output("fieldOutletTemperature", KELVIN, "Temperature of the fluid at the field's outlet", temperature)
                .nominal(500);
    }
}
