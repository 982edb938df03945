package org.heliofmu.components.liquid;

import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.InBounds;
import org.heliofmu.correlations.Nusselt;
import org.heliofmu.media.liquid.Convective;
import org.heliofmu.numerics.LastArguments;
import org.heliofmu.numerics.Smooth;

/**
 * How heat passes from the outer surface of a pipe's wall to its liquid, cell by cell. Forced and free convection add by
 * their fourth powers, so that buoyancy carries the heat when the pump stops.
 *
 * <p>Each stage has a loop of its own, short enough for the processor to work on several cells at once.
 */
@InBounds("The pipe gives it arrays of as many cells as it was made for")
final class InnerFilm {
    private static final Nusselt FORCED = Nusselt::gnielinski;

    /** Nu = 0.55 Ra^(1/4) in a closed cylinder: Evans and Stefany, Chem. Eng. Prog. Symp. Ser. 62 (1966) 209. */
    private static final double BUOYANCY = 0.55 * 0.55 * 0.55 * 0.55;

    /** Within this difference of temperature, K, buoyancy changes direction smoothly. */
    private static final double STILL = 1;

    private final PipeSection section;
    private final Convective fluid = new Convective();
    private final LastArguments forcedBy;
    private final double[] reynolds;
    private final double[] prandtl;
    private final double[] rayleigh;
    private final double[] conductivity;
    private final double[] forced;
    private final double[] conductance;

    InnerFilm(PipeSection section, int cells) {
        this.section = section;
        forcedBy = new LastArguments(cells);
        reynolds = new double[cells];
        prandtl = new double[cells];
        rayleigh = new double[cells];
        conductivity = new double[cells];
        forced = new double[cells];
        conductance = new double[cells];
    }

    /** W/(m K), in an array that the next call overwrites. The flow is that of one tube, kg/s. */
    double[] conductances(double[] liquid, double[] wall, double flow) {
        findNumbers(liquid, wall, flow);
        for (int i = 0, n = forced.length; i < n; i++) {
            if (forcedBy.differ(i, reynolds[i], prandtl[i])) {
                forced[i] = FORCED.at(reynolds[i], prandtl[i]);
                forcedBy.note(i, reynolds[i], prandtl[i]);
            }
        }
        double shape = section.filmShape();
        double resistance = section.wallResistance();
        double[] byForce = forced;
        double[] byBuoyancy = rayleigh;
        double[] k = conductivity;
        double[] result = conductance;
        for (int i = 0, n = result.length; i < n; i++) {
            double square = byForce[i] * byForce[i];
            double film = shape * k[i] * Math.sqrt(Math.sqrt(square * square + BUOYANCY * byBuoyancy[i]));
            result[i] = film / (1 + film * resistance);
        }
        return result;
    }

    private void findNumbers(double[] liquid, double[] wall, double flow) {
        double d = section.hydraulicDiameter();
        double perFluidity = flow * d / section.flowArea();
        for (int i = 0, n = liquid.length; i < n; i++) {
            section.liquid.convection(liquid[i], fluid);
            double fluidity = fluid.fluidity;
            double k = fluid.conductivity;
            double pr = fluid.heatCapacity / (k * fluidity);
            double lift = -fluid.densitySlope * Smooth.abs(wall[i] - liquid[i], STILL);
            rayleigh[i] = GRAVITY * d * d * d * lift * fluid.density * (fluidity * fluidity) * pr;
            reynolds[i] = perFluidity * fluidity;
            prandtl[i] = pr;
            conductivity[i] = k;
        }
    }
}
