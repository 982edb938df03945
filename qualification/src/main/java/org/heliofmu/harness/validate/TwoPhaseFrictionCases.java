package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.percent;

import java.util.Arrays;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;

/**
 * Two factors that El Hefni and Bouskela calibrate with their heated pipe. Our pipes are level and have other laws of
 * friction, so the book's steady momentum balance is summed here, with our water.
 */
final class TwoPhaseFrictionCases {
    private static final int CELLS = 10;
    private static final double GRAVITY = 9.80665;

    private final Water water = new If97Water();
    private final WaterState state = new WaterState();
    private final Saturation line = new Saturation();
    private final Transport liquid = new Transport();

    /** Ten metres of tube, evenly heated: bore and roughness in m, flow in kg/s, enthalpies in J/kg. */
    private record Tube(double bore, double roughness, double flow, double inlet, double rise) {
        static final double LENGTH = 10;

        /** m2 / (2 A2 D), which a Darcy factor and a specific volume turn into Pa/m. */
        double dynamicGradient() {
            double flux = flow / (Math.PI / 4 * bore * bore);
            return flux * flux / (2 * bore);
        }

        /** The book's grid is staggered: there is one more link than cells, and it carries what lies upstream. */
        double enthalpyOfLink(int link) {
            return inlet + rise * link / CELLS;
        }
    }

    private TwoPhaseFrictionCases() {}

    static void list(Cases cases) {
        cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("9.4.2, as its library stores it"))
                .add(
                        "Heated pipe: factor on the friction, by the book's laws with our water",
                        "",
                        percent(0.239633, 0.1),
                        () -> new TwoPhaseFrictionCases().pipeFactor());
        cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("14.6.5"))
                .add(
                        "Static drum: downcomers' friction factor, by the book's laws with our water",
                        "",
                        percent(0.0403, 0.1),
                        () -> new TwoPhaseFrictionCases().downcomerFactor());
    }

    private double pipeFactor() {
        var tube = new Tube(0.03, 7e-4, 1, 8e5, 2e5);
        double drop = 1e4;
        double[] losses = new double[CELLS + 1];
        Arrays.fill(losses, 1);
        for (int round = 0; round < 5; round++) {
            double factor = drop / Arrays.stream(losses).sum();
            double pressure = 20e5;
            for (int link = 0; link <= CELLS; link++) {
                double lost = factor * losses[link];
                losses[link] = friction(tube, pressure - lost / 2, link);
                pressure -= lost;
            }
        }
        return drop / Arrays.stream(losses).sum();
    }

    /** The downcomers' weight drives the loop, against their friction and the risers' friction and weight. */
    private double downcomerFactor() {
        double drum = 1e7;
        water.saturation(drum, line);
        var riser = new Tube(0.05, 1e-4, 3, line.liquidEnthalpy, 2e7 / 30);
        double pressure = drum;
        for (int link = CELLS; link >= 0; link--) {
            double lost = 0;
            for (int round = 0; round < 3; round++) {
                lost = friction(riser, pressure + lost / 2, link) + state.density * GRAVITY * Tube.LENGTH / (CELLS + 1);
            }
            pressure += lost;
        }
        water.state((drum + pressure) / 2, riser.inlet, state);
        double left = state.density * GRAVITY * Tube.LENGTH - (pressure - drum);
        return left * state.density / (riser.dynamicGradient() * Tube.LENGTH);
    }

    /** Pa along a link: eq. 13.13 for the whole flow as liquid, times Thom's multiplier, eq. 13.25. */
    private double friction(Tube tube, double pressure, int link) {
        double h = tube.enthalpyOfLink(link);
        water.saturation(pressure, line);
        water.transport(pressure, Math.min(h, line.liquidEnthalpy), liquid);
        water.state(pressure, h, state);
        double quality = Math.max(0, state.quality);
        double reynolds = 4 * tube.flow / (Math.PI * tube.bore * liquid.viscosity);
        double root = Math.log10(13 / reynolds + tube.roughness / (3.7 * tube.bore));
        double bar = pressure / 1e5;
        double multiplier = 1 + 4200 * quality / ((19 + bar) * Math.exp(bar / 84));
        double density = quality > 0 ? line.liquidDensity : state.density;
        return 0.25 / (root * root) * multiplier * tube.dynamicGradient() / density * Tube.LENGTH / (CELLS + 1);
    }
}
