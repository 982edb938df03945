package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.digits;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.heliofmu.harness.Numbers;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;

/**
 * The values that IAPWS gives for checking a program, each to its last printed digit. They are reached as a model
 * reaches them, from pressure and enthalpy, so that the inversion of the equations is checked too.
 */
final class WaterCases {
    private static final Source IF97 =
            new Source("IAPWS R7-97", "IAPWS R7-97 (2012), the Industrial Formulation 1997 for water and steam.");
    private static final Source VISCOSITY = new Source("IAPWS R12-08", "IAPWS R12-08, the viscosity of water.");
    private static final Source CONDUCTIVITY =
            new Source("IAPWS R15-11", "IAPWS R15-11, the thermal conductivity of water.");

    private final Water water = new If97Water();

    private WaterCases() {}

    static void list(Cases cases) {
        var group = new WaterCases();
        group.basicEquations(cases);
        group.saturationLine(cases.from(Origin.PUBLISHED, IF97.at("tables 35 and 36")));
        group.transportProperties(cases);
    }

    /** K and MPa or kg/m3; then volume or pressure, enthalpy, internal energy, entropy, heat capacity, sound speed. */
    private void basicEquations(Cases cases) {
        Cases.From liquid = cases.from(Origin.PUBLISHED, IF97.at("table 5"));
        Cases.From steam = cases.from(Origin.PUBLISHED, IF97.at("table 15"));
        Cases.From dense = cases.from(Origin.PUBLISHED, IF97.at("table 33"));
        Cases.From hot = cases.from(Origin.PUBLISHED, IF97.at("table 42"));
        atPressure(liquid, 300, 3, "0.00100215168 115.331273 112.324818 0.392294792 4.17301218 1507.73921");
        atPressure(liquid, 300, 80, "0.000971180894 184.142828 106.448356 0.368563852 4.01008987 1634.69054");
        atPressure(liquid, 500, 3, "0.0012024180 975.542239 971.934985 2.58041912 4.65580682 1240.71337");
        atPressure(steam, 300, 0.0035, "39.4913866 2549.91145 2411.69160 8.52238967 1.91300162 427.920172");
        atPressure(steam, 700, 0.0035, "92.3015898 3335.68375 3012.62819 10.1749996 2.08141274 644.289068");
        atPressure(steam, 700, 30, "0.00542946619 2631.49474 2468.61076 5.17540298 10.3505092 480.386523");
        atDensity(dense, 650, 500, "25.5837018 1863.43019 1812.26279 4.05427273 13.8935717 502.005554");
        atDensity(dense, 650, 200, "22.2930643 2375.12401 2263.65868 4.85438792 44.6579342 383.444594");
        atDensity(dense, 750, 500, "78.3095639 2258.68845 2102.06932 4.46971906 6.34165359 760.696041");
        atPressure(hot, 1500, 0.5, "1.38455090 5219.76855 4527.49310 9.65408875 2.61609445 917.068690");
        atPressure(hot, 1500, 30, "0.0230761299 5167.23514 4474.95124 7.72970133 2.72724317 928.548002");
        atPressure(hot, 2000, 30, "0.0311385219 6571.22604 5637.07038 8.53640523 2.88569882 1067.36948");
    }

    private void atPressure(Cases.From from, int t, double megapascals, String printed) {
        String place = " at " + t + " K, " + Numbers.exact(megapascals) + " MPa";
        List<String> figures = List.of(printed.split(" "));
        double p = megapascals * 1e6;
        from.add("Volume" + place, "m3/kg", digits(figures.get(0)), () -> 1 / state(p, t).density);
        caloric(from, place, () -> p, t, figures);
    }

    private void atDensity(Cases.From from, int t, int density, String printed) {
        String place = " at " + t + " K, " + density + " kg/m3";
        List<String> figures = List.of(printed.split(" "));
        var pressure = new Once<>(() -> pressure(density, t));
        from.add("Pressure" + place, "MPa", digits(figures.get(0)), () -> pressure.get() / 1e6);
        caloric(from, place, pressure::get, t, figures);
    }

