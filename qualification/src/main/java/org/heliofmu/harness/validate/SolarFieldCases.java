package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.heliofmu.components.receiver.CavityLoss;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.FresnelField;
import org.heliofmu.plants.TroughField;
import org.heliofmu.simulation.Simulation;

/** The solar fields of two published plants. */
final class SolarFieldCases {
    private static final Source EXAMPLES = Source.EL_HEFNI.at("example in ThermoSysPro 3.2");

    /** El Hefni and Bouskela's loop has 80 cells; the stored example gives the absorber's temperature in three. */
    private static final int CELLS = 80;

    private static final double CELL_LENGTH = 450.0 / CELLS;
    private static final double[] CELL = {1, 40, 80};
    private static final double[] ABSORBER = {543.606, 631.033, 706.816};

    private static final String TROUGH_FAULT =
            "The library lets more light through the glass than its transmittance allows, and charges the absorber with sunlight that the glass took in.";

    private SolarFieldCases() {}

    static void list(Cases cases) {
        rankineField(cases);
        lighterReceiver(cases);
        fresnel(cases);
    }

    private static void rankineField(Cases cases) {
        Cases.From derived = cases.from(Origin.DERIVED, Source.ALTES_BUCH);
        derived.add(
                "R12 outlet of the field at 1000 W/m2",
                "degC",
                within(374.8, 1),
                () -> field(1000, 25, 200).get("outletTemperature") - 273.15);
        derived.add(
                "R12 outlet of the field at 500 W/m2",
                "degC",
                within(291.2, 1),
                () -> field(500, 25, 200).get("outletTemperature") - 273.15);
        derived.add("R13 loss of the receiver with oil at 200 degC", "W/m", percent(35.9, 5), () -> loss(200));
        derived.add("R13 loss of the receiver with oil at 300 degC", "W/m", percent(96, 5), () -> loss(300));
        derived.add("R13 loss of the receiver with oil at 385 degC", "W/m", percent(195, 5), () -> loss(385));
        cases.from(Origin.PUBLISHED, Source.ALTES_BUCH)
                .add(
                        "R1 efficiency of the collectors, with 25 kg/s at 239 degC",
                        "%",
                        within(46.4, 0.5),
                        () -> 100 * field(1000, 25, 239).get("usefulPower") / (1000 * 21_600))
                .restsOnFault(
                        "The library of 2014 divided by the glass's term of the radiation resistance where it should multiply, and lost a quarter too little.",
                        within(45.5, 0.5));
    }

    /** 30 loops of 9 collectors, without headers or protection, in the weather of the first simulation. */
    private static Simulation field(double dni, double flow, double inletCelsius) {
        var field = new Simulation(new TroughField(
                Settings.NONE.with("collector", "ptr70").with("cells", "18").with("headerCells", "0")));
        field.set("loops", 30);
        field.set("collectorsPerLoop", 9);
        field.set("defocusTemperature", 2000);
        field.set("incidenceAngle", Math.toRadians(50));
        field.set("windSpeed", 1);
        field.set("dni", dni);
        field.set("inletFlow", flow);
        field.set("inletTemperature", inletCelsius + 273.15);
        return field;
    }

    /** At a flow so large that the oil hardly cools. */
    private static double loss(double celsius) {
        return field(0, 1000, celsius).get("heatLoss") / (30 * 9 * 16);
    }

    private static void lighterReceiver(Cases cases) {
        Cases.From example = cases.from(Origin.PUBLISHED, EXAMPLES);
        double[] glass = {364.716, 391.882, 419.528};
        double[] published = {13_046, 12_283, 11_359};
        double[] conserving = {12_835, 12_070, 11_149};
        for (int k = 0; k < CELL.length; k++) {
            double absorber = ABSORBER[k];
            example.add(
                    "Trough, cell " + (int) CELL[k] + ": glass",
                    "K",
                    within(glass[k], 0.01),
                    () -> held(absorber, 700).get("glassTemperature"));
            example.add(
                            "Trough, cell " + (int) CELL[k] + ": heat into the tube",
                            "W",
                            percent(published[k], 0.1),
                            () -> CELL_LENGTH * held(absorber, 700).get("netGain"))
                    .restsOnFault(TROUGH_FAULT, percent(conserving[k], 0.1));
        }
        example.add(
                        "Trough, whole loop, with the absorber interpolated between those cells",
                        "W",
                        percent(979_891, 0.1),
                        SolarFieldCases::wholeLoop)
                .restsOnFault(TROUGH_FAULT, percent(962_926, 0.1));

        Cases.From equations = cases.from(Origin.DERIVED, Source.EL_HEFNI.at("section 16.1"));
        equations.add(
                "Trough at 300 degC and 900 W/m2: glass",
                "K",
                within(377.43, 0.01),
                () -> held(573.15, 900).get("glassTemperature"));
        equations.add(
                "Trough at 400 degC and 900 W/m2: glass",
                "K",
                within(410.21, 0.01),
                () -> held(673.15, 900).get("glassTemperature"));
        equations.add(
                "Trough at 400 degC without sun: glass",
                "K",
                within(394.35, 0.01),
                () -> held(673.15, 0).get("glassTemperature"));
        equations.add(
                "Trough at 400 degC without sun: loss",
                "W/m",
                percent(418.2, 0.1),
                () -> held(673.15, 0).get("heatLoss"));
    }

