package org.heliofmu.harness.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.step.FormulaStepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.TableSource;

/** A model with no solver: its outputs y and z are formulas of the time and of the parameters a, b and c. */
final class Curve extends FormulaStepper {
    static final ModelDescription MODEL = describe();

    private final Formula[] outputs;
    private final double[] values = {1, 1, 1};
    private double time;

    interface Formula {
        double of(double t, double a, double b, double c);
    }

    private Curve(Formula[] outputs) {
        this.outputs = outputs;
    }

    static Calibration calibration(DataFile file, String... unknowns) {
        return new Calibration(MODEL).fit(List.of(unknowns)).data(List.of(file), Map.of());
    }

    static Fit fit(Calibration calibration, Formula... outputs) {
        return fit(calibration, Search.LOCAL, 1, outputs);
    }

    static Fit fit(Calibration calibration, Search search, int jobs, Formula... outputs) {
        try (StepperPool pool = StepperPool.of(listener -> new Curve(outputs), jobs)) {
            return calibration.run(pool, search, Listener.SILENT);
        }
    }

    /** Measurements of y, and perhaps z, at equal steps from 0 to 1 s. Each function is called in the order of time. */
    static DataFile measured(int rows, DoubleUnaryOperator... columns) {
        var csv = new StringBuilder(columns.length == 1 ? "time,y\n" : "time,y,z\n");
        for (int row = 0; row < rows; row++) {
            double t = row / (rows - 1.0);
            csv.append(t);
            Arrays.stream(columns).forEach(column -> csv.append(',').append(column.applyAsDouble(t)));
            csv.append('\n');
        }
        return new DataFile(TableSource.of("m.csv", csv.toString().getBytes(UTF_8)));
    }

    static double[] values(Fit fit) {
        return fit.estimates().stream().mapToDouble(Fit.Estimate::value).toArray();
    }

    @Override
    public ModelDescription description() {
        return MODEL;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new Channel() {
            @Override
            public void get(double[] into) {
                Arrays.setAll(
                        into,
                        i -> outputs[variables.get(i).valueReference() - values.length].of(
                                time, values[0], values[1], values[2]));
            }

            @Override
            public void set(double[] from) {
                for (int i = 0; i < from.length; i++) {
                    values[variables.get(i).valueReference()] = from[i];
                }
            }
        };
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        time = startTime;
    }

    @Override
    public double step(double from, double to) {
        time = to;
        return to;
    }

    private static ModelDescription describe() {
        String xml = """
                <fmiModelDescription fmiVersion="2.0" modelName="Curve" guid="{0}">
                  <CoSimulation modelIdentifier="curve" canHandleVariableCommunicationStepSize="true"/>
                  <DefaultExperiment stepSize="1" tolerance="1e-5"/>
                  <ModelVariables>
                    <ScalarVariable name="a" valueReference="0" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
                    <ScalarVariable name="b" valueReference="1" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
                    <ScalarVariable name="c" valueReference="2" causality="parameter" variability="fixed"><Real unit="Pa" start="1" min="0" max="1e6"/></ScalarVariable>
                    <ScalarVariable name="y" valueReference="3" causality="output"><Real unit="K"/></ScalarVariable>
                    <ScalarVariable name="z" valueReference="4" causality="output"><Real unit="Pa"/></ScalarVariable>
                  </ModelVariables>
                  <ModelStructure/>
                </fmiModelDescription>""";
        return read(xml);
    }
}
