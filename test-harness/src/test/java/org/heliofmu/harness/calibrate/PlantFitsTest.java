package org.heliofmu.harness.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.DataFolder;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.table.TableWriter;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Fits of our own plants, on the JVM and with few cells to keep them short. */
class PlantFitsTest {
    private static final double[] EFFICIENCIES = {0.66, 0.60, 0.64, 0.58, 0.65, 0.61, 0.63, 0.59, 0.66, 0.62, 0.57};

    @Test
    @Tag("full")
    void recoversElevenEfficienciesOfDissFromARunWithLiquidWater() {
        ModelChoice diss = ModelChoice.named("DissLoop").with(Map.of("cellsPerCollector", "1"));
        ModelDescription model = diss.describe();
        List<String> efficiencies = ofCollectors("opticalEfficiency");
        Map<String, String> guess = new HashMap<>();
        efficiencies.forEach(name -> guess.put(name, "0.5"));
        Fit fit = fit(
                diss,
                new Calibration(model).fit(efficiencies).set(guess).step(5.0).data(List.of(noisyRun(diss)), Map.of()));
        for (int i = 0; i < EFFICIENCIES.length; i++) {
            assertThat(fit.estimates().get(i).value()).isCloseTo(EFFICIENCIES[i], withinPercentage(1));
        }
        assertThat(fit.warnings()).isEmpty();
    }

    /** The model's own values are fitted to 1 July, so all four are replaced by neutral ones. */
    @Test
    void fittedOnFourthOfJulyTheEuroTroughPredictsTheFirst() {
        Path folder = DataFolder.resolve("psa_loop");
        ModelChoice loop = ModelChoice.named("EuroTroughLoop").with(Map.of("cells", "5"));
        List<String> unknowns =
                List.of("opticalEfficiency", "modifierLinear", "modifierSquare", "absorber.fittingsHeatCapacity");
        Map<String, String> guess = new HashMap<>();
        unknowns.forEach(name -> guess.put(name, name.equals("opticalEfficiency") ? "0.5" : "0"));
        Map<String, String> columns = Map.of(
                "time", "time_s",
                "dni", "dni_W_m2",
                "incidenceAngle", "incidence_deg[deg]",
                "ambientTemperature", "T_amb_degC[degC]",
                "windSpeed", "wind_m_s",
                "inletFlow", "m_flow_kg_s",
                "inletTemperature", "T_in_degC[degC]");
        Fit fit = fit(
                loop,
                new Calibration(loop.describe())
                        .fit(unknowns)
                        .set(guess)
                        .data(List.of(DataFile.parse(folder + "/eurotrough_2016-07-04.csv@43000..57000")), columns)
                        .validate(List.of(DataFile.parse(folder + "/eurotrough_2016-07-01.csv@37000..53000")))
                        .measure(List.of("outletTemperature=T_out_degC[degC]"), Map.of())
                        .step(3600.0)
                        .settle(600));
        Trace predicted = fit.comparisons().get(1).traces().get(0);
        assertThat(predicted.rmsErrorBefore()).isGreaterThan(5);
        assertThat(predicted.rmsError()).isLessThan(1.5);
    }

    /** An hour in which the feed is too much to boil, with 0.5 K of noise on the outlet of each collector. */
    private static DataFile noisyRun(ModelChoice diss) {
        List<String> names = new ArrayList<>(ofCollectors("outletTemperature"));
        names.addAll(List.of("dni", "inletFlow", "inletEnthalpy", "injectionFlow"));
        Map<String, String> truth = new HashMap<>();
        IntStream.range(0, EFFICIENCIES.length)
                .forEach(i -> truth.put(ofCollectors("opticalEfficiency").get(i), Double.toString(EFFICIENCIES[i])));
        var csv = new StringWriter();
        var table = new TableWriter(csv, names);
        var random = new Random(1);
        try (JvmStepper stepper = diss.onJvm()) {
            List<ScalarVariable> variables = names.stream()
                    .map(name -> stepper.description().variable(name).orElseThrow())
                    .toList();
            var recorder = new Recorder(variables, (time, row) -> {
                double[] noisy = row.clone();
                IntStream.range(0, EFFICIENCIES.length).forEach(i -> noisy[i] += 0.5 * random.nextGaussian());
                table.add(time, noisy);
            });
            TableSource inputs =
                    Meter.table("time,dni,inletFlow,inletEnthalpy,injectionFlow 0,500,1.2,2e5,0 1800,600,1.2,2e5,0");
            new Scenario()
                    .input(inputs, Map.of())
                    .set(truth)
                    .stop(3600.0)
                    .step(5.0)
                    .tolerance(1e-6)
                    .run(stepper, recorder, Listener.SILENT);
        }
        return new DataFile(TableSource.of("water.csv", csv.toString().getBytes(UTF_8)));
    }

    private static List<String> ofCollectors(String name) {
        return IntStream.rangeClosed(1, EFFICIENCIES.length)
                .mapToObj(i -> "collector[" + i + "]." + name)
                .toList();
    }

    private static Fit fit(ModelChoice model, Calibration calibration) {
        ModelDescription description = model.describe();
        Steppers steppers = listener ->
                new JvmStepper(new Simulation(model.entry().assemble(new Settings(model.settings()))), description);
        try (StepperPool pool = StepperPool.of(steppers, 2)) {
            return calibration.run(pool, Search.LOCAL, Listener.SILENT);
        }
    }
}
