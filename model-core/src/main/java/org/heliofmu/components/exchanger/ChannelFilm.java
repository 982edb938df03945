package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;

import org.heliofmu.correlations.Nusselt;
import org.heliofmu.media.water.Transport;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.LastArguments;

/** A film of forced convection, from the geometry and a correlation. Boiling and condensation have one coefficient. */
public final class ChannelFilm extends Film {
    /** The Nusselt numbers of so many cells are kept. Further cells share their places. */
    private static final int KEPT = 16;

    private final Nusselt nusselt;
    private final LastArguments last = new LastArguments(KEPT);
    private final double[] numbers = new double[KEPT];
    private final Parameter diameter;
    private final Parameter flowArea;
    private final Parameter correction;
    private final Parameter twoPhase = coefficientParameter("twoPhase", 1e4, "Coefficient of boiling or condensation");
    private final Transport fluid = new Transport();

    /** Start values of the surface and the cross-section in m2, of the hydraulic diameter in m, and of a factor. */
    public ChannelFilm(Nusselt law, double area, double crossSection, double hydraulicDiameter, double factor) {
        super(area);
        nusselt = law;
        diameter = parameter("hydraulicDiameter", METRE, hydraulicDiameter, "Hydraulic diameter of a channel")
                .range(1e-4, 10);
        flowArea = parameter("flowArea", SQUARE_METRE, crossSection, "Cross-section of all channels together")
                .range(1e-8, 1e3);
        correction = parameter("correction", ONE, factor, "Factor on the correlation")
                .range(0.01, 100);
    }

    /** Inside parallel tubes of a bore and a length in m, after Dittus and Boelter, times a factor. */
    public static ChannelFilm inTubes(int tubes, double bore, double length, double factor) {
        double perimeter = tubes * Math.PI * bore;
        return new ChannelFilm(Nusselt::dittusBoelter, perimeter * length, perimeter * bore / 4, bore, factor);
    }

    /**
     * Across a baffled bundle, after Kern as El Hefni and Bouskela (2019) give it, without the correction for the
     * viscosity at the wall. Surface and cross-section are in m2, and the bundle's equivalent diameter in m.
     */
    public static ChannelFilm inShell(double area, double crossSection, double equivalentDiameter) {
        Nusselt kern = (reynolds, prandtl) ->
                0.36 * Elementary.exp(0.55 * Elementary.log(reynolds) + 0.33 * Elementary.log(prandtl));
        return new ChannelFilm(kern, area, crossSection, equivalentDiameter, 1);
    }

    @Override
    protected void prepare() {
        last.forget();
    }

    @Override
    double coefficient(Side side, int first, int second, double flow) {
        side.transport(first, second, fluid);
        double reynolds = flow * diameter.value() / (flowArea.value() * fluid.viscosity);
        double prandtl = fluid.viscosity * fluid.heatCapacity / fluid.conductivity;
        int cell = first % KEPT;
        if (last.differ(cell, reynolds, prandtl)) {
            numbers[cell] = nusselt.at(reynolds, prandtl);
            last.note(cell, reynolds, prandtl);
        }
        double single = correction.value() * numbers[cell] * fluid.conductivity / diameter.value();
        return single + mixtureShare(quality(side, first, second)) * (twoPhase.value() - single);
    }
}