    private static Simulation held(double absorber, double dni) {
        var receiver = new Simulation(new HeldReceiver(TroughType.THERMO_SYS_PRO));
        receiver.set("absorberTemperature", absorber);
        receiver.set("dni", dni);
        return receiver;
    }

    private static double wholeLoop() {
        return IntStream.rangeClosed(1, CELLS)
                .mapToDouble(cell -> CELL_LENGTH
                        * held(PolynomialFunctionLagrangeForm.evaluate(CELL, ABSORBER, cell), 700)
                                .get("netGain"))
                .sum();
    }

    private static void fresnel(Cases cases) {
        var dim = new Once<>(() -> fresnelTest(100, 2));
        cases.from(Origin.DERIVED, Source.EL_HEFNI.at("section 16.2"))
                .add(
                        "Fresnel: absorbed at 100 W/m2",
                        "W",
                        percent(2_754_366, 0.001),
                        () -> dim.get().get("absorbedPower"));
        Cases.From example = cases.from(Origin.PUBLISHED, EXAMPLES);
        example.add(
                "Fresnel: gain of cell 1, with its wall at 644.9597 K",
                "J/kg",
                percent(36_254.18, 0.1),
                () -> cellGain(dim.get(), 644.9597));
        example.add(
                "Fresnel: gain of cell 30, with its wall at 652.1510 K",
                "J/kg",
                percent(34_134.68, 0.1),
                () -> cellGain(dim.get(), 652.1510));
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("section 16.2.4"));
        book.add(
                "Fresnel: outlet at 100 W/m2, with the library's air of 500 K",
                "degC",
                digits("328"),
                () -> dim.get().get("outletTemperature") - 273.15);
        book.add(
                "Fresnel: outlet at 900 W/m2, likewise; the film's coefficients are assumed",
                "degC",
                within(410, 5),
                () -> fresnelTest(900, 10).get("outletTemperature") - 273.15);
    }

    /** The book's test as its library runs it: 4.8 km of mirrors heat 54 m of pipe. */
    private static Simulation fresnelTest(double dni, double flow) {
        var line = new Simulation(new FresnelField(Settings.NONE));
        line.set("apertureArea", 55_000);
        line.set("tubeShare", 54 / (55_000 / 11.46));
        line.set("receiver.convection", 1);
        line.set("ambientTemperature", 500);
        line.set("sunAzimuth", Math.PI / 4);
        line.set("sunElevation", Math.PI / 4);
        line.set("dni", dni);
        line.set("inletFlow", flow);
        line.set("inletEnthalpy", 1.5e6);
        line.set("outletPressure", 125e5);
        // Our wall has one temperature, so its conduction joins the film: the middle of 40 to 100 kW/(m2 K) for
        // boiling, and for steam Dittus and Boelter's 11 kW/(m2 K) at 10 kg/s.
        double wall = 0.035 * Math.log(0.078 / 0.07) / 20;
        line.set("heatTransfer.twoPhase", 1 / (wall + 1 / 70e3));
        line.set("heatTransfer.superheated", 1 / (wall + 1 / 11e3));
        return line;
    }

    private static double cellGain(Simulation line, double wallTemperature) {
        var loss = new CavityLoss(() -> line.get("ambientTemperature"), line.get("receiver.convection"));
        double lost = loss.perLength(wallTemperature) * line.get("apertureArea") / line.get("apertureWidth");
        return (line.get("absorbedPower") - lost) / 30 / line.get("inletFlow");
    }
}
