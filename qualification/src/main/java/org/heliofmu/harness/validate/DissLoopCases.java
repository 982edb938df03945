package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.digits;

import java.util.stream.IntStream;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.solar.DissHeatLoss;
import org.heliofmu.components.solar.IncidenceModifier;
import org.heliofmu.components.solar.TroughOptics;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.DissLoop;
import org.heliofmu.simulation.Simulation;

/** The static figures of the DISS loop. Its measured days are not public. */
final class DissLoopCases {
    private static final int COLLECTORS = 11;

    private DissLoopCases() {}

    static void list(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.BONILLA);
        book.add("S1 concentration", "", digits("26.2"), () -> TroughOptics.concentration(5.76, 0.07));
        book.add(
                "S2 peak optical efficiency",
                "",
                digits("0.75"),
                () -> TroughOptics.peakEfficiency(0.93, 0.90, 0.96, 0.93));

        var loop = new Once<>(() -> new Simulation(new DissLoop(Settings.NONE)));
        book.add(
                "S6 pressure drop of the loop",
                "MPa",
                between(0, 1),
                () -> (pressureBefore(loop.get(), 1) - pressureBefore(loop.get(), COLLECTORS + 1)) / 1e6);
        book.add(
                "S6 largest pressure drop of a collector", "MPa", between(0, 0.1), () -> largestDrop(loop.get()) / 1e6);
        cases.from(Origin.PUBLISHED, Source.BONILLA.at("chapter 8"))
                .add(
                        "Enthalpy rises nearly linearly with the injector shut: largest departure",
                        "% of the rise",
                        atMost(1),
                        DissLoopCases::departureFromLinear);

        Cases.From formulas = cases.from(Origin.DERIVED, Source.BONILLA.at("chapter 3"));
        modifier(formulas, "Gonzalez", IncidenceModifier.GONZALEZ, 30, "0.94100");
        modifier(formulas, "Gonzalez", IncidenceModifier.GONZALEZ, 60, "0.64956");
        modifier(formulas, "Eickhoff, 50 m", IncidenceModifier.EICKHOFF_50_M, 30, "0.80931");
        modifier(formulas, "Eickhoff, 50 m", IncidenceModifier.EICKHOFF_50_M, 60, "0.35006");
        modifier(formulas, "Eickhoff, 25 m", IncidenceModifier.EICKHOFF_25_M, 30, "0.77230");
        modifier(formulas, "Eickhoff, 25 m", IncidenceModifier.EICKHOFF_25_M, 60, "0.30639");
        heatLoss(formulas, 150, "36.73");
        heatLoss(formulas, 250, "123.13");
        heatLoss(formulas, 350, "316.70");
    }

    private static void modifier(Cases.From from, String name, IncidenceModifier law, int degrees, String expected) {
        from.add(
                "S7 incidence modifier at " + degrees + " deg, " + name,
                "",
                digits(expected),
                () -> law.at(Math.toRadians(degrees)));
    }

    private static void heatLoss(Cases.From from, int celsius, String expected) {
        from.add(
                "S8 heat loss of a wall at " + celsius + " degC to air at 25 degC",
                "W/m",
                digits(expected),
                () -> new DissHeatLoss(new Tube(0.05, 0.07, 7780), () -> 298.15).perLength(celsius + 273.15));
    }

    private static double pressureBefore(Simulation loop, int collector) {
        return loop.get(collector > COLLECTORS ? "outletPressure" : "collector[" + collector + "].pressure[1]");
    }

    private static double largestDrop(Simulation loop) {
        return IntStream.rangeClosed(1, COLLECTORS)
                .mapToDouble(i -> pressureBefore(loop, i) - pressureBefore(loop, i + 1))
                .max()
                .orElseThrow();
    }

    /** Each of the first eight collectors is a tenth of the loop. */
    private static double departureFromLinear() {
        var loop = new Simulation(new DissLoop(Settings.NONE));
        loop.set("injectionFlow", 0);
        double inlet = loop.get("inletEnthalpy");
        double rise = loop.get("outletEnthalpy") - inlet;
        return IntStream.rangeClosed(1, 8)
                .mapToDouble(
                        i -> Math.abs(100 * (loop.get("collector[" + i + "].enthalpy[5]") - inlet) / rise - 10 * i))
                .max()
                .orElseThrow();
    }
}
