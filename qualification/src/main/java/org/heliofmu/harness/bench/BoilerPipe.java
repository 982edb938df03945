package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.Map;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.model.StateVector;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.plants.FiniteVolumeEvaporator;
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.Simulation;

/**
 * One run of a stand-in for the boiler pipe of Bonilla et al. (2013), section 6.6.1. Theirs are the ten cells, the flow
 * and the 1000 s of sinusoidal heating. The rest is ours, and takes the pipe from water to steam and back.
 */
final class BoilerPipe {
    private static final int CELLS = 10;
    private static final int SAMPLES = 100;
    private static final double PERIOD = 1000;
    private static final double INTERVAL = PERIOD / SAMPLES;
    private static final double MEAN_HEAT = 0.55e6;
    private static final double FREQUENCY = 2 * Math.PI / PERIOD;

    /** CVODE counts as stalled after so many steps in one interval. */
    private static final int MOST_STEPS = 5000;

    /** By sample, and for the density by cell within it. */
    final double[] outletEnthalpy = new double[SAMPLES];

    final double[] density = new double[SAMPLES * CELLS];

    /** The largest misses of the balances, as shares of all the mass fed and all the heat taken in. */
    double massError;

    double energyError;
    long evaluations;
    long steps;
    long rejections;

    private final Simulation run;
    private final Slot heat;
    private final double tolerance;
    private final double firstMass;
    private final double firstEnergy;
    private double lastEvaluated;

    BoilerPipe(String phaseChange, String outletPressure, double tolerance) {
        this.tolerance = tolerance;
        var settings = new Settings(Map.of("cells", Integer.toString(CELLS), "length", "50", "inletFlow", "0.36"))
                .with("heatInput", "0")
                .with("outletPressure", outletPressure)
                .with("phaseChange", phaseChange);
        run = new Simulation(new Assembly(new FiniteVolumeEvaporator(settings), settings));
        heat = run.slot("heatInput");
        run.setUp(0, tolerance);
        run.start();
        firstMass = run.get("storedMass");
        firstEnergy = run.get("storedEnergy");
    }

    /** As in co-simulation, with the heat given as a cubic over each interval. */
    BoilerPipe underOwnSolver() {
        long before = run.work().evaluations();
        for (int k = 0; k < SAMPLES; k++) {
            double time = k * INTERVAL;
            run.set(heat, heatAt(time));
            for (int order = 1; order <= Simulation.MAX_INPUT_ORDER; order++) {
                double phase = FREQUENCY * time + order * Math.PI / 2;
                run.setInputDerivative(heat, order, -MEAN_HEAT * Math.pow(FREQUENCY, order) * Math.cos(phase));
            }
            run.advanceTo(time + INTERVAL);
            sample(k);
        }
        evaluations = run.work().evaluations() - before;
        steps = run.work().steps();
        rejections = run.work().rejections();
        return this;
    }

    /** As in Model Exchange, restarted at each event. */
    BoilerPipe underCvode() {
        var form = new ExplicitForm(run);
        StateVector states = run.assembly().states();
        double[] y = new double[states.size()];
        form.states(y);
        try (var cvode = new Cvode(y.length, (time, point, rates) -> rates(form, time, point, rates))) {
            double[] allowed = new double[y.length];
            Arrays.setAll(
                    allowed,
                    i -> tolerance
                            * states.resolution(i)
                            * Math.max(states.slot(i).nominal(), y[i]));
            cvode.setTolerances(0, allowed);
            if (run.assembly().eventCount() > 0) {
                cvode.watch(run.assembly().eventCount(), (time, point, values) -> {
                    place(form, time, point);
                    form.indicators(values);
                });
            }
            cvode.restart(0, y);
            for (int k = 0; k < SAMPLES; k++) {
                advance(cvode, form, (k + 1) * INTERVAL, y);
                sample(k);
            }
        }
        return this;
    }

    private void advance(Cvode cvode, ExplicitForm form, double target, double[] y) {
        for (int taken = 0; run.time() < target; taken++) {
            if (taken == MOST_STEPS) {
                throw new SolverException("CVODE stalls: " + MOST_STEPS + " steps do not reach " + target + " s");
            }
            Cvode.Step step = cvode.step(target, y);
            steps++;
            place(form, step.time(), y);
            if (step.crossed()) {
                form.handleEvent();
                form.states(y);
                cvode.restart(step.time(), y);
                lastEvaluated = step.time();
            }
        }
    }

    private boolean rates(ExplicitForm form, double time, double[] point, double[] rates) {
        evaluations++;
        // CVODE goes back in time only to try a step again.
        rejections += time < lastEvaluated ? 1 : 0;
        lastEvaluated = time;
        try {
            place(form, time, point);
            form.rates(rates);
            return true;
        } catch (SolverException outOfRange) {
            return false;
        }
    }

    private void place(ExplicitForm form, double time, double[] y) {
        run.set(heat, heatAt(time));
        form.setTime(time);
        form.setStates(y);
    }

    private static double heatAt(double time) {
        return MEAN_HEAT * (1 - Math.cos(FREQUENCY * time));
    }

    private void sample(int k) {
        outletEnthalpy[k] = run.get("outletEnthalpy");
        for (int i = 0; i < CELLS; i++) {
            density[k * CELLS + i] = run.get("density[" + (i + 1) + "]");
        }
        double mass = firstMass + run.get("suppliedMass") - run.get("deliveredMass");
        double energy = firstEnergy + run.get("suppliedEnergy") - run.get("deliveredEnergy");
        energy += run.get("absorbedEnergy") - run.get("lostEnergy");
        massError = Math.max(massError, Math.abs(run.get("storedMass") - mass) / (run.get("inletFlow") * PERIOD));
        energyError = Math.max(energyError, Math.abs(run.get("storedEnergy") - energy) / (MEAN_HEAT * PERIOD));
    }
}
