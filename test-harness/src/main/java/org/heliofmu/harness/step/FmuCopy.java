package org.heliofmu.harness.step;

import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.check.rules.Interface;
import org.heliofmu.harness.fmu.Fmu;
import org.jspecify.annotations.Nullable;

/** One thread's own copy of an FMU. It is unpacked when first needed, and its library stays loaded between runs. */
final class FmuCopy implements Steppers, AutoCloseable {
    private final Fmu original;
    private final Interface kind;
    private @Nullable Fmu copy;
    private @Nullable FmuLibrary resident;
    private @Nullable Stepper last;

    FmuCopy(Fmu original) {
        this.original = original;
        kind = FmiInterface.usualFor(original).of(original);
    }

    @Override
    public Stepper open(Listener listener) {
        if (last instanceof FmuStepper stepped && stepped.ruined()
                || last instanceof ModelExchangeStepper solved && solved.ruined()) {
            close();
        }
        if (copy == null) {
            copy = original.copy();
        }
        // An FMU that allows one instance keeps its state in global data, which only a new load clears.
        if (resident == null && !kind.onlyOncePerProcess()) {
            resident = copy.load(kind.modelIdentifier());
        }
        last = FmiInterface.openUsual(copy, listener);
        return last;
    }

    @Override
    public void close() {
        if (resident != null) {
            resident.close();
        }
        if (copy != null) {
            copy.close();
        }
        resident = null;
        copy = null;
        last = null;
    }
}
