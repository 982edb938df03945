package org.heliofmu.harness.report;

import static org.heliofmu.harness.Listener.SILENT;

import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;
import org.heliofmu.harness.sweep.Measure;
import org.heliofmu.harness.sweep.Sweep;
import org.heliofmu.harness.sweep.SweepPage;
import org.heliofmu.harness.sweep.SweepTable;
import org.heliofmu.harness.table.TableSource;

/** Runs and sweeps of the {@link ToyPlant}. */
final class ToyPages {
    static final ModelDescription MODEL = ToyPlant.describe("heliofmu 1");

    private ToyPages() {}

    /** A dated day whose input changes at 06:40, between hourly rows. */
    static Scenario day(double step, Map<String, String> values) {
        TableSource sun = Meter.table("time,sun 2012-05-17T00:00,0 2012-05-17T06:40,1 2012-05-18T00:00,1");
        return new Scenario().input(sun, Map.of()).step(step).set(values);
    }

    static Page run(Scenario scenario) {
        return run(scenario, new RunReport("toy", SILENT), Writer.nullWriter());
    }

    static Page run(Scenario scenario, RunReport report, Writer csv) {
        try {
            scenario.run(new ToyPlant(MODEL, report), csv, plan -> report.begin(MODEL, plan), report);
            return report.page();
        } catch (RunFailedException e) {
            return report.pageOfFailure(e);
        }
    }

    static String csv(Scenario scenario) {
        var csv = new StringWriter();
        scenario.run(new ToyPlant(MODEL, SILENT), csv, SILENT);
        return csv.toString();
    }

    static Sweep plan(String... factors) {
        return new Sweep(
                new Scenario().step(43_200.0).plan(MODEL, SILENT),
                new Design(
                        Arrays.stream(factors)
                                .map(text -> Factor.parse(MODEL, text.split("=")[0], text.split("=")[1]))
                                .toList(),
                        Design.Sampling.NONE),
                Measure.parse(MODEL, List.of("electricalPower:max")));
    }

    static SweepTable table(String... factors) {
        try (var pool = StepperPool.of(listener -> new ToyPlant(MODEL, listener), 1)) {
            return plan(factors).run(pool, SILENT);
        }
    }

    static Page sweep(String... factors) {
        return SweepPage.of(MODEL, table(factors));
    }
}
