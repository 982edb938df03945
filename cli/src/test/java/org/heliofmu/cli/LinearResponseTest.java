package org.heliofmu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.linear.Analysis;
import org.heliofmu.harness.linear.LinearModel;
import org.heliofmu.harness.linear.Linearizer;
import org.heliofmu.harness.linear.Signal;
import org.heliofmu.harness.linear.StateSpace;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linear models against the FMUs that they were taken from, run by co-simulation. */
class LinearResponseTest {
    private static final int ROWS = 200;

    @ParameterizedTest
    @CsvSource({
        "DrumBoiler, 1, 600, heatInput feedFlow feedEnthalpy steamFlow, level pressure",
        "MovingBoundaryEvaporator, 1, 4000, inletFlow inletEnthalpy heatInput, outletTemperature outletFlow twoPhaseLength",
        "MovingBoundaryEvaporator, 1, 4000, outletPressure, outletTemperature twoPhaseLength",
        // For this one, 1 % is beyond the linear range: it is then off by 3.6 %.
        "MovingBoundaryEvaporator, 0.1, 4000, outletPressure, outletFlow",
        "EuroTroughLoop, 1, 2000, dni inletFlow inletTemperature, outletTemperature usefulPower"
    })
    void followsASmallStepWithinThreePercent(
            String name, double percent, double duration, String inputs, String outputs) {
        try (Fmu fmu = Fmu.open(Cli.fmu(name))) {
            LinearModel model = linearize(fmu, new Scenario().stop(0.0), inputs, outputs, false);
            assertThat(model.warnings()).isEmpty();
            double interval = duration / ROWS;
            for (int j = 0; j < model.inputs().size(); j++) {
                Signal input = model.inputs().get(j);
                List<double[]> nonlinear = simulate(fmu, model, stepOf(input, 1 + percent / 100, interval), interval);
                List<SimpleMatrix> linear = respond(model.system(), j, percent / 100 * input.value(), interval);
                for (int i = 0; i < model.outputs().size(); i++) {
                    double peak = 0;
                    double error = 0;
                    for (int k = 0; k < ROWS; k++) {
                        double change =
                                nonlinear.get(k + 2)[i] - model.outputs().get(i).value();
                        peak = Math.max(peak, Math.abs(change));
                        error = Math.max(error, Math.abs(linear.get(k).get(i) - change));
                    }
                    assertThat(error / peak)
                            .as("%s from %s", model.outputs().get(i).name(), input.name())
                            .isLessThan(0.03);
                }
            }
        }
    }

    @Test
    void theDrumLevelSwellsBeforeItFalls() {
        try (Fmu fmu = Fmu.open(Cli.fmu("DrumBoiler"))) {
            LinearModel model = linearize(fmu, new Scenario().stop(0.0), "steamFlow", "level", false);
            Analysis.Channel channel =
                    Analysis.of(model, OptionalInt.empty(), Listener.SILENT).channel(0, 0);
            assertThat(channel.gain().value()).isNegative().isInfinite();
            // The slower one all but cancels the pole with which the pressure runs away.
            assertThat(channel.rightHalfPlaneZeros()).hasSize(2);
            Complex swell = channel.rightHalfPlaneZeros().get(1);

            // At a zero, the Laplace transform of the response vanishes: the FMU's rise and fall must balance.
            List<double[]> rows = simulate(fmu, model, stepOf(model.inputs().get(0), 1.01, 2), 2);
            double rise = 0;
            double fall = 0;
            for (int k = 1; k < rows.size(); k++) {
                double change = rows.get(k)[0] - model.outputs().get(0).value();
                double weighted = change * Math.exp(-swell.getReal() * 2 * k);
                rise += Math.max(0, weighted);
                fall += Math.max(0, -weighted);
            }
            assertThat(rows.get(5)[0]).isGreaterThan(rows.get(0)[0]);
            assertThat(rise).isCloseTo(fall, withinPercentage(3));
        }
    }

    @Test
    void aPointReachedInARunHasTheGainOfAStartThere() {
        try (Fmu fmu = Fmu.open(Cli.fmu("EuroTroughLoop"))) {
            Scenario run = new Scenario().input(table("time,dni\n0,900\n60,600\n"), Map.of());
            Scenario start = new Scenario().set(Map.of("dni", "600")).stop(0.0);
            LinearModel early = linearize(fmu, run.stop(120.0), "inletFlow", "outletTemperature", false);
            LinearModel late = linearize(fmu, run.stop(6000.0).step(600.0), "inletFlow", "outletTemperature", true);
            // The oil is still cooling, and the gain falls with its rise in temperature.
            assertThat(early.warnings())
                    .satisfiesExactly(
                            first -> assertThat(first).contains("not at rest"),
                            second -> assertThat(second).contains("the FMU itself differs"));
            assertThat(late.warnings()).isEmpty();
            assertThat(gain(late))
                    .isCloseTo(
                            gain(linearize(fmu, start, "inletFlow", "outletTemperature", false)),
                            withinPercentage(0.01));
        }
    }

    private static double gain(LinearModel model) {
        return Analysis.of(model, OptionalInt.empty(), Listener.SILENT)
                .channel(0, 0)
                .gain()
                .value();
    }

    private static LinearModel linearize(Fmu fmu, Scenario run, String inputs, String outputs, boolean differences) {
        return new Linearizer(List.of(inputs.split(" ")), List.of(outputs.split(" ")), differences)
                .linearize(fmu, run.plan(fmu.description(), Listener.SILENT), Listener.SILENT);
    }

    private static TableSource stepOf(Signal input, double factor, double time) {
        return table("time," + input.name() + "\n0," + input.value() + "\n" + time + "," + factor * input.value());
    }

    private static TableSource table(String text) {
        return TableSource.of("step", text.getBytes(UTF_8));
    }

    private static List<double[]> simulate(Fmu fmu, LinearModel model, TableSource step, double interval) {
        List<double[]> rows = new ArrayList<>();
        var recorder = new Recorder(
                model.outputs().stream().map(Signal::variable).toList(), (time, row) -> rows.add(row.clone()));
        try (var stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            new Scenario()
                    .input(step, Map.of())
                    .stop((ROWS + 1) * interval)
                    .step(interval)
                    .tolerance(1e-8)
                    .run(stepper, recorder, Listener.SILENT);
        }
        return rows;
    }

    /** The outputs after each interval, by an integrator that shares no code with ours. */
    private static List<SimpleMatrix> respond(StateSpace system, int input, double step, double interval) {
        SimpleMatrix drive = system.b().getColumn(input).scale(step);
        var equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return system.order();
            }

            @Override
            public void computeDerivatives(double time, double[] x, double[] rates) {
                SimpleMatrix result = system.a().mult(new SimpleMatrix(x)).plus(drive);
                System.arraycopy(result.getDDRM().data, 0, rates, 0, rates.length);
            }
        };
        var integrator = new ClassicalRungeKuttaIntegrator(0.5);
        double[] x = new double[system.order()];
        List<SimpleMatrix> outputs = new ArrayList<>();
        for (int k = 0; k < ROWS; k++) {
            integrator.integrate(equations, 0, x, interval, x);
            outputs.add(system.c()
                    .mult(new SimpleMatrix(x))
                    .plus(system.d().getColumn(input).scale(step)));
        }
        return outputs;
    }
}
