package org.heliofmu.components.liquid;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT_PER_METRE_KELVIN;

import org.heliofmu.components.pipe.Tube;
import org.heliofmu.correlations.DarcyFactor;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Elementary;

/** The cross-section of a pipe that is full of a liquid: its shape, its metal and its friction. */
public final class PipeSection extends Component {
    private static final Unit JOULE_PER_METRE_KELVIN = Unit.of("J/(m.K)", 1, 1, -2, -1);
    private static final double ROUGHNESS = 4.5e-5;
    private static final DarcyFactor FRICTION = DarcyFactor::haaland;

    final Liquid liquid;
    private final Tube tube;
    private final Parameter wallHeatCapacity;
    private final Parameter wallConductivity;
    private final Parameter fittingsHeatCapacity;
    private final Parameter heatTransferFactor = parameter(
                    "heatTransferFactor", ONE, 1, "Multiplies the coefficient between wall and liquid")
            .range(0.01, 100)
            .tunable();

    private final Parameter insertDiameter;

    private double wallResistance;
    private double flowArea;
    private double hydraulicDiameter;

    /** Takes the start values of its parameters. */
    public PipeSection(Liquid liquid, Size size) {
        this.liquid = liquid;
        tube = include(new Tube(size.innerDiameter, size.outerDiameter, size.density));
        wallHeatCapacity = parameter(
                        "wallHeatCapacity",
                        JOULE_PER_KILOGRAM_KELVIN,
                        size.heatCapacity,
                        "Specific heat capacity of the wall")
                .range(10, 1e4);
        wallConductivity = parameter(
                        "wallConductivity", WATT_PER_METRE_KELVIN, size.conductivity, "Conductivity of the wall")
                .range(0.1, 1e3);
        fittingsHeatCapacity = parameter(
                        "fittingsHeatCapacity",
                        JOULE_PER_METRE_KELVIN,
                        size.fittings,
                        "Heat capacity of joints and supports, per metre of tube")
                .range(0, 1e6);
        insertDiameter = parameter(
                        "insertDiameter",
                        METRE,
                        size.insertDiameter,
                        "Diameter of a plug along the axis, which speeds the flow; 0 for none")
                .range(0, 5);
    }

    @Override
    protected void prepare() {
        double insert = insertDiameter.value();
        if (insert >= tube.innerDiameter()) {
            throw new ModelException("The tube's insertDiameter, " + Decimal.of(insert, "m")
                    + ", must be below its innerDiameter, " + Decimal.of(tube.innerDiameter(), "m"));
        }
        flowArea = tube.flowArea() - Math.PI / 4 * insert * insert;
        hydraulicDiameter = tube.innerDiameter() - insert;
        wallResistance =
                Elementary.log(tube.outerDiameter() / tube.innerDiameter()) / (2 * Math.PI * wallConductivity.value());
    }

    /** The diameters. */
    public Tube tube() {
        return tube;
    }

    /** Open to the liquid, m2. */
    double flowArea() {
        return flowArea;
    }

    /** Of wall and fittings, J/(m K). */
    double wallCapacity() {
        return tube.massPerLength() * wallHeatCapacity.value() + fittingsHeatCapacity.value();
    }

    /** Of the open part of the bore, m. */
    double hydraulicDiameter() {
        return hydraulicDiameter;
    }

    /** The film's conductance, W/(m K), over the liquid's conductivity and the Nusselt number. */
    double filmShape() {
        return heatTransferFactor.value() * Math.PI * tube.innerDiameter() / hydraulicDiameter;
    }

    /** Of conduction through the wall, m K/W. */
    double wallResistance() {
        return wallResistance;
    }

    /** Of friction in commercial steel pipe, Pa/m, with the sign of the flow. */
    double pressureGradient(double temperature, double flow) {
        double d = hydraulicDiameter;
        double mu = liquid.viscosity(temperature);
        double flux = flow / flowArea;
        return FRICTION.timesReynolds(flux * d / mu, ROUGHNESS / d)
                * mu
                * flux
                / (2 * liquid.density(temperature) * d * d);
    }

    /**
     * A tube and its metal, in SI units.
     *
     * @param fittings the heat capacity of joints and supports, J/(m K)
     */
    public record Size(
            double innerDiameter,
            double outerDiameter,
            double density,
            double heatCapacity,
            double conductivity,
            double fittings,
            double insertDiameter) {
        /** An empty tube without fittings. */
        public Size(
                double innerDiameter, double outerDiameter, double density, double heatCapacity, double conductivity) {
            this(innerDiameter, outerDiameter, density, heatCapacity, conductivity, 0, 0);
        }
    }
}
