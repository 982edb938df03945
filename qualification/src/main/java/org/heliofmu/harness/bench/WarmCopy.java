package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.bench.WarmModel.Extent;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateVector;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;

/** The side of a {@link WarmModel} that {@link SeparateClasses} loads, and public only for that. */
public final class WarmCopy implements InspectedModel {
    private final Catalogue.Entry entry;
    private final Map<String, String> settings;
    private final ModelDescription description;
    private final Dependencies dependencies;
    private Simulation latest;

    public WarmCopy(String name, Map<String, String> settings, ModelDescription description) {
        entry = Catalogue.find(name).orElseThrow();
        this.settings = settings;
        this.description = description;
        dependencies = Dependencies.probe(entry.assemble(new Settings(settings)));
        latest = fresh();
    }

    private Simulation fresh() {
        return new Simulation(entry.assemble(new Settings(settings)), dependencies);
    }

    @Override
    public Stepper open() {
        latest = fresh();
        return new JvmStepper(latest, description);
    }

    @Override
    public long steps() {
        return latest.work().steps();
    }

    @Override
    public double[] start() {
        Simulation simulation = fresh();
        simulation.start();
        return statesOf(simulation);
    }

    @Override
    public double[] states() {
        return statesOf(latest);
    }

    private static double[] statesOf(Simulation simulation) {
        StateVector states = simulation.assembly().states();
        double[] y = new double[states.size()];
        states.values(y);
        return y;
    }

    @Override
    public Runnable evaluating(List<double[]> points, Extent extent) {
        Simulation simulation = fresh();
        simulation.start();
        Assembly assembly = simulation.assembly();
        StateVector states = assembly.states();
        double[] rates = new double[states.size()];
        return () -> {
            for (double[] point : points) {
                states.load(point);
                assembly.evaluate(0);
                if (extent == Extent.RATES) {
                    states.rates(rates);
                } else if (extent == Extent.OUTPUTS) {
                    assembly.outputs();
                }
            }
        };
    }

    @Override
    public Runnable probing(Map<String, String> structure) {
        Assembly assembly = entry.assemble(new Settings(structure));
        return () -> Dependencies.probe(assembly);
    }
}
