package org.heliofmu.harness.report;

/** The outputs, in J, by which a plant accounts for its energy. */
enum Total {
    ABSORBED("absorbedEnergy", true),
    AUXILIARY("auxiliaryEnergy", true),
    ELECTRICAL("electricalEnergy", true),
    LOST("lostEnergy", true),
    STORED("storedEnergy", true),
    FIRED("firedEnergy", false),
    FIELD("fieldEnergy", false),
    DUMPED("dumpedEnergy", false),
    DISCHARGED("dischargedEnergy", false),
    FIELD_LOST("fieldLostEnergy", false),
    STORAGE_LOST("storageLostEnergy", false),
    REJECTED("rejectedEnergy", false);

    final String output;

    /** Whether it is a term of the balance, without which a model is not taken for a plant. */
    final boolean needed;

    Total(String output, boolean needed) {
        this.output = output;
        this.needed = needed;
    }
}
