package org.heliofmu.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Slot;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Simulation;

/**
 * Puts components between boundaries that jump at random, and checks that they conserve mass and energy and that every
 * variable stays finite. Each run holds a spell at rest and one in reverse: flows nil or at their lowest, pressures
 * equal or swapped.
 */
public final class Rig extends Model {
    private static final int JUMPS = 8;
    private static final int AT_REST = 2;
    private static final int IN_REVERSE = 4;

    /** Of what has crossed the boundaries, plus a thousandth of what is stored. */
    private static final double CLOSURE = 1e-4;

    private static final double TOLERANCE = 1e-6;

    private final List<Knob> knobs = new ArrayList<>();
    private final Ledger mass = new Ledger("Mass");
    private final Ledger energy = new Ledger("Energy");
    private final List<Consumer<Simulation>> invariants = new ArrayList<>();
    private double spell = 10;
    private boolean steady;

    private Rig() {}

    /** Builds a circuit and runs it through the jumps that the seed gives. */
    public static void check(long seed, Consumer<Rig> circuit) {
        Rig rig = new Rig();
        circuit.accept(rig);
        rig.run(new Random(seed));
    }

    /** Builds a circuit for a test that sets its inputs itself. */
    public static Simulation simulation(Consumer<Rig> circuit) {
        Rig rig = new Rig();
        circuit.accept(rig);
        return new Simulation(rig);
    }

    /** Adds a component under test. */
    public <C extends Component> C part(String name, C part) {
        return add(name, part);
    }

    /** Adds a component under test, and counts what it stores and what it exchanges with the surroundings. */
    public <C extends Component & Accounted> C accounted(String name, C part) {
        add(name, part);
        Accounts accounts = Accounts.of(part);
        stores(part::storedMass, part::storedEnergy);
        gains(
                () -> {
                    accounts.sum();
                    return accounts.suppliedFlow();
                },
                () -> {
                    accounts.sum();
                    return accounts.absorbedPower() + accounts.drawnPower() - accounts.heatLoss();
                });
        return part;
    }

    /** An input that jumps within limits and starts midway. At rest it is as near zero as they allow. */
    public Signal signal(String name, double lowest, double highest) {
        return knob(name, lowest, highest, (lowest + highest) / 2, Math.max(lowest, Math.min(highest, 0)), lowest);
    }

    /** A reservoir that starts at its highest pressure, and has its lowest in reverse. At rest it is midway. */
    public FluidPort source(String name, double lowP, double highP, double lowH, double highH) {
        return reservoir(name, highP, lowP, lowH, highH, 0);
    }

    /** A reservoir that starts at its lowest pressure, and has its highest in reverse. At rest it is midway. */
    public FluidPort sink(String name, double lowP, double highP, double lowH, double highH) {
        return reservoir(name, lowP, highP, lowH, highH, 0);
    }

    /** Ties a volume to a reservoir through a nozzle with R in dp = R m |m|. Its pressure starts midway. */
    public void vent(String name, FluidPort port, double r, double lowP, double highP, double lowH, double highH) {
        include(new Joint(port, reservoir(name, (lowP + highP) / 2, highP, lowH, highH, r, (lowP + highP) / 2)));
    }

    /** Forces a flow into a volume; a negative one draws from it. */
    public void feed(String name, FluidPort into, double lowFlow, double highFlow, double lowH, double highH) {
        Signal flow = signal(name + "Flow", lowFlow, highFlow);
        Feed feed = include(new Feed(flow, signal(name + "Enthalpy", lowH, highH), into));
        gains(feed::massFlow, feed::energyFlow);
    }

    /** Counts what a part holds, in kg and J. */
    public void stores(Signal storedMass, Signal storedEnergy) {
        mass.stores.add(storedMass);
        energy.stores.add(storedEnergy);
    }

    /** Counts what enters the circuit by a way that the rig did not make, in kg/s and W; negative if it leaves. */
    public void gains(Signal massFlow, Signal power) {
        mass.gains.add(massFlow);
        gains(power);
    }

    /** Counts heat or work that enters the circuit, W; negative if it leaves. */
    public void gains(Signal power) {
        energy.gains.add(power);
    }

    /** Adds an assertion that must hold after every jump and at the end of every spell. */
    public void always(Consumer<Simulation> invariant) {
        invariants.add(invariant);
    }

    /** The longest time between two jumps, s; 10 unless set. */
    public void spell(double seconds) {
        spell = seconds;
    }

