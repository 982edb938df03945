package org.heliofmu.harness.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heliofmu.harness.validate.Expected.percent;
import static org.heliofmu.harness.validate.Expected.within;
import static org.heliofmu.model.Unit.ONE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.heliofmu.Internal;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.calibrate.Calibration;
import org.heliofmu.harness.calibrate.DataFile;
import org.heliofmu.harness.calibrate.Distortion;
import org.heliofmu.harness.calibrate.Search;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.model.Model;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;

/**
 * The thesis has no example of the method of distortion, so these are derived. For x' = b - 0.1 x to follow
 * 10 + 0.5 sin(wt), b must be 1 + 0.05 sin(wt) + 0.5 w cos(wt), whose variance is 0.125 (0.01 + w^2). The mean-square
 * error of 0.125 doubles at b = 1 ± 0.035355, whatever w is.
 */
final class DistortionCases {
    private static final int PERIODS = 5;
    private static final int ROWS_PER_PERIOD = 240;
    private static final double NOISE = 0.02;
    private static final double EXTRA_HEAT = 10e6;

    private DistortionCases() {}

    static void list(Cases cases) {
        Cases.From derived = cases.from(Origin.DERIVED, Source.EBORN.at("section 5.4"));
        sine(derived, 600, 1.26371e-3, 0.790);
        sine(derived, 60, 2.62078e-3, 1.638);
        var drum = new Once<>(DistortionCases::drum);
        derived.add(
                        "B2 from the pressure alone: mean distortion of the heat",
                        "MW",
                        percent(10, 0.1),
                        () -> drum.get().needs().get(0).mean() / 1e6)
                .remark("The pressure was recorded from the same model under 10 MW more heat.");
        derived.add(
                        "B2 from the pressure alone: variance over that of the 2 MW allowed",
                        "",
                        percent(25, 0.2),
                        () -> drum.get().needs().get(0).ratio())
                .requires("The verdict (1 accepts)", within(0, 0), () -> verdict(drum.get()));
    }

    private static void sine(Cases.From derived, int period, double variance, double ratio) {
        for (boolean rough : new boolean[] {false, true}) {
            String name = "Sine of " + period + " s" + (rough ? ", noisy and uneven: " : ": ");
            double tolerance = rough ? 3 : 0.2;
            var result = new Once<>(() -> followSine(period, rough));
            Case first = derived.add(
                    name + "variance of b",
                    "",
                    percent(variance, tolerance),
                    () -> result.get().needs().get(0).variance());
            if (rough) {
                first.remark("The noise is 0.02, and each row is up to 45 % of an interval early or late.");
            }
            derived.add(
                            name + "over the allowed variance",
                            "",
                            percent(ratio, tolerance),
                            () -> result.get().needs().get(0).ratio())
                    .requires("The verdict (1 accepts)", within(ratio <= 1 ? 1 : 0, 0), () -> verdict(result.get()));
            derived.add(
                    name + "the shortcut's sum",
                    "",
                    percent(1.28, tolerance),
                    () -> result.get().shortcutSum().orElseThrow());
        }
    }

    private static double verdict(Distortion distortion) {
        return distortion.accepted() ? 1 : 0;
    }

    private static Distortion followSine(double period, boolean rough) {
        var random = new Random(1);
        var csv = new StringBuilder("time,y\n");
        int last = PERIODS * ROWS_PER_PERIOD;
        for (int row = 0; row <= last; row++) {
            double shift = rough && row > 0 && row < last ? 0.9 * (random.nextDouble() - 0.5) : 0;
            double periods = (row + shift) / ROWS_PER_PERIOD;
            double value = 10 + 0.5 * Math.sin(2 * Math.PI * periods) + (rough ? NOISE * random.nextGaussian() : 0);
            csv.append(periods * period).append(',').append(value).append('\n');
        }
        var model = new ModelChoice(new Catalogue.Entry(FirstOrder.class, settings -> new FirstOrder()), Map.of());
        return distort(model, csv, List.of("b"), Map.of("b", "0.04"));
    }

    private static Distortion drum() {
        ModelChoice model = ModelChoice.named("DrumBoiler");
        var drum = new Simulation(model.entry().assemble(Settings.NONE));
        drum.start();
        drum.set("heatInput", drum.get("heatInput") + EXTRA_HEAT);
        var csv = new StringBuilder("time,pressure\n0," + drum.get("pressure") + "\n");
        for (int time = 1; time <= 200; time++) {
            drum.advanceTo(time);
            csv.append(time).append(',').append(drum.get("pressure")).append('\n');
        }
        return distort(model, csv, List.of(), Map.of("heatInput", "2MW"));
    }

    private static Distortion distort(
            ModelChoice model, StringBuilder csv, List<String> fitted, Map<String, String> allowed) {
        var file = new DataFile(TableSource.of("measured.csv", csv.toString().getBytes(UTF_8)));
        try (StepperPool pool = StepperPool.of(model.jvmSteppers(), 1)) {
            return new Calibration(model.describe())
                    .fit(fitted)
                    .data(List.of(file), Map.of())
                    .distort(allowed, null, pool, Search.LOCAL, Listener.SILENT);
        }
    }

    /** It starts steady. A model must be public to be described. */
    @Internal
    public static final class FirstOrder extends Model {
        private final Parameter b = parameter("b", ONE, 0.8, "The supply").tunable();
        private final State x = state("x", ONE, 10, "The content");

        /** Declares the output. */
        public FirstOrder() {
            output("y", ONE, "The content, as it is measured", x::value);
        }

        @Override
        protected void equations() {
            x.rate(b.value() - 0.1 * x.value());
        }
    }
}
