package org.heliofmu.harness.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heliofmu.harness.Names;

/** What the weather can drive. The first three and the last are read from the file, and the others follow from the sun. */
public enum Quantity {
    DNI("dni", "W/m2"),
    AMBIENT_TEMPERATURE("ambientTemperature", "K"),
    WIND_SPEED("windSpeed", "m/s"),
    INCIDENCE_ANGLE("incidenceAngle", "rad"),
    TRACKING_ANGLE("trackingAngle", "rad"),
    SUN_AZIMUTH("sunAzimuth", "rad"),
    SUN_ELEVATION("sunElevation", "rad"),
    RELATIVE_HUMIDITY("relativeHumidity", "1");

    /** Those that are read from every file. The humidity is read only for a model that takes it. */
    static final List<Quantity> MEASURED = List.of(DNI, AMBIENT_TEMPERATURE, WIND_SPEED);

    private final String input;
    private final String unit;

    Quantity(String input, String unit) {
        this.input = input;
        this.unit = unit;
    }

    /** The one whose input has a name {@linkplain Names#alike alike}. */
    public static Optional<Quantity> named(String name) {
        return Arrays.stream(values()).filter(q -> Names.alike(q.input, name)).findFirst();
    }

    /** The names of all their inputs. */
    public static List<String> inputs() {
        return Arrays.stream(values()).map(Quantity::input).toList();
    }

    /** The name of the input that it drives by itself. */
    public String input() {
        return input;
    }

    public String unit() {
        return unit;
    }

    /** Whether it is read from the file. */
    public boolean isMeasured() {
        return MEASURED.contains(this) || this == RELATIVE_HUMIDITY;
    }
}
