package org.heliofmu.components.liquid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Signal;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiquidPipeTest {
    private static final Liquid OIL = Liquid.THERMINOL_VP1;
    private static final double LENGTH = 100;
    private static final double COLD = 550;
    private static final double STEP = 20;

    /** A bare, adiabatic pipe whose wall stores next to nothing. */
    private static Simulation pipe(int cells, double tolerance) {
        Simulation run = Rig.simulation(rig -> {
            Signal flow = rig.signal("flow", -5, 5);
            Signal supply = rig.signal("supply", 400, 700);
            var section = rig.part("section", new PipeSection(OIL, new PipeSection.Size(0.066, 0.07, 1, 10, 20)));
            var tracing = rig.part("tracing", new HeatTracing(OIL));
            var pipe = rig.part(
                    "pipe",
                    new LiquidPipe(
                            section,
                            new LiquidPipe.Run(cells, () -> LENGTH, () -> 1, flow),
                            (cell, wall, liquid) -> 0,
                            tracing));
            rig.part("ends", new LiquidEnds(OIL, flow, supply, pipe.inlet(), pipe.outlet()));
            rig.startSteady();
        });
        run.setUp(0, tolerance);
        run.set("flow", 3);
        run.set("supply", COLD);
        run.start();
        return run;
    }

    /**
     * The widths are times from 10 to 90 % of a step, over the time of transit. Their bounds are a ratchet, set just above
     * what the scheme gives: they show a change, and validate nothing. Upwind cells give 2.56 / sqrt(cells).
     */
    @ParameterizedTest
    @CsvSource({"20, 1e-7, 0.25", "40, 1e-7, 0.15", "80, 1e-7, 0.09", "40, 1e-5, 0.15"})
    void keepsAFrontSharpAndOnTimeWithoutOvershoot(int cells, double tolerance, double widest) {
        Simulation run = pipe(cells, tolerance);
        // The scheme makes no overshoot; the steps in time may, by a tolerance that holds in the mean of all states.
        double slack = Math.sqrt(2.0 * cells) * tolerance * COLD / STEP;
        double transit = OIL.density(COLD + STEP / 2) * Math.PI / 4 * 0.066 * 0.066 * LENGTH / 3;
        run.set("supply", COLD + STEP);
        double width = 0;
        double arrival = 0;
        for (int k = 1; k <= 2000; k++) {
            run.advanceTo(k * 1e-3 * transit);
            double share = (run.get("pipe.temperature[" + cells + "]") - COLD) / STEP;
            assertThat(share).isBetween(-slack, 1 + slack);
            width += share > 0.1 && share < 0.9 ? 1e-3 : 0;
            arrival += 1e-3 * (1 - share);
        }
        assertThat(width).isLessThan(widest);
        assertThat(arrival).isCloseTo(1, within(0.005));
    }

    @Test
    void holdsAFrontAtRestAndCarriesItBackOut() {
        Simulation run = pipe(40, 1e-4);
        run.set("supply", COLD + STEP);
        run.advanceTo(45);
        double before = run.get("pipe.temperature[20]");
        assertThat(before).isBetween(COLD + 2, COLD + STEP - 2);
        run.set("flow", 0);
        run.advanceTo(3600);
        assertThat(run.get("pipe.temperature[20]")).isCloseTo(before, within(0.05));
        run.set("flow", -3);
        run.advanceTo(3800);
        assertThat(run.get("pipe.temperature[1]")).isCloseTo(COLD, within(0.05));
    }

    @Property(seed = "1")
    void theSlopeNeverReachesPastANeighbour(@ForAll long seed) {
        Random random = new Random(seed);
        double before = random.nextGaussian() * Math.pow(10, random.nextInt(8) - 2);
        double after = random.nextGaussian() * Math.pow(10, random.nextInt(8) - 2);
        double slope = SlopeLimiter.slope(before, after, 200);
        assertThat(slope / 2 / after).isBetween(-0.0, 1.0);
        assertThat(slope / before).isBetween(-0.0, 3.0);
    }
}
