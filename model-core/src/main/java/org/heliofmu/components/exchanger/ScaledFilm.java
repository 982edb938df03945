package org.heliofmu.components.exchanger;

import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.LastArguments;

/**
 * A film with one coefficient for each phase at the side's nominal flow, which follow the flow to the power 0.8 (Altés
 * Buch 2014, eq. 13). At rest 1.4 % of them is left.
 */
public final class ScaledFilm extends Film {
    private final Parameter liquid;
    private final Parameter twoPhase;
    private final Parameter steam;
    private final LastArguments last = new LastArguments(1);
    private double scale;

    /** Start values in m2 and W/(m2 K). */
    public ScaledFilm(double area, double toLiquid, double toMixture, double toSteam) {
        super(area);
        liquid = coefficientParameter("liquid", toLiquid, "Nominal coefficient to a liquid");
        twoPhase = coefficientParameter("twoPhase", toMixture, "Nominal coefficient of boiling or condensation");
        steam = coefficientParameter("steam", toSteam, "Nominal coefficient to dry steam");
    }

    @Override
    double coefficient(Side side, int first, int second, double flow) {
        double quality = quality(side, first, second);
        double single = quality < 0.5 ? liquid.value() : steam.value();
        // Most sides have one flow in all their cells.
        if (last.differ(0, flow, side.nominalFlow.value())) {
            scale = Elementary.pow(flow / side.nominalFlow.value(), 0.8);
            last.note(0, flow, side.nominalFlow.value());
        }
        return (single + mixtureShare(quality) * (twoPhase.value() - single)) * scale;
    }
}
