package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.FormulaStepper;

/**
 * x' = b + u - 0.1 x and y' = (x + v - y) / 5, solved exactly from a steady start. The output w = 2 y - x first moves
 * the wrong way, and nothing moves z. The model fails if u exceeds 5.
 */
final class Lags extends FormulaStepper {
    private static final int X = 4;
    private static final int Y = 5;

    private final Kind kind;
    private final double[] values = {1, 0, 0, 1, 0, 0, 0, 1};

    enum Kind {
        SAVES,
        CANNOT_SAVE,
        RESTORES_WRONGLY,
        EQUAL_STEPS
    }

    Lags(Kind kind) {
        this.kind = kind;
    }

    @Override
    public ModelDescription description() {
        String xml = """
                <fmiModelDescription fmiVersion="2.0" modelName="Lags" guid="{0}">
                  <CoSimulation modelIdentifier="lags" canHandleVariableCommunicationStepSize="%s"/>
                  <DefaultExperiment tolerance="1e-6"/>
                  <ModelVariables>
                    <ScalarVariable name="b" valueReference="0" causality="parameter" variability="tunable"><Real start="1" min="0.9" max="2"/></ScalarVariable>
                    <ScalarVariable name="u" valueReference="1" causality="input"><Real unit="K" start="0"/></ScalarVariable>
                    <ScalarVariable name="v" valueReference="2" causality="input"><Real start="0"/></ScalarVariable>
                    <ScalarVariable name="c" valueReference="3" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
                    <ScalarVariable name="x" valueReference="4" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="y" valueReference="5" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="w" valueReference="6" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="z" valueReference="7" causality="output"><Real/></ScalarVariable>
                  </ModelVariables>
                  <ModelStructure/>
                </fmiModelDescription>""".formatted(takesAnyStep());
        return read(xml);
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new Channel() {
            @Override
            public void get(double[] into) {
                values[6] = 2 * values[Y] - values[X];
                Arrays.setAll(into, i -> values[variables.get(i).valueReference()]);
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
    public void beginInitialization(double startTime, OptionalDouble tolerance) {}

    @Override
    public void endInitialization() {
        values[X] = 10 * (values[0] + values[1]);
        values[Y] = values[X] + values[2];
    }

    @Override
    public boolean takesAnyStep() {
        return kind != Kind.EQUAL_STEPS;
    }

    @Override
    public double step(double from, double to) {
        if (values[1] > 5) {
            throw new RunFailedException("u is too large");
        }
        double steady = 10 * (values[0] + values[1]);
        double gap = values[X] - steady;
        double decay = Math.exp(-0.1 * (to - from));
        values[X] = steady + gap * decay;
        values[Y] = steady + values[2] + 2 * gap * decay + (values[Y] - steady - values[2] - 2 * gap) * decay * decay;
        return to;
    }

    @Override
    public Optional<Checkpoint> checkpoint() {
        double[] saved = values.clone();
        return Optional.<Checkpoint>of(new Checkpoint() {
                    @Override
                    public void save() {
                        System.arraycopy(values, 0, saved, 0, saved.length);
                    }

                    @Override
                    public void restore() {
                        System.arraycopy(saved, 0, values, 0, kind == Kind.RESTORES_WRONGLY ? X : saved.length);
                    }
                })
                .filter(unused -> kind != Kind.CANNOT_SAVE);
    }
}
