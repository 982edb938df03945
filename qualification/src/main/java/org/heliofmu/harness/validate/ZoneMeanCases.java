package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;

import org.heliofmu.media.water.MeanDensity;
import org.heliofmu.media.water.MeanVoidFraction;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterProperties;

/** The book's formulas for the mean void fraction and the mean density, worked out separately with IF97. */
final class ZoneMeanCases {
    private static final double PRESSURE = 6e6;

    private ZoneMeanCases() {}

    static void list(Cases cases) {
        Cases.From voids = cases.from(Origin.DERIVED, Source.BONILLA.at("eqs. 4.28 to 4.32"));
        wholeEvaporation(voids, 3, "0.942779");
        wholeEvaporation(voids, 6, "0.900902");
        wholeEvaporation(voids, 10, "0.847603");

        var part = new Once<>(() -> voidFraction(saturation(PRESSURE), 1.4e6, 2.3e6));
        String name = "S10 mean void fraction, 6 MPa, 1.4 to 2.3 MJ/kg";
        voids.add(name, "", digits("0.925396"), () -> part.get().value);
        voids.add(name + ", by the first enthalpy", "kg/J", digits("1.74968e-7"), () -> part.get().byStartEnthalpy);
        voids.add(name + ", by the last enthalpy", "kg/J", digits("6.31005e-8"), () -> part.get().byEndEnthalpy);
        voids.add(name + ", by pressure", "1/Pa", digits("-2.26796e-8"), () -> part.get().byPressure);

        Cases.From densities = cases.from(Origin.DERIVED, Source.BONILLA.at("eqs. 6.39 to 6.70"));
        meanDensity(densities, 1.1, 1.5, 431.40, 9.9935e-5);
        meanDensity(densities, 1.5, 2.4, 71.047, 1.5558e-5);
        meanDensity(densities, 2.4, 2.95, 33.087, 5.8285e-6);
        meanDensity(densities, 1.1, 2.95, 137.68, 3.0909e-5);
    }

    private static void wholeEvaporation(Cases.From from, int megapascals, String expected) {
        from.add("S9 mean void fraction, water to steam at " + megapascals + " MPa", "", digits(expected), () -> {
            Saturation line = saturation(megapascals * 1e6);
            return voidFraction(line, line.liquidEnthalpy, line.vapourEnthalpy).value;
        });
    }

    /** Between two enthalpies in MJ/kg. */
    private static void meanDensity(Cases.From from, double first, double last, double density, double byPressure) {
        var mean = new Once<>(() -> {
            var result = new MeanDensity(WaterProperties.TABLES.create());
            result.evaluate(PRESSURE, first * 1e6, last * 1e6);
            return result;
        });
        String name = "S11 mean density, 6 MPa, " + first + " to " + last + " MJ/kg";
        from.add(name, "kg/m3", percent(density, 0.005), () -> mean.get().value);
        from.add(name + ", by pressure", "kg/(m3 Pa)", percent(byPressure, 0.005), () -> mean.get().byPressure);
    }

    private static Saturation saturation(double pressure) {
        var line = new Saturation();
        WaterProperties.TABLES.create().saturation(pressure, line);
        return line;
    }

    private static MeanVoidFraction voidFraction(Saturation line, double first, double last) {
        var mean = new MeanVoidFraction();
        mean.evaluate(line, first, last);
        return mean;
    }
}
