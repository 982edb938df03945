package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A piston engine, by its balance of energy (El Hefni and Bouskela 2019, chapter 15). Its shaft, its jacket and its casing
 * each take a share of the fuel's heating value, and the exhaust has the rest. {@code heat(engine).into(...)} cools the
 * jacket.
 */
public final class Engine extends FiredPart implements ShaftPart, HeatElement {
    /** The parabola of the efficiency is trusted within these. */
    private static final double LEAST_EFFICIENCY = 0.05;

    private static final double BEST_EFFICIENCY = 0.55;

    private final Parameter efficiency;
    private final Parameter rise;
    private final Parameter curvature;
    private final Parameter jacketShare;
    private final Parameter lostShare;
    private final OttoCycle cycle;
    private final Output shaftPower =
            output("shaftPower", WATT, "Power given to the shaft").nominal(1e6).local();
    private @Nullable Vessel jacket;

    /** One whose {@link #fuelFlow()} is connected later. */
    public Engine(Fuel fuel, EngineData data) {
        super(fuel);
        efficiency = parameter("efficiency", ONE, data.efficiency(), "Efficiency as the fuel's power goes to nil")
                .range(0, 1)
                .tunable();
        rise = parameter(
                "efficiencyRise",
                Unit.of("1/W", -1, -2, 3, 0),
                data.efficiencyRise(),
                "Rise of the efficiency with the fuel's power");
        curvature = parameter(
                "efficiencyCurvature",
                Unit.of("1/W2", -2, -4, 6, 0),
                data.efficiencyCurvature(),
                "Coefficient of that power's square in the efficiency");
        jacketShare = parameter(
                        "jacketShare",
                        ONE,
                        data.jacketShare(),
                        "Share of the fuel's heating value that the cooling water takes")
                .range(0, 0.35);
        lostShare = parameter("lostShare", ONE, data.lostShare(), "Share of it that the casing loses")
                .range(0, 0.1);
        cycle = add("cycle", new OttoCycle(data.volumeRatio()));
    }

    @Override
    public void connect(Vessel vessel) {
        jacket = vessel;
    }

    @Override
    protected void flows() {
        GasStream air = entering();
        burner.burn(air, 0, 0);
        double heat = burner.releasedHeat();
        double share = efficiency.value() + heat * (rise.value() + heat * curvature.value());
        shaftPower.set(heat * Limiter.limit(share, LEAST_EFFICIENCY, BEST_EFFICIENCY));
        double given = shaftPower.value() + heat * (jacketShare.value() + lostShare.value());
        leaving.setWith(
                burner.products, burner.gasFlow(), (air.energyFlow() + burner.energyFlow() - given) / burner.gasFlow());
        if (jacket != null) {
            jacket.heatPort().receive(0, jacketShare.value() * heat);
        }
    }

    @Override
    protected void outputs() {
        cycle.follow(entering(), burner);
    }

    @Override
    public double shaftPower() {
        Evaluation.needFlows(this);
        return shaftPower.value();
    }

    /** A jacket that heats no vessel has a radiator. */
    @Override
    double heatLoss() {
        return (lostShare.value() + (jacket == null ? jacketShare.value() : 0)) * burner.releasedHeat();
    }
}
