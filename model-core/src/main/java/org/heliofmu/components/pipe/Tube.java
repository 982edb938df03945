package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Decimal;

/** The cross-section of a tube, which any number of pipes may share. Add it before them. */
public final class Tube extends Component {
    private final Parameter innerDiameter;
    private final Parameter outerDiameter;
    private final Parameter wallDensity;

    /** Start values in m and kg/m3. */
    public Tube(double inner, double outer, double density) {
        innerDiameter = parameter("innerDiameter", METRE, inner, "Inner diameter of the tube")
                .range(1e-3, 5);
        outerDiameter =
                parameter("outerDiameter", METRE, outer, "Outer diameter").range(1e-3, 6);
        wallDensity = parameter("wallDensity", KILOGRAM_PER_CUBIC_METRE, density, "Density of the wall")
                .range(1, 25_000);
    }

    @Override
    protected void prepare() {
        if (outerDiameter.value() <= innerDiameter.value()) {
            throw new ModelException("The tube's outerDiameter, " + Decimal.of(outerDiameter.value(), "m")
                    + ", must be above its innerDiameter, " + Decimal.of(innerDiameter.value(), "m"));
        }
    }

    /** m. */
    public double innerDiameter() {
        return innerDiameter.value();
    }

    /** m. */
    public double outerDiameter() {
        return outerDiameter.value();
    }

    /** Open to the flow, m2. */
    public double flowArea() {
        return Math.PI / 4 * innerDiameter.value() * innerDiameter.value();
    }

    /** Of the wall, kg/m. */
    public double massPerLength() {
        return wallDensity.value() * (Math.PI / 4 * outerDiameter.value() * outerDiameter.value() - flowArea());
    }
}
