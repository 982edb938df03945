package org.heliofmu.harness.check.finding;

import java.util.Locale;

/** What is asked of an FMU, with the section of FMI 2.0.5 that asks it. The ids appear in reports, and stay. */
public enum Rule {
    ARCHIVE("2.3"),
    ENTRY_NAME("2.3"),
    ENTRY_FORMAT("2.3"),
    IMPLEMENTATION("2.3"),
    XML("2.2"),
    SCHEMA("2.2"),
    HEADER("2.2.1"),
    MODEL_IDENTIFIER("2.1.1"),
    CAPABILITY_FLAGS("3.3.1, 4.3.1"),
    UNITS("2.2.2"),
    TYPES("2.2.3"),
    LIMITS("2.2.3"),
    LOG_CATEGORIES("2.2.4"),
    DEFAULT_EXPERIMENT("2.2.5"),
    VARIABLE("2.2.7"),
    VARIABILITY("2.2.7"),
    INITIAL("2.2.7"),
    START("2.2.7"),
    ALIAS("2.2.7"),
    OUTPUTS("2.2.8"),
    DERIVATIVES("2.2.8"),
    INITIAL_UNKNOWNS("2.2.8"),
    DEPENDENCIES("2.2.8"),
    VARIABLE_NAME("2.2.9"),
    SYMBOLS("2.1.1"),
    VALUE_REFERENCE("2.1.2"),
    STATUS("2.1.3"),
    VERSION("2.1.4"),
    INSTANCES("2.1.5"),
    LOGGING("2.1.5"),
    STOP_TIME("2.1.6"),
    RESET("2.1.6"),
    GET_AND_SET("2.1.7"),
    SAVED_STATE("2.1.8"),
    SERIALIZED_STATE("2.1.8"),
    DIRECTIONAL_DERIVATIVE("2.1.9"),
    CALL_SEQUENCE("3.2.3, 4.2.4"),
    MODEL_EQUATIONS("3.2.2"),
    INPUT_DERIVATIVES("4.2.1"),
    OUTPUT_DERIVATIVES("4.2.1"),
    VARIABLE_STEP("4.2.2"),
    FUNCTION_PREFIX("2.1.1"),
    BUILD_DESCRIPTION("2.3"),
    REINIT("2.2.7"),
    EVENT_INDICATORS("3.2.2");

    private final String section;

    Rule(String section) {
        this.section = section;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Where the two kinds of FMU have a section each, that of Model Exchange is first. */
    public String section() {
        return section;
    }
}
