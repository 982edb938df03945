package org.heliofmu.components.valve;

/**
 * The start values of a valve's parameters, and its characteristic.
 *
 * @param flowCoefficient Cv when fully open: US gallons of cold water a minute at a drop of 1 psi
 * @param chokingRatio the drop, as a share of the upstream pressure, at which steam chokes; 0 for a liquid
 */
public record Trim(double flowCoefficient, Characteristic characteristic, double chokingRatio) {
    /** The area in m = area sqrt(density dp), m2, for a Cv of 1. */
    static final double AREA_PER_COEFFICIENT = Math.sqrt(999.0 / 1.732189e12);

    /** That of a globe valve. */
    private static final double USUAL_CHOKING_RATIO = 0.7;

    /** Shows the probe for a model's sparsity that a choked valve may yet feel the pressure behind it. */
    private static final double TRACE = 1e-7;

    /** A linear valve for liquid, of this Cv. */
    public static Trim of(double flowCoefficient) {
        return new Trim(flowCoefficient, Characteristic.LINEAR, 0);
    }

    /** A linear valve that, fully open, passes a flow of liquid in kg/s at a drop in Pa and a density in kg/m3. */
    public static Trim forLiquid(double flow, double drop, double density) {
        return of(flow / (AREA_PER_COEFFICIENT * Math.sqrt(drop * density)));
    }

    /** The same for steam, which has this pressure in Pa and density in kg/m3 before the valve. */
    public static Trim forSteam(double flow, double drop, double pressure, double density) {
        double coefficient = forLiquid(flow, drop, density).flowCoefficient;
        return new Trim(
                coefficient / expansion(drop / pressure, USUAL_CHOKING_RATIO),
                Characteristic.LINEAR,
                USUAL_CHOKING_RATIO);
    }

    /**
     * A conical plug for liquid, which loses 0.6 + 0.15 (bore / lift)^2 velocity heads in its seat: Idelchik's law as El
     * Hefni and Bouskela (2019, section 13.13) give it. The seat is in m2 and the full lift in m.
     */
    public static Trim conical(double seat, double travel) {
        double reach = travel / Math.sqrt(4 * seat / Math.PI);
        Characteristic perArea =
                opening -> opening * reach / Math.sqrt(0.3 * opening * reach * opening * reach + 0.075);
        double full = perArea.at(1);
        return new Trim(seat * full / AREA_PER_COEFFICIENT, opening -> perArea.at(opening) / full, 0);
    }

    /** This valve with another characteristic. */
    public Trim with(Characteristic other) {
        return new Trim(flowCoefficient, other, chokingRatio);
    }

    /** The flow of steam over that of a liquid of its density, at a drop that is this share of its pressure. */
    static double expansion(double share, double choking) {
        if (choking == 0) {
            return 1;
        }
        return (share < choking ? 1 - share / (3 * choking) : 2.0 / 3 * Math.sqrt(choking / share)) + TRACE * share;
    }
}
