package org.heliofmu.components.turbine;

/**
 * The start values of a {@link StodolaStage}'s parameters.
 *
 * @param flow kg/s at the nominal point, with full admission
 * @param inletPressure Pa
 * @param inletEnthalpy J/kg
 * @param outletPressure Pa
 * @param efficiency isentropic, for dry steam
 * @param baumannFactor the share of the efficiency that is lost for each share of mean wetness
 * @param mechanicalEfficiency the share of the steam's work that reaches the shaft
 */
public record StageDesign(
        double flow,
        double inletPressure,
        double inletEnthalpy,
        double outletPressure,
        double efficiency,
        double baumannFactor,
        double mechanicalEfficiency,
        EllipseLaw law) {
    /** Data to be named one by one. All but baumannFactor, mechanicalEfficiency and law must be given. */
    public StageDesign() {
        this(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 1, 0.98, EllipseLaw.DENSITY);
    }

    public StageDesign flow(double value) {
        return new StageDesign(
                value,
                inletPressure,
                inletEnthalpy,
                outletPressure,
                efficiency,
                baumannFactor,
                mechanicalEfficiency,
                law);
    }

    public StageDesign inletPressure(double value) {
        return new StageDesign(
                flow, value, inletEnthalpy, outletPressure, efficiency, baumannFactor, mechanicalEfficiency, law);
    }

    public StageDesign inletEnthalpy(double value) {
        return new StageDesign(
                flow, inletPressure, value, outletPressure, efficiency, baumannFactor, mechanicalEfficiency, law);
    }

    public StageDesign outletPressure(double value) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, value, efficiency, baumannFactor, mechanicalEfficiency, law);
    }

    public StageDesign efficiency(double value) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, outletPressure, value, baumannFactor, mechanicalEfficiency, law);
    }

    public StageDesign baumannFactor(double value) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, outletPressure, efficiency, value, mechanicalEfficiency, law);
    }

    public StageDesign mechanicalEfficiency(double value) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, outletPressure, efficiency, baumannFactor, value, law);
    }

    public StageDesign law(EllipseLaw value) {
        return new StageDesign(
                flow,
                inletPressure,
                inletEnthalpy,
                outletPressure,
                efficiency,
                baumannFactor,
                mechanicalEfficiency,
                value);
    }

    /** A stage with Baumann's factor of 1, a mechanical efficiency of 0.98, and the law in density. */
    public static StageDesign of(
            double flow, double inletPressure, double inletEnthalpy, double outletPressure, double efficiency) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, outletPressure, efficiency, 1, 0.98, EllipseLaw.DENSITY);
    }

    /** This stage with other losses and another law. */
    public StageDesign with(double baumann, double mechanical, EllipseLaw other) {
        return new StageDesign(
                flow, inletPressure, inletEnthalpy, outletPressure, efficiency, baumann, mechanical, other);
    }
}
