package org.heliofmu.fmi.slave;

import static org.heliofmu.fmi.slave.Kind.CO_SIMULATION;
import static org.heliofmu.fmi.slave.Kind.MODEL_EXCHANGE;
import static org.heliofmu.fmi.slave.Phase.CONTINUOUS;
import static org.heliofmu.fmi.slave.Phase.EVENT;
import static org.heliofmu.fmi.slave.Phase.FAILED;
import static org.heliofmu.fmi.slave.Phase.INITIALIZING;
import static org.heliofmu.fmi.slave.Phase.INSTANTIATED;
import static org.heliofmu.fmi.slave.Phase.STEPPING;
import static org.heliofmu.fmi.slave.Phase.TERMINATED;

import org.jspecify.annotations.Nullable;

/**
 * The functions that the shim forwards, and the phases in which each is legal (FMI 2.0, sections 3.2.3 and 4.2.4).
 *
 * <p>Wider than the standard wherever the call has one clear meaning, since importers stray from it.
 * docs/guide/exporting.md lists these calls.
 */
enum FmiFunction {
    INSTANTIATE("fmi2Instantiate"),
    FREE_INSTANCE("fmi2FreeInstance", Phase.values()),
    SET_DEBUG_LOGGING("fmi2SetDebugLogging", Phase.values()),
    SETUP_EXPERIMENT("fmi2SetupExperiment", INSTANTIATED, INITIALIZING),
    ENTER_INITIALIZATION_MODE("fmi2EnterInitializationMode", INSTANTIATED),
    EXIT_INITIALIZATION_MODE("fmi2ExitInitializationMode", INITIALIZING),
    TERMINATE("fmi2Terminate", Phase.values()),
    RESET("fmi2Reset", Phase.values()),

    GET_REAL("fmi2GetReal", Phase.values()),
    GET_INTEGER("fmi2GetInteger", Phase.values()),
    GET_BOOLEAN("fmi2GetBoolean", Phase.values()),
    GET_STRING("fmi2GetString", Phase.values()),
    SET_REAL("fmi2SetReal", INSTANTIATED, INITIALIZING, STEPPING, EVENT, CONTINUOUS),
    SET_INTEGER("fmi2SetInteger", INSTANTIATED, INITIALIZING, STEPPING, EVENT, CONTINUOUS),
    SET_BOOLEAN("fmi2SetBoolean", INSTANTIATED, INITIALIZING, STEPPING, EVENT, CONTINUOUS),
    SET_STRING("fmi2SetString", INSTANTIATED, INITIALIZING, STEPPING, EVENT, CONTINUOUS),

    GET_FMU_STATE("fmi2GetFMUstate", Phase.values()),
    SET_FMU_STATE("fmi2SetFMUstate", Phase.values()),
    FREE_FMU_STATE("fmi2FreeFMUstate", Phase.values()),
    SERIALIZED_FMU_STATE_SIZE("fmi2SerializedFMUstateSize", Phase.values()),
    SERIALIZE_FMU_STATE("fmi2SerializeFMUstate", Phase.values()),
    DESERIALIZE_FMU_STATE("fmi2DeSerializeFMUstate", Phase.values()),

    GET_DIRECTIONAL_DERIVATIVE(
            "fmi2GetDirectionalDerivative", INITIALIZING, STEPPING, EVENT, CONTINUOUS, TERMINATED, FAILED),

