package org.heliofmu.harness.bench;

import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.Stepper;

/**
 * A model to be timed on the JVM, in a copy of the classes that runs nothing else. The JIT compiles for all that it
 * has seen, so code that had also run IF97 or other models would be slower than a user's, and flatter the FMU. Public
 * only because the copy is in another class loader.
 */
public interface WarmModel {
    /** A fresh run. */
    Stepper open();

    /** The accepted steps of the solver in the run that was opened last. */
    long steps();

    /** The states at the steady start. */
    double[] start();

    /** Work that evaluates the equations once at each point, and then does this much more. */
    Runnable evaluating(List<double[]> points, Extent extent);

    /** How far an evaluation goes. */
    enum Extent {
        /** The net inflows of the balances, which is all that our solver needs. */
        BARE,
        /** Also dy/dt, as another solver needs it. */
        RATES,
        /** Also the outputs, as when an importer reads one. */
        OUTPUTS
    }

    /** For a model of the catalogue. */
    static WarmModel of(ModelChoice model) {
        try {
            return new SeparateClasses()
                    .loadClass(WarmCopy.class.getName())
                    .asSubclass(WarmModel.class)
                    .getConstructor(String.class, Map.class, ModelDescription.class)
                    .newInstance(model.name(), model.settings(), model.describe());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot load a copy of " + model.name(), e);
        }
    }
}
