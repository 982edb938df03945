package org.heliofmu.harness.governor;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.step.FormulaStepper;

/** A plant of 200 MW at 60 Hz, whose response to one step of the frequency is a formula. Its load drifts on its own. */
final class KnownPlant extends FormulaStepper {
    static final ModelDescription MODEL = describe();

    private static final double RATING = 200e6;
    private static final double EFFICIENCY = 0.9;
    private static final double DRIFT = 1e-4;

    private final double load;
    private final DoubleBinaryOperator response;
    private double frequency = 60;
    private double steppedAt;
    private double time;

    /** The response is in per unit, and takes the fall of the speed in per unit and the time since. */
    KnownPlant(double load, DoubleBinaryOperator response) {
        this.load = load;
        this.response = response;
    }

    private double value(String name) {
        double power = RATING * (load + DRIFT * time + response.applyAsDouble(1 - frequency / 60, time - steppedAt));
        return switch (name) {
            case "gridFrequency" -> frequency;
            case "shaftPower" -> power / EFFICIENCY;
            case "electricalPower" -> power;
            case "availablePower", "generator.ratedPower" -> RATING;
            default -> 60;
        };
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
                Arrays.setAll(into, i -> value(variables.get(i).name()));
            }

            @Override
            public void set(double[] from) {
                if (from.length > 0) {
                    frequency = from[0];
                    steppedAt = time;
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
                <fmiModelDescription fmiVersion="2.0" modelName="Known" guid="{0}">
                  <CoSimulation modelIdentifier="known" canHandleVariableCommunicationStepSize="true"/>
                  <ModelVariables>
                    <ScalarVariable name="gridFrequency" valueReference="0" causality="input"><Real start="60"/></ScalarVariable>
                    <ScalarVariable name="shaftPower" valueReference="1" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="electricalPower" valueReference="2" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="availablePower" valueReference="3" causality="output"><Real/></ScalarVariable>
                    <ScalarVariable name="generator.ratedPower" valueReference="4"><Real/></ScalarVariable>
                    <ScalarVariable name="generator.nominalFrequency" valueReference="5"><Real/></ScalarVariable>
                  </ModelVariables>
                  <ModelStructure/>
                </fmiModelDescription>""";
        return read(xml);
    }
}
