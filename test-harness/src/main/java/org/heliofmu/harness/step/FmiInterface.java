package org.heliofmu.harness.step;

import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.check.rules.Interface;
import org.heliofmu.harness.fmu.Fmu;

/** The two ways of running an FMU. */
public enum FmiInterface {
    CO_SIMULATION,
    MODEL_EXCHANGE;

    /** Co-simulation if the FMU offers it, since its own solver knows it best. */
    public static FmiInterface usualFor(Fmu fmu) {
        if (fmu.description().coSimulation().isEmpty()
                && fmu.description().modelExchange().isEmpty()) {
            throw new BadInputException(fmu.file() + " offers neither co-simulation nor Model Exchange");
        }
        return fmu.description().coSimulation().isPresent() ? CO_SIMULATION : MODEL_EXCHANGE;
    }

    /** An instance by the usual interface, under the model's name. */
    public static Stepper openUsual(Fmu fmu, Listener listener) {
        return usualFor(fmu).open(fmu, fmu.description().modelName(), listener);
    }

    /** Loads and instantiates the FMU, which must stay open until the stepper is closed. Messages use the name. */
    public Stepper open(Fmu fmu, String name, Listener listener) {
        return this == CO_SIMULATION
                ? FmuStepper.of(fmu, name, listener)
                : ModelExchangeStepper.of(fmu, name, listener);
    }

    /** What the FMU declares of this interface. */
    public Interface of(Fmu fmu) {
        return Interface.allOf(fmu.description()).stream()
                .filter(declared -> declared.isCoSimulation() == (this == CO_SIMULATION))
                .findFirst()
                .orElseThrow(() -> new BadInputException(fmu.file()
                        + (this == CO_SIMULATION
                                ? " is not a co-simulation FMU"
                                : " has no Model Exchange interface")));
    }
}
