package org.heliofmu.components.block;

import static org.heliofmu.model.Unit.PASCAL;

import java.util.function.BooleanSupplier;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Proportional;
import org.heliofmu.components.control.RateLimit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.media.water.Water;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;
import org.jspecify.annotations.Nullable;

/** A valve that takes steam past a turbine as its pressure rises through a band, with the loop that moves it. */
public final class Bypass extends Subsystem {
    /** Of the band's way down, and of its way back, Pa/s. */
    private static final double LOWERING_RATE = 0.2e5;

    private static final double RAISING_RATE = 0.5e5;

    private final Data data;
    private @Nullable RateLimit lowering;

    /**
     * Its data.
     *
     * @param loop the name of the loop, which no other of the plant may have
     * @param source what it bypasses, in words
     * @param flow when it is fully open at the band's end, kg/s
     * @param opensAt Pa
     * @param fullyOpenAt Pa
     */
    public record Data(String loop, String source, double flow, double opensAt, double fullyOpenAt) {}

    /** From one volume to another, which is mostly the condenser. */
    public Bypass(Water water, Data data, Volume from, Volume to) {
        this.data = data;
        var valve = add("valve", new LinearValve(new ValveData().flow(data.flow).drop(data.fullyOpenAt)).nonReturn());
        line(water).from(from).via(valve).to(to);
        var band = new Band(PASCAL).from(data.opensAt).to(data.fullyOpenAt);
        FluidPort steam = from.outlet();
        var law = add(
                "control", new Proportional(() -> steam.pressure() + (lowering == null ? 0 : lowering.value()), band));
        loop(new LoopData(data.loop, "Opening of the bypass from the " + data.source), law)
                .moves(valve.opening());
    }

    /** Lowers the band gradually to a pressure in Pa, for as long as a boiler is fired whose turbine takes no load. */
    public void holdsWhile(BooleanSupplier starting, double pressure) {
        double depth = data.opensAt - pressure;
        lowering = add(
                "lowering",
                new RateLimit(() -> starting.getAsBoolean() ? depth : 0, PASCAL, LOWERING_RATE, RAISING_RATE, depth));
    }

    @Override
    protected void guess() {
        if (lowering != null) {
            lowering.startFrom(0);
        }
    }
}