    /** Starts from the steady state, not from what the parts guess. */
    public void startSteady() {
        steady = true;
    }

    @Override
    protected boolean startsSteady() {
        return steady;
    }

    @Override
    protected void equations() {
        mass.integrate();
        energy.integrate();
    }

    @Override
    protected void outputs() {
        mass.count();
        energy.count();
    }

    private FluidPort reservoir(String name, double start, double reverse, double lowH, double highH, double r) {
        return reservoir(name, start, reverse, lowH, highH, r, (start + reverse) / 2);
    }

    private FluidPort reservoir(
            String name, double start, double reverse, double lowH, double highH, double r, double rest) {
        double reach = Math.abs(reverse - rest);
        Signal pressure = knob(name + "Pressure", rest - reach, rest + reach, start, rest, reverse);
        FluidPort port = include(new Reservoir(pressure, signal(name + "Enthalpy", lowH, highH), r))
                .port();
        gains(() -> -port.massInflow(), () -> -port.energyInflow());
        return port;
    }

    private Input knob(String name, double lowest, double highest, double start, double rest, double reverse) {
        knobs.add(new Knob(name, lowest, highest, rest, reverse));
        return input(name, Unit.ONE, start, name).range(Math.min(lowest, start), Math.max(highest, start));
    }

    private void run(Random random) {
        Simulation run = new Simulation(this);
        run.setUp(0, TOLERANCE);
        run.start();
        double firstMass = run.get("storedMass");
        double firstEnergy = run.get("storedEnergy");
        for (int jump = 0; jump <= JUMPS; jump++) {
            if (jump > 0) {
                for (Knob knob : knobs) {
                    double value = knob.at(jump, random);
                    Slot slot = run.slot(knob.name);
                    run.set(slot, Math.max(slot.min(), Math.min(slot.max(), value)));
                }
            }
            inspect(run);
            run.advanceTo(run.time() + spell * (0.1 + 0.9 * random.nextDouble()));
            inspect(run);
            mass.assertClosed(run, firstMass);
            energy.assertClosed(run, firstEnergy);
        }
        if (!(run.get("crossedEnergy") > 0)) {
            throw new AssertionError("No energy has crossed a boundary, so nothing has been tested");
        }
        OrderGuard.check(run);
    }

    private void inspect(Simulation run) {
        for (Slot slot : run.assembly().slots()) {
            if (!Double.isFinite(run.get(slot))) {
                throw new AssertionError(slot.name() + " is " + run.get(slot) + " at " + run.time() + " s");
            }
        }
        invariants.forEach(invariant -> invariant.accept(run));
    }

    private record Knob(String name, double lowest, double highest, double rest, double reverse) {
        double at(int jump, Random random) {
            if (jump == AT_REST) {
                return rest;
            }
            // In reverse the plain signals, such as openings, stay random: shut valves would hide the reversal.
            if (jump == IN_REVERSE && (lowest < 0 || name.endsWith("Pressure"))) {
                return reverse;
            }
            int kind = random.nextInt(10);
            return kind == 0 ? rest : kind == 1 ? highest : lowest + (highest - lowest) * random.nextDouble();
        }
    }

    /** The balance of one conserved quantity. */
    private final class Ledger {
        final List<Signal> stores = new ArrayList<>();
        final List<Signal> gains = new ArrayList<>();
        private final String name;
        private final Output stored;
        private final State gained;
        private final State crossed;

        Ledger(String name) {
            this.name = name;
            stored = output("stored" + name, Unit.ONE, name);

            gained = state("gained" + name, Unit.ONE, 0, name).nominal(name.equals("Mass") ? 1 : 1e6);
            crossed = state("crossed" + name, Unit.ONE, 0, name).nominal(1e15);
            gained.fixedAtStart();
            crossed.fixedAtStart();
        }

        void integrate() {
            gained.rate(gains.stream().mapToDouble(Signal::value).sum());
            crossed.rate(gains.stream().mapToDouble(g -> Math.abs(g.value())).sum());
        }

        void count() {
            stored.set(stores.stream().mapToDouble(Signal::value).sum());
        }

        void assertClosed(Simulation run, double first) {
            double error = run.get("stored" + name) - first - run.get("gained" + name);
            double scale = Math.abs(run.get("crossed" + name)) + 1e-3 * Math.abs(first);
            if (!(Math.abs(error) <= CLOSURE * scale + 1e-12)) {
                throw new AssertionError(name + " made or lost by " + run.time() + " s: " + error + " of " + scale);
            }
        }
    }
}
