package org.heliofmu.components.receiver;

import static org.heliofmu.model.Unit.KELVIN_DIFFERENCE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT_PER_METRE_KELVIN;

import org.heliofmu.components.pipe.Radiation;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;

/**
 * A receiver's losses after R. Forristall, Heat Transfer Analysis and Modeling of a Parabolic Trough Solar Receiver
 * Implemented in Engineering Equation Solver, NREL/TP-550-34169, 2003, section 2.1.
 *
 * <p>Where he switches between two laws, this adds their fourth powers, which is smooth: conduction and convection in
 * the annulus, and wind and buoyancy outside. Buoyancy follows Morgan's quarter power in place of Churchill and Chu's
 * law, and the supports have a constant conductance.
 *
 * <p>A share of the receivers may have lost their vacuum or their glass. Air has ruined their coating. Their loss is
 * steady, and counts with that of the supports; their optics are taken for those of the sound ones.
 *
 * <p>Heat crosses the annulus by radiation, by conduction at any pressure, and by Raithby and Hollands's convection.
 * The glass loses heat to the wind (Zhukauskas), by buoyancy (Morgan), and to a sky 8 K below the air. The supports
 * have a constant conductance. The film inside follows Gnielinski, blending into laminar flow below Re = 10^4 and into
 * free convection at rest. Where Forristall switches between two laws, we add their fourth powers.
 */
public final class ForristallEnvelope extends Envelope {
    /** The emittance is kept above the first, over a width of the second: a straight fit turns negative in a frost. */
    private static final double LEAST_EMITTANCE = 0.02;

    private static final double EMITTANCE_BLEND = 0.01;

    /** Within this difference of temperature, K, buoyancy changes direction smoothly. */
    private static final double STILL = 1;

    /** Air's mean free path, m, times Pa per K, and its coefficient of the temperature jump at a wall. */
    private static final double FREE_PATH = 2.494e-5;

    private static final double JUMP = 1.571;

    /** Nu = 0.48 Ra^(1/4) around a level cylinder: Morgan, Adv. Heat Transfer 11 (1975) 199. */
    private static final double BUOYANCY = 0.48 * 0.48 * 0.48 * 0.48;

    private static final double PRANDTL_FACTOR = Elementary.pow(Air.PRANDTL, 0.37);

    /** Where the glass of a receiver without vacuum lies between air and absorber. Its loss hardly depends on this. */
    private static final double GLASS_PLACE = 0.3;

    private final Coating coating;
    private final Signal windSpeed;
    private final Choice<Annulus> annulus = parameter(
                    "annulus", Annulus.VACUUM, "Filling of the gap between absorber and glass")
            .tunable();
    private final Parameter vacuumPressure = parameter(
                    "vacuumPressure", PASCAL, 0.0133, "Pressure of the air left in an evacuated annulus")
            .range(1e-6, 1e5)
            .tunable();
    private final Parameter skyDepression = parameter(
                    "skyDepression", KELVIN_DIFFERENCE, 8, "Difference by which the sky is colder than the air")
            .range(0, 40)
            .tunable();
    private final Parameter lostVacuum =
            damage("lostVacuumShare", "Share of the receivers that have lost their vacuum");
    private final Parameter brokenGlass =
            damage("brokenGlassShare", "Share of the receivers that have lost their glass");
    private final Parameter ruinedEmittance = afterFormat1(
            parameter("ruinedEmittance", ONE, 0.65, "Emittance of the coating of a receiver without vacuum or glass")
                    .range(0.01, 1));
    private final Parameter airPressure;
    private final Parameter supportConductance;

    private double bareRatio;
    private double glassResistance;
    private double gapWidth;
    private double jumpWidth;
    private double gapPressure;
    private double gapBuoyancy;
    private double airConductivity;
    private double forcedToTheFourth;
    private double freeToTheFourth;

    /**
     * Takes the air's temperature in K and speed in m/s, and start values.
     *
     * @param supports conductance from the absorber to the air, W/(m K)
     * @param pressure of the air at the site, Pa
     */
    public ForristallEnvelope(
            Tube absorber,
            Coating coating,
            Glass glass,
            double supports,
            double pressure,
            Signal ambientTemperature,
            Signal windSpeed) {
        super(absorber, glass, ambientTemperature);
        this.coating = include(coating);
        this.windSpeed = windSpeed;
        supportConductance = parameter(
                        "supportConductance",
                        WATT_PER_METRE_KELVIN,
                        supports,
                        "Loss through brackets, bellows and joints, per metre of absorber")
                .range(0, 10)
                .tunable();
        airPressure = parameter("airPressure", PASCAL, pressure, "Pressure of the air at the site")
                .range(4e4, 1.2e5);
    }

    private Parameter damage(String name, String description) {
        return afterFormat1(parameter(name, ONE, 0, description).range(0, 0.5).tunable());
    }

