package org.heliofmu.harness.check.finding;

import java.util.Locale;

/** What is asked of an FMU, with the section of FMI 2.0.5 that asks it. The ids appear in reports, and stay. */
public enum Rule {
    ARCHIVE("2.3", "The file is a sound zip archive with a model description at its root"),
    ENTRY_NAME("2.3", "Entries have plain relative names"),
    ENTRY_FORMAT("2.3", "Entries are stored or deflated, and are neither encrypted nor links"),
    IMPLEMENTATION("2.3", "There are sources or a library that loads"),
    XML("2.2", "The description is well-formed UTF-8, for FMI 2.0"),
    SCHEMA("2.2", "The description is valid against the official schema"),
    HEADER("2.2.1", "The description declares an interface, a name and a GUID"),
    MODEL_IDENTIFIER("2.1.1", "The model identifier is a valid name in C"),
    CAPABILITY_FLAGS("3.3.1, 4.3.1", "The capability flags do not contradict each other"),
    UNITS("2.2.2", "Units and display units are defined once"),
    TYPES("2.2.3", "Types and their items are unique"),
    LIMITS("2.2.3", "Values lie within their limits, and nominals are positive"),
    LOG_CATEGORIES("2.2.4", "Log categories are unique"),
    DEFAULT_EXPERIMENT("2.2.5", "The proposed run is possible"),
    VARIABLE("2.2.7", "Variables have unique names, and types that exist"),
    VARIABILITY("2.2.7", "Variability fits causality and type, and fixed variables stay fixed"),
    INITIAL("2.2.7", "`initial` fits causality and variability"),
    START("2.2.7", "Start values are declared where needed, and the FMU starts with them"),
    ALIAS("2.2.7", "Aliases agree, and only one of them can be set"),
    OUTPUTS("2.2.8", "`Outputs` lists just the outputs"),
    DERIVATIVES("2.2.8", "`Derivatives` lists the derivatives of states"),
    INITIAL_UNKNOWNS("2.2.8", "`InitialUnknowns` lists what the variables imply"),
    DEPENDENCIES("2.2.8", "Lists of dependencies are in order and leave nothing out"),
    VARIABLE_NAME("2.2.9", "Structured names follow the grammar"),
    SYMBOLS("2.1.1", "The library exports every function"),
    VALUE_REFERENCE("2.1.2", "An unknown value reference is refused"),
    STATUS("2.1.3", "Nothing is fatal, an error is explained, and success gives finite outputs"),
    VERSION("2.1.4", "The strings of version and platform are right"),
    INSTANCES("2.1.5", "Instances check the GUID, and share no state or parameter"),
    LOGGING("2.1.5", "The logger gets its environment and a category, and no chatter while logging is off"),
    STOP_TIME("2.1.6", "A step past the stop time is refused"),
    RESET("2.1.6", "A reset restores states and parameters"),
    GET_AND_SET("2.1.7", "A value that is set can be read back"),
    SAVED_STATE("2.1.8", "A restored state repeats the run"),
    SERIALIZED_STATE("2.1.8", "A state from bytes repeats the run in a new instance"),
    DIRECTIONAL_DERIVATIVE("2.1.9", "Directional derivatives are linear in the seed, and agree with differences"),
    CALL_SEQUENCE("3.2.3, 4.2.4", "The allowed sequences of calls succeed"),
    MODEL_EQUATIONS(
            "3.2.2", "The vectors hold their variables, events settle, and the order of reading does not matter"),
    INPUT_DERIVATIVES("4.2.1", "Derivatives of inputs are accepted and have an effect"),
    OUTPUT_DERIVATIVES("4.2.1", "Derivatives of outputs are given"),
    VARIABLE_STEP("4.2.2", "Steps of any length succeed, and their length counts"),
    FUNCTION_PREFIX("2.1.1", "Sources define `FMI2_FUNCTION_PREFIX`"),
    BUILD_DESCRIPTION("2.3", "Sources come with a `buildDescription.xml`"),
    REINIT("2.2.7", "A state that jumps is declared with `reinit`"),
    EVENT_INDICATORS("3.2.2", "Event indicators are of order one");

    private final String section;
    private final String requirement;

    Rule(String section, String requirement) {
        this.section = section;
        this.requirement = requirement;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Where the two kinds of FMU have a section each, that of Model Exchange is first. */
    public String section() {
        return section;
    }

    /** What an FMU must do to keep the rule, with names of the standard between backticks. */
    public String requirement() {
        return requirement;
    }
}
