package org.heliofmu.harness.validate;

import java.util.function.Consumer;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Simulation;

/** A few components between fixed boundaries, at their steady state. */
final class Circuit extends Model {
    private static final double TOLERANCE = 1e-8;

    /** A reservoir's R in dp = R m |m|, Pa s2/kg2, where the case has no loss. */
    private static final double SLIGHT = 1;

    /** The equations themselves, as in the publications. */
    final Water water = new If97Water();

    private Circuit() {}

    /** Builds a circuit and starts it. */
    static Simulation steady(Consumer<Circuit> build) {
        Simulation run = of(build);
        run.start();
        return run;
    }

    /** Builds a circuit whose parameters are still to be set. */
    static Simulation of(Consumer<Circuit> build) {
        Circuit circuit = new Circuit();
        build.accept(circuit);
        Simulation run = new Simulation(circuit);
        run.setUp(0, TOLERANCE);
        return run;
    }

    /** Runs on to a time in s, and reads a variable. */
    static double at(Simulation run, double time, String name) {
        run.advanceTo(time);
        return run.get(name);
    }

    <C extends Component> C part(String name, C part) {
        return add(name, part);
    }

    /** At a pressure in Pa and an enthalpy in J/kg. */
    FluidPort reservoir(double pressure, double enthalpy) {
        return include(new Reservoir(() -> pressure, () -> enthalpy)).port();
    }

    /** The same at a pressure that changes. */
    FluidPort reservoir(Signal pressure, double enthalpy) {
        return include(new Reservoir(pressure, () -> enthalpy)).port();
    }

    /** Straight lines through pairs of a time in s and a value, level before the first and after the last. */
    Signal course(double... points) {
        return () -> {
            double value = points[1];
            for (int i = 2; i < points.length; i += 2) {
                double share = (time() - points[i - 2]) / (points[i] - points[i - 2]);
                value += Math.max(0, Math.min(1, share)) * (points[i + 1] - points[i - 1]);
            }
            return value;
        };
    }

    /** Ties an exchanger's port to a reservoir. */
    void tie(FluidPort port, double pressure, double enthalpy) {
        include(new Joint(port, reservoir(pressure, enthalpy)));
    }

    /** Ties a vessel to a reservoir, with hardly any loss. */
    void vent(FluidPort port, double pressure, double enthalpy) {
        include(new Joint(
                port,
                include(new Reservoir(() -> pressure, () -> enthalpy, SLIGHT)).port()));
    }

    /** Forces a flow in kg/s, of an enthalpy in J/kg. */
    void feed(FluidPort into, double flow, double enthalpy) {
        include(new Feed(() -> flow, () -> enthalpy, into));
    }

    /** Makes a value readable under a name. */
    void show(String name, Signal value) {
        include(new Component() {
            private final Output shown = output(name, Unit.ONE, name);

            @Override
            protected void outputs() {
                shown.set(value.value());
            }
        });
    }

    /** Passes heat to a volume, W. */
    void heat(FluidPort into, Signal power) {
        include(new Component() {
            @Override
            protected void flows() {
                into.receive(0, power.value());
            }
        });
    }
}
