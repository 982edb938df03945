package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.atLeast;
import static org.heliofmu.harness.validate.Expected.atMost;
import static org.heliofmu.harness.validate.Expected.between;
import static org.heliofmu.harness.validate.Expected.digits;
import static org.heliofmu.harness.validate.Expected.within;

import java.util.List;
import java.util.Map;
import org.heliofmu.components.instability.StateRates;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.MovingBoundaryCondenser;
import org.heliofmu.simulation.Simulation;

/**
 * Models M2 and M3. The source states these trends in words and gives no rig, so the rig and the bounds that stand for
 * its words are ours.
 */
final class BoilingWaterCases {
    private static final double DURATION = 1200;
    private static final double INTERVAL = 0.5;
    private static final double SUPPLY = 0.15;

    private BoilingWaterCases() {}

    static void list(Cases cases) {
        Cases.From trends = cases.from(Origin.PUBLISHED, Source.EBORN.at("paper III, in words"));
        var lumped = new Once<>(() -> PipeCycle.of(lumpedWithWater(), DURATION, INTERVAL));
        var oneFlow = new Once<>(() -> cycle("m2", SUPPLY, DURATION));
        trends.add(
                "P12 swing of M2 over M1's",
                "",
                between(0.7, 1.3),
                () -> oneFlow.get().swing() / lumped.get().swing());
        trends.add(
                        "P12 period of M2 over M1's",
                        "",
                        between(0.7, 1.3),
                        () -> oneFlow.get().period() / lumped.get().period())
                .differs(
                        "The source calls the periods similar, but gives no rig for water. On ours, the lag of density and the coarse grid lengthen that of M2.",
                        atMost(5.5));
        trends.add(
                "P13 change in M2's swing from 0.15 to 0.2 kg/s",
                "%",
                atLeast(10),
                () -> 100
                        * Math.abs(cycle("m2", 0.2, DURATION).swing()
                                        / oneFlow.get().swing()
                                - 1));
        trends.add(
                "P14 no spikes in M2: largest change of flow in 0.5 s",
                "% of supply",
                atMost(10),
                () -> 100 * oneFlow.get().largestJump() / SUPPLY);
        // The size of a spike at a sample is a matter of chance, so they are only told apart from none.
        trends.add(
                "P14 spikes in M3: largest change of flow in 0.5 s, counted up to 50",
                "% of supply",
                atLeast(30),
                () -> Math.min(50, 100 * cycle("m3", SUPPLY, DURATION / 4).largestJump() / SUPPLY));
        Cases.From identities = cases.from(Origin.DERIVED, Source.EBORN);
        stateTransformation(identities);
        identities.add(
                "L2 wall between two films, less the mean of both sides weighted by conductance",
                "K",
                within(0, 0.01),
                BoilingWaterCases::wallBetweenFilms);
    }

    private static PipeCycle cycle(String variant, double supply, double duration) {
        return PipeCycle.of(PipeCycle.pipe(variant, Map.of("supplyFlow", supply)), duration, INTERVAL);
    }

    /** M1 on M2's rig, with the properties of saturated water at the pressure in M2's pipe. */
    private static Simulation lumpedWithWater() {
        Simulation distributed = PipeCycle.pipe("m2", Map.of());
        var line = new Saturation();
        WaterProperties.TABLES.create().saturation(distributed.get("pipePressure"), line);
        Simulation lumped = PipeCycle.pipe(
                "m1",
                Map.of(
                        "liquidDensity", line.liquidDensity,
                        "vapourDensity", line.vapourDensity,
                        "liquidEnthalpy", line.liquidEnthalpy,
                        "vapourEnthalpy", line.vapourEnthalpy));
        for (String name : List.of(
                "supplyFlow",
                "heatInput",
                "outletPressure",
                "length",
                "diameter",
                "lossCoefficient",
                "valveResistance",
                "inletEnthalpy",
                "gasPressure")) {
            lumped.set(name, distributed.get(name));
        }
        // M1 has one liquid density, and the tank must store as much as with cold water.
        lumped.set("gasVolume", distributed.get("gasVolume") * distributed.get("liquidDensity") / line.liquidDensity);
        return lumped;
    }

    /** In the two-phase zone of a condenser. */
    private static double wallBetweenFilms() {
        var tube = new Simulation(new MovingBoundaryCondenser(Settings.NONE));
        tube.set("frictionFactor", 1e-6);
        var line = new Saturation();
        WaterProperties.TABLES.create().saturation(tube.get("outletPressure"), line);
        double inner = tube.get("heatTransfer.twoPhase") * tube.get("tube.innerDiameter");
        double outer = tube.get("coolantCoefficient") * tube.get("tube.outerDiameter");
        return tube.get("twoPhase.wallTemperature")
                - (inner * line.temperature + outer * tube.get("coolantTemperature")) / (inner + outer);
    }

    private static void stateTransformation(Cases.From from) {
        double p = 5e6;
        double h = 1500e3;
        var fluid = new Once<>(() -> {
            var state = new WaterState();
            WaterProperties.IF97.create().state(p, h, state);
            return state;
        });
        String place = ", 5 MPa and 1500 kJ/kg";
        from.add(
                "L1 pressure by density" + place,
                "Pa m3/kg",
                digits("29296"),
                () -> StateRates.pressure(fluid.get(), h, 1, h - p / fluid.get().density));
        from.add(
                "L1 pressure by internal energy" + place,
                "Pa kg/J",
                digits("8.8695"),
                () -> StateRates.pressure(fluid.get(), h, 0, fluid.get().density));
        from.add(
                "L1 enthalpy by density" + place,
                "J m3/kg2",
                digits("-161.71"),
                () -> StateRates.enthalpy(fluid.get(), h, 1, h - p / fluid.get().density));
        from.add(
                "L1 enthalpy by internal energy" + place,
                "",
                digits("1.08273"),
                () -> StateRates.enthalpy(fluid.get(), h, 0, fluid.get().density));
    }
}