    @Override
    protected void prepare() {
        super.prepare();
        double d = absorber.outerDiameter();
        double ratio = d / innerDiameter.value();
        glassResistance = ratio * (1 / emittance.value() - 1);
        gapPressure = annulus.value() == Annulus.AIR ? airPressure.value() : vacuumPressure.value();
        // In a wind, Nusselt's number goes as the diameter to the power 0.6.
        bareRatio = Elementary.pow(d / outerDiameter.value(), 0.6);
        gapWidth = -d / 2 * Elementary.log(ratio);
        jumpWidth = JUMP * FREE_PATH / gapPressure * (ratio + 1);
        // Raithby and Hollands's law for concentric cylinders, as the fourth power of q / (k dT) over Ra.
        gapBuoyancy = Elementary.pow(2.425, 4)
                * Air.PRANDTL
                / (0.861 + Air.PRANDTL)
                / Elementary.pow(1 + Elementary.pow(ratio, 0.6), 5);
    }

    @Override
    protected void properties() {
        double air = ambientTemperature.value();
        double d = outerDiameter.value();
        double reynolds = Math.max(0, windSpeed.value()) * d / Air.kinematicViscosity(air, airPressure.value());
        // Zhukauskas's power laws. Each holds where it is the largest, so taking that leaves no jump between them.
        double tenthRoot = Elementary.pow(reynolds, 0.1);
        double forced =
                PRANDTL_FACTOR * Math.sqrt(reynolds) * Math.max(0.51, tenthRoot * Math.max(0.26, 0.076 * tenthRoot));
        forcedToTheFourth = forced * forced * forced * forced;
        freeToTheFourth = BUOYANCY * Air.rayleighPerKelvin(air, airPressure.value(), d);
        airConductivity = Air.conductivity(air);
    }

    @Override
    public double acrossGap(double absorberTemperature, double glassTemperature) {
        double d = absorber.outerDiameter();
        double e = LEAST_EMITTANCE
                + Smooth.positivePart(coating.emittance(absorberTemperature) - LEAST_EMITTANCE, EMITTANCE_BLEND);
        double radiated =
                Math.PI * d * radiation(absorberTemperature, glassTemperature) * e / (1 + e * glassResistance);
        double mean = (absorberTemperature + glassTemperature) / 2;
        double difference = absorberTemperature - glassTemperature;
        double still = Math.PI * d / (gapWidth + jumpWidth * mean);
        double moving = gapBuoyancy * Air.rayleighPerKelvin(mean, gapPressure, d) * Smooth.abs(difference, STILL);
        double conducted =
                Air.conductivity(mean) * Math.sqrt(Math.sqrt(still * still * still * still + moving)) * difference;
        return (radiated + conducted) * (1 - lostVacuum.value() - brokenGlass.value());
    }

    private double outerNusselt(double excess) {
        return Math.sqrt(Math.sqrt(forcedToTheFourth + freeToTheFourth * Smooth.abs(excess, STILL)));
    }

    @Override
    public double fromGlass(double glassTemperature) {
        double air = ambientTemperature.value();
        double excess = glassTemperature - air;
        return Math.PI
                * (outerNusselt(excess) * airConductivity * excess
                        + outerDiameter.value()
                                * emittance.value()
                                * radiation(glassTemperature, air - skyDepression.value()));
    }

    @Override
    public double throughSupports(double absorberTemperature) {
        double air = ambientTemperature.value();
        double conductance = supportConductance.value();
        if (lostVacuum.value() + brokenGlass.value() > 0) {
            conductance += lostVacuum.value() * withoutVacuum(absorberTemperature, air)
                    + brokenGlass.value() * withoutGlass(absorberTemperature, air);
        }
        return conductance * (absorberTemperature - air);
    }

    /** From the absorber to the air, W/(m K): the gap and the glass in series. */
    private double withoutVacuum(double hot, double air) {
        double d = absorber.outerDiameter();
        double glass = air + GLASS_PLACE * (hot - air);
        double mean = (hot + glass) / 2;
        double e = ruinedEmittance.value();
        double moving =
                gapBuoyancy * Air.rayleighPerKelvin(mean, airPressure.value(), d) * Smooth.abs(hot - glass, STILL);
        double inner = Math.PI * d * radiativeSlope(hot, glass) * e / (1 + e * glassResistance)
                + Air.conductivity(mean) * Math.sqrt(Math.sqrt(moving));
        double outer = Math.PI
                * (outerNusselt(glass - air) * airConductivity
                        + outerDiameter.value() * emittance.value() * radiativeSlope(glass, air));
        return inner * outer / (inner + outer);
    }

    /** The same for a bare absorber. */
    private double withoutGlass(double hot, double air) {
        return Math.PI
                * (bareRatio * outerNusselt(hot - air) * airConductivity
                        + absorber.outerDiameter() * ruinedEmittance.value() * radiativeSlope(hot, air));
    }

    /** What a black surface sends to its surroundings for each kelvin between them, W/(m2 K). */
    private static double radiativeSlope(double hot, double cold) {
        return Radiation.STEFAN_BOLTZMANN * (hot * hot + cold * cold) * (hot + cold);
    }
}