    private void caloric(Cases.From from, String place, DoubleSupplier pressure, double t, List<String> figures) {
        record Property(String name, String unit, DoubleUnaryOperator ofPressure) {}
        List<Property> properties = List.of(
                new Property("Enthalpy", "kJ/kg", p -> water.enthalpy(p, t) / 1e3),
                new Property("Internal energy", "kJ/kg", p -> (water.enthalpy(p, t) - p / state(p, t).density) / 1e3),
                new Property("Entropy", "kJ/(kg K)", p -> water.entropy(p, water.enthalpy(p, t)) / 1e3),
                new Property("Heat capacity", "kJ/(kg K)", p -> transport(p, t).heatCapacity / 1e3),
                new Property("Speed of sound", "m/s", p -> speedOfSound(state(p, t))));
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            from.add(
                    property.name() + place,
                    property.unit(),
                    digits(figures.get(i + 1)),
                    () -> property.ofPressure().applyAsDouble(pressure.getAsDouble()));
        }
    }

    private void saturationLine(Cases.From from) {
        from.add("Saturation pressure at 300 K", "MPa", digits("0.00353658941"), () -> saturationPressure(300) / 1e6);
        from.add("Saturation pressure at 500 K", "MPa", digits("2.63889776"), () -> saturationPressure(500) / 1e6);
        from.add("Saturation pressure at 600 K", "MPa", digits("12.3443146"), () -> saturationPressure(600) / 1e6);
        from.add("Saturation temperature at 0.1 MPa", "K", digits("372.755919"), () -> boilingPoint(0.1e6));
        from.add("Saturation temperature at 1 MPa", "K", digits("453.035632"), () -> boilingPoint(1e6));
        from.add("Saturation temperature at 10 MPa", "K", digits("584.149488"), () -> boilingPoint(10e6));
    }

    private void transportProperties(Cases cases) {
        Cases.From viscosity = cases.from(Origin.PUBLISHED, VISCOSITY);
        viscosity.add("Viscosity at 298.15 K, 998 kg/m3", "uPa s", digits("889.735100"), () -> viscosity(998, 298.15));
        viscosity.add("Viscosity at 433.15 K, 1 kg/m3", "uPa s", digits("14.538324"), () -> viscosity(1, 433.15));
        Cases.From from = cases.from(Origin.PUBLISHED, CONDUCTIVITY);
        conductivity(from, "620 K, 20 MPa", "481.485195", 620, () -> 20e6);
        conductivity(from, "650 K, 0.3 MPa", "52.2311024", 650, () -> 0.3e6);
        conductivity(from, "800 K, 50 MPa", "177.709914", 800, () -> 50e6);
        conductivity(from, "647.35 K, 222 kg/m3", "366.879411", 647.35, () -> pressure(222, 647.35));
    }

    private double viscosity(double density, double t) {
        return transport(pressure(density, t), t).viscosity * 1e6;
    }

    private void conductivity(Cases.From from, String place, String printed, double t, DoubleSupplier pressure) {
        from.add(
                "Conductivity at " + place,
                "mW/(m K)",
                digits(printed),
                () -> transport(pressure.getAsDouble(), t).conductivity * 1e3);
    }

    private WaterState state(double p, double t) {
        var state = new WaterState();
        water.state(p, water.enthalpy(p, t), state);
        return state;
    }

    private Transport transport(double p, double t) {
        var transport = new Transport();
        water.transport(p, water.enthalpy(p, t), transport);
        return transport;
    }

    private double boilingPoint(double p) {
        var line = new Saturation();
        water.saturation(p, line);
        return line.temperature;
    }

    private double saturationPressure(double t) {
        return invert(this::boilingPoint, t, 2e7);
    }

    private double pressure(double density, double t) {
        return invert(p -> state(p, t).density, density, 99e6);
    }

    private static double speedOfSound(WaterState state) {
        return 1 / Math.sqrt(state.densityByPressure + state.densityByEnthalpy / state.density);
    }

    private static double invert(DoubleUnaryOperator ofPressure, double target, double highest) {
        return new BrentSolver(1e-14, 1e-9).solve(200, p -> ofPressure.applyAsDouble(p) - target, 1e3, highest);
    }
}