    SET_REAL_INPUT_DERIVATIVES("fmi2SetRealInputDerivatives", CO_SIMULATION, INSTANTIATED, INITIALIZING, STEPPING),
    GET_REAL_OUTPUT_DERIVATIVES("fmi2GetRealOutputDerivatives", CO_SIMULATION, STEPPING, TERMINATED, FAILED),
    DO_STEP("fmi2DoStep", CO_SIMULATION, STEPPING),
    /** Legal only during an asynchronous step, and there are none. */
    CANCEL_STEP("fmi2CancelStep", CO_SIMULATION),
    GET_STATUS("fmi2GetStatus", CO_SIMULATION, STEPPING, TERMINATED, FAILED),
    GET_REAL_STATUS("fmi2GetRealStatus", CO_SIMULATION, STEPPING, TERMINATED, FAILED),
    GET_INTEGER_STATUS("fmi2GetIntegerStatus", CO_SIMULATION, STEPPING, TERMINATED, FAILED),
    GET_BOOLEAN_STATUS("fmi2GetBooleanStatus", CO_SIMULATION, STEPPING, TERMINATED, FAILED),
    GET_STRING_STATUS("fmi2GetStringStatus", CO_SIMULATION, STEPPING, TERMINATED, FAILED),

    ENTER_EVENT_MODE("fmi2EnterEventMode", MODEL_EXCHANGE, EVENT, CONTINUOUS),
    NEW_DISCRETE_STATES("fmi2NewDiscreteStates", MODEL_EXCHANGE, EVENT),
    ENTER_CONTINUOUS_TIME_MODE("fmi2EnterContinuousTimeMode", MODEL_EXCHANGE, EVENT, CONTINUOUS),
    COMPLETED_INTEGRATOR_STEP("fmi2CompletedIntegratorStep", MODEL_EXCHANGE, EVENT, CONTINUOUS),
    SET_TIME("fmi2SetTime", MODEL_EXCHANGE, INSTANTIATED, INITIALIZING, EVENT, CONTINUOUS),
    SET_CONTINUOUS_STATES("fmi2SetContinuousStates", MODEL_EXCHANGE, EVENT, CONTINUOUS),
    GET_CONTINUOUS_STATES("fmi2GetContinuousStates", MODEL_EXCHANGE, Phase.values()),
    GET_NOMINALS_OF_CONTINUOUS_STATES("fmi2GetNominalsOfContinuousStates", MODEL_EXCHANGE, Phase.values()),
    GET_DERIVATIVES("fmi2GetDerivatives", MODEL_EXCHANGE, Phase.values()),
    GET_EVENT_INDICATORS("fmi2GetEventIndicators", MODEL_EXCHANGE, Phase.values());

    /** The name in C. */
    final String symbol;

    /** The one interface that has this function, or null if both have it. */
    final @Nullable Kind owner;

    private final int legalPhases;

    FmiFunction(String symbol, Phase... legal) {
        this(symbol, (Kind) null, legal);
    }

    FmiFunction(String symbol, @Nullable Kind owner, Phase... legal) {
        this.symbol = symbol;
        this.owner = owner;
        int phases = 0;
        for (Phase phase : legal) {
            phases |= 1 << phase.ordinal();
        }
        legalPhases = phases;
    }

    /** Whether it only gives the instance something, or ends its run, and so needs no start and no sound inputs. */
    boolean onlyGives() {
        return switch (this) {
            case SET_DEBUG_LOGGING, SETUP_EXPERIMENT, ENTER_INITIALIZATION_MODE, TERMINATE, RESET -> true;
            case SET_REAL, SET_INTEGER, SET_BOOLEAN, SET_STRING, SET_REAL_INPUT_DERIVATIVES -> true;
            case SET_FMU_STATE, FREE_FMU_STATE, DESERIALIZE_FMU_STATE -> true;
            default -> false;
        };
    }

    boolean getsVariables() {
        return this == GET_REAL || this == GET_INTEGER || this == GET_BOOLEAN || this == GET_STRING;
    }

    /** Whether it may tell an importer's solver to try another point (sections 2.1.7, 2.1.9, 3.2.1 and 3.2.2). */
    boolean mayDiscard() {
        return switch (this) {
            case GET_REAL, SET_REAL, GET_DIRECTIONAL_DERIVATIVE -> true;
            case SET_CONTINUOUS_STATES, GET_DERIVATIVES, GET_EVENT_INDICATORS -> true;
            default -> false;
        };
    }

    boolean isLegal(Phase phase) {
        return (legalPhases & 1 << phase.ordinal()) != 0;
    }
}
