package org.heliofmu.components.receiver;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.pipe.Radiation;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.numerics.Decimal;

/**
 * The glass around an absorber, and the laws by which heat reaches it and leaves it. The glass has one temperature
 * through its thickness. Temperatures are in K and flows of heat in W/m.
 */
public abstract class Envelope extends Component {
    private static final double COLDEST = 150;
    private static final double HOTTEST = 1000;

    final Tube absorber;
    final Signal ambientTemperature;
    final Parameter innerDiameter;
    final Parameter outerDiameter;
    final Parameter emittance;
    private final Parameter heatCapacity;

    Envelope(Tube absorber, Glass glass, Signal ambientTemperature) {
        this.absorber = absorber;
        this.ambientTemperature = ambientTemperature;
        innerDiameter = parameter("glassInnerDiameter", METRE, glass.innerDiameter, "Bore of the glass")
                .range(2e-3, 1);
        outerDiameter = parameter("glassOuterDiameter", METRE, glass.outerDiameter, "Outer diameter of the glass")
                .range(2e-3, 1);
        emittance = parameter("glassEmittance", ONE, glass.emittance, "Emittance of the glass")
                .range(0.01, 1);
        heatCapacity = parameter(
                        "glassHeatCapacity",
                        Unit.of("J/(m3.K)", 1, -1, -2, -1),
                        glass.heatCapacity,
                        "Density of the glass times its specific heat capacity")
                .range(1e4, 1e7);
    }

    @Override
    protected void prepare() {
        if (!(absorber.outerDiameter() < innerDiameter.value() && innerDiameter.value() < outerDiameter.value())) {
            throw new ModelException("The glassInnerDiameter, " + Decimal.of(innerDiameter.value(), "m")
                    + ", must lie between the absorber's outerDiameter and the glassOuterDiameter, "
                    + Decimal.range(absorber.outerDiameter(), outerDiameter.value(), "m"));
        }
    }

    @Override
    protected final void guess() {
        properties();
    }

    /** From the absorber to the glass. The weather has no part in it. */
    public abstract double acrossGap(double absorberTemperature, double glassTemperature);

    /** From the glass to air and sky. */
    public abstract double fromGlass(double glassTemperature);

    /** From the absorber to the air, past the glass of the sound receivers. */
    public abstract double throughSupports(double absorberTemperature);

    /** Of the glass, J/(m K). */
    public final double capacity() {
        double outer = outerDiameter.value();
        double inner = innerDiameter.value();
        return heatCapacity.value() * Math.PI / 4 * (outer * outer - inner * inner);
    }

    /** The steady temperature of glass that itself absorbs some sunlight, to 850 K halved so many times. */
    public final double steadyGlass(double absorberTemperature, double sunlight, int halvings) {
        return Bisection.root(
                t -> fromGlass(t) - sunlight - acrossGap(absorberTemperature, t), COLDEST, HOTTEST, halvings);
    }

    /** What a black surface sends to colder surroundings, W/m2. */
    static double radiation(double hot, double cold) {
        return Radiation.STEFAN_BOLTZMANN * (hot * hot * (hot * hot) - cold * cold * (cold * cold));
    }

    /**
     * A glass tube, in SI units.
     *
     * @param heatCapacity J/(m3 K)
     */
    public record Glass(double innerDiameter, double outerDiameter, double emittance, double heatCapacity) {}
}
