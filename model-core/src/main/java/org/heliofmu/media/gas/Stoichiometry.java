package org.heliofmu.media.gas;

/** What a kilogram of an element takes and gives as it burns, kg. The atomic masses are those of El Hefni and Bouskela. */
public final class Stoichiometry {
    private static final double OXYGEN = 15.9994;

    /** To carbon dioxide. */
    public static final double OXYGEN_FOR_CARBON = 2 * OXYGEN / 12.01115;

    /** To water. */
    public static final double OXYGEN_FOR_HYDROGEN = OXYGEN / 2.01594;

    /** To sulphur dioxide. */
    public static final double OXYGEN_FOR_SULPHUR = 2 * OXYGEN / 32.064;

    /** The carbon's share of carbon dioxide. */
    public static final double CARBON_IN_DIOXIDE = 1 / (1 + OXYGEN_FOR_CARBON);

    private Stoichiometry() {}
}
