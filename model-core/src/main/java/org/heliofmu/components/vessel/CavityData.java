package org.heliofmu.components.vessel;

/**
 * How the layers of a {@link TwoPhaseCavity} exchange mass and heat. The coefficients are in W/(m2 K).
 *
 * @param relaxing whether each layer tends to saturation from either side, as in the book's pressurizer: subcooled water
 *     condenses steam, and superheated steam boils water. Otherwise only bubbles and fog above 0.25 % pass over
 * @param evaporationRate share of the excess bubbles that rises in a second
 * @param condensationRate share of the excess fog that falls out in a second
 * @param surfaceCoefficient from steam to water
 * @param wetCoefficient from water to wall
 * @param dryCoefficient from steam to wall
 * @param lossCoefficient from wall to air
 */
public record CavityData(
        boolean relaxing,
        double evaporationRate,
        double condensationRate,
        double surfaceCoefficient,
        double wetCoefficient,
        double dryCoefficient,
        double lossCoefficient) {
    /** Those of an insulated drum. */
    public static final CavityData DRUM = new CavityData(false, 0.09, 1, 1000, 400, 100, 0.5);
}
