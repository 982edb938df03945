package org.heliofmu.harness.validate;

import java.util.function.Consumer;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gas.Stack;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Component;
import org.heliofmu.model.Settings;
import org.heliofmu.network.Line;
import org.heliofmu.network.NetworkModel;
import org.heliofmu.network.Shaft;
import org.heliofmu.simulation.Simulation;

/** A line of gas between fixed boundaries, at its steady state. */
final class GasCircuit extends NetworkModel {
    private static final double TOLERANCE = 1e-8;

    /** The equations themselves, as in the publications. */
    final Water water = new If97Water();

    private GasCircuit() {
        super(Settings.NONE);
    }

    /** Builds a circuit, whose parameters may still be set. Its first reading starts it. */
    static Simulation of(Consumer<GasCircuit> build) {
        var circuit = new GasCircuit();
        build.accept(circuit);
        var run = new Simulation(circuit);
        run.setUp(0, TOLERANCE);
        return run;
    }

    <C extends Component> C part(String name, C part) {
        return add(name, part);
    }

    /** Of a flow in kg/s at a temperature in K. */
    Intake intake(double flow, double temperature, FlueGas gas) {
        return add("intake", new Intake(() -> flow, () -> temperature, gas));
    }

    /** At a pressure in Pa. */
    Stack stack(double pressure) {
        return add("stack", new Stack(() -> pressure));
    }

    Line gas() {
        return line(new FlueGas());
    }

    Line steam() {
        return line(water);
    }

    /** At a pressure in Pa and an enthalpy in J/kg. */
    Reservoir reservoir(String name, double pressure, double enthalpy) {
        return add(name, new Reservoir(water, () -> pressure, () -> enthalpy));
    }

    /** A volume named "outlet", from which a flow in kg/s is drawn. Its first guess is in Pa and J/kg. */
    SteamVolume drawnFrom(double flow, double pressure, double enthalpy) {
        SteamVolume outlet = add("outlet", new SteamVolume(water, 1, pressure, enthalpy));
        include(new Feed(() -> -flow, () -> enthalpy, outlet.port()));
        return outlet;
    }

    void heats(HeatElement element, Vessel vessel) {
        heat(element).into(vessel);
    }

    /** Lets a machine drive a brake. */
    void brakes(ShaftPart machine) {
        Actuator drive = Actuator.optional(this, "brake", 0);
        shaft(machine).drives(new Shaft.Load() {
            @Override
            public Actuator drive() {
                return drive;
            }

            @Override
            public String title() {
                return "brake";
            }
        });
    }
}
