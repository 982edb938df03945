package org.heliofmu.harness.check.trial;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.fmi2.FmiModelDescription.CoSimulation;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.check.rules.Interface;

/** What is tried on each interface of an FMU, in this order. A failing call counts against the trial's rule. */
enum Trial {
    // spotless:off
    LOAD("loading", Rule.IMPLEMENTATION, Subject::library),
    SYMBOLS("exported functions", Rule.SYMBOLS, BasicTrials::symbols),
    RUN("a run from the start values", Rule.CALL_SEQUENCE, BasicTrials::run),
    SET("setting inputs and parameters", Rule.GET_AND_SET, BasicTrials::setAndGet),
    LOGGING("logging", Rule.LOGGING, BasicTrials::logging),
    GUID("a wrong GUID", Rule.INSTANCES, BasicTrials::wrongGuid),
    REFERENCE("an unknown value reference", Rule.VALUE_REFERENCE, BasicTrials::unknownReference),
    RESET("reset", Rule.RESET, StateTrials::reset),
    INSTANCES("two instances", Rule.INSTANCES, StateTrials::twoInstances,
            (model, declared) -> !declared.onlyOncePerProcess()),
    PARAMETERS("other parameters", Rule.GET_AND_SET, ParameterTrials::areTaken, Trial::movesParameters),
    PARAMETERS_RESET("reset of parameters", Rule.RESET, ParameterTrials::areReset, Trial::movesParameters),
    PARAMETERS_OWN("parameters of two instances", Rule.INSTANCES, ParameterTrials::areOwn, Trial::movesParameters),
    SAVE("saving and restoring the state", Rule.SAVED_STATE, StateTrials::saveAndRestore,
            (model, declared) -> declared.savesState()),
    SERIALIZE("serialising the state", Rule.SERIALIZED_STATE, StateTrials::serialize,
            (model, declared) -> declared.serializesState()),
    STOP_TIME("a step past the stop time", Rule.STOP_TIME, CoSimulationTrials::pastTheStopTime,
            coSimulation(flags -> true)),
    VARIABLE_STEP("steps of differing length", Rule.VARIABLE_STEP, CoSimulationTrials::variableSteps,
            coSimulation(CoSimulation::isCanHandleVariableCommunicationStepSize)),
    INPUT_DERIVATIVES("input interpolation", Rule.INPUT_DERIVATIVES, CoSimulationTrials::inputDerivatives,
            coSimulation(CoSimulation::isCanInterpolateInputs)),
    OUTPUT_DERIVATIVES("output derivatives", Rule.OUTPUT_DERIVATIVES, CoSimulationTrials::outputDerivatives,
            coSimulation(flags -> flags.getMaxOutputDerivativeOrder() > 0)),
    EQUATIONS("states, derivatives and nominals", Rule.MODEL_EQUATIONS, DerivativeTrials::stateVector,
            (model, declared) -> !declared.isCoSimulation()),
    DEPENDENCIES("declared dependencies", Rule.DEPENDENCIES, DerivativeTrials::dependencies),
    ORDER("the order of reading", Rule.MODEL_EQUATIONS, DerivativeTrials::orderOfReading,
            (model, declared) -> !declared.isCoSimulation()),
    SET_STATE("setting a state by its reference", Rule.CALL_SEQUENCE, EventTrials::setStateByReference,
            (model, declared) -> !declared.isCoSimulation() && model.stateCount() > 0),
    EVENTS("events and trial points", Rule.MODEL_EQUATIONS, EventTrials::events,
            (model, declared) -> !declared.isCoSimulation()),
    DIRECTIONAL("directional derivatives", Rule.DIRECTIONAL_DERIVATIVE, DerivativeTrials::directional,
            (model, declared) -> declared.directionalDerivatives()),
    RELOAD("unloading and loading again", Rule.INSTANCES, BasicTrials::reload,
            (model, declared) -> !declared.onlyOncePerProcess());
    // spotless:on

    private final String title;
    private final Rule rule;
    private final Consumer<Subject> body;
    private final BiPredicate<ModelDescription, Interface> applies;

    Trial(String title, Rule rule, Consumer<Subject> body) {
        this(title, rule, body, (model, declared) -> true);
    }

    Trial(String title, Rule rule, Consumer<Subject> body, BiPredicate<ModelDescription, Interface> applies) {
        this.title = title;
        this.rule = rule;
        this.body = body;
        this.applies = applies;
    }

    String title() {
        return title;
    }

    Rule rule() {
        return rule;
    }

    /** Whether the later trials would only repeat its failure. */
    boolean isEssential() {
        return this == LOAD || this == RUN;
    }

    /** Whether even a crash in it is only a warning, since it asks what few importers do. */
    boolean isAdvisory() {
        return this == SET_STATE || this == EVENTS;
    }

    boolean appliesTo(ModelDescription model, Interface declared) {
        return applies.test(model, declared);
    }

    void carryOut(Subject subject) {
        body.accept(subject);
    }

    /** Finding those that can be moved takes several instances. */
    private static boolean movesParameters(ModelDescription model, Interface declared) {
        return !declared.onlyOncePerProcess()
                && model.variables(Causality.PARAMETER).stream()
                        .anyMatch(parameter -> parameter.type() == Type.REAL && parameter.settable());
    }

    private static BiPredicate<ModelDescription, Interface> coSimulation(Predicate<CoSimulation> flag) {
        return (model, declared) ->
                declared.isCoSimulation() && model.coSimulation().filter(flag).isPresent();
    }
}
