package org.heliofmu.harness.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.FormulaStepper;

/**
 * A plant whose day is a formula. It is on line from 06:30 to 18:30 and makes 1 MW times its size. A spike of half an
 * hour to either side doubles that at 14:10, so it makes 12.5 MWh. It uses 100 kW at all times. Its output {@code steps}
 * tells how it was stepped, as a solver's last digits would.
 */
final class ToyPlant extends FormulaStepper {
    static final double PEAK = 14 * 3600 + 600;
    private static final double ON = 6.5 * 3600;
    private static final double OFF = 18.5 * 3600;
    private static final double SPIKE = 1800;

    private final ModelDescription model;
    private final Listener listener;

    /** The size, the leak, the sun, the time and the number of steps. */
    private double[] state = {1, 0, 0, 0, 0};

    /** All that it has stepped through, repeats included, s. */
    double worked;

    ToyPlant(String tool, Listener listener) {
        model = describe(tool);
        this.listener = listener;
    }

    ToyPlant(ModelDescription model, Listener listener) {
        this.model = model;
        this.listener = listener;
    }

    private double value(ScalarVariable variable) {
        double t = state[3];
        boolean onLine = t >= ON && t < OFF;
        double power = state[0] * 1e6 * ((onLine ? 1 : 0) + Math.max(0, 1 - Math.abs(t - PEAK) / SPIKE));
        double into = Math.max(-1, Math.min(1, (t - PEAK) / SPIKE));
        double made = state[0]
                * 1e6
                * (Math.max(0, Math.min(t, OFF) - ON) + SPIKE * (0.5 + into - into * Math.abs(into) / 2));
        return switch (variable.name()) {
            case "electricalPower" -> power;
            case "auxiliaryPower" -> 1e5;
            case "netPower" -> power - 1e5;
            case "electricalEnergy", "absorbedEnergy" -> made;
            case "auxiliaryEnergy", "lostEnergy" -> 1e5 * t;
            case "storedEnergy" -> 0;
            case "generatorMode" -> onLine ? 2 : 1;
            default -> state[variable.valueReference()];
        };
    }

    /** A leak above 0 warns at 01:00, one above 1 again at 09:00, and one above 2 fails then. */
    @Override
    public double step(double from, double to) {
        if (state[1] > 0 && from < 3600 && to >= 3600) {
            listener.warning("Toy: By t = 3600 s, drum.flooded: The drum has run over");
        }
        if (state[1] > 1 && from < 32_400 && to >= 32_400) {
            listener.warning("Toy: By t = 32400 s, drum.dry: The drum has run dry; also oil.hot");
        }
        if (state[1] > 2 && to >= 32_400) {
            throw new RunFailedException("Toy failed: the drum has burst");
        }
        worked += to - from;
        state[3] = to;
        state[4]++;
        return to;
    }

    @Override
    public Optional<Checkpoint> checkpoint() {
        return Optional.of(new Checkpoint() {
            private double[] saved = {};

            @Override
            public void save() {
                saved = state.clone();
            }

            @Override
            public void restore() {
                state = saved.clone();
            }
        });
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new Channel() {
            @Override
            public void get(double[] values) {
                Arrays.setAll(values, i -> value(variables.get(i)));
            }

            @Override
            public void set(double[] values) {
                for (int i = 0; i < values.length; i++) {
                    state[variables.get(i).valueReference()] = values[i];
                }
            }
        };
    }

    @Override
    public ModelDescription description() {
        return model;
    }

    @Override
    public void beginInitialization(double startTime, OptionalDouble tolerance) {
        state[3] = startTime;
    }

    static ModelDescription describe(String tool) {
        String xml = """
                <fmiModelDescription fmiVersion="2.0" modelName="Toy" guid="{0}" generationTool="%s">
                  <CoSimulation modelIdentifier="toy" canHandleVariableCommunicationStepSize="true"/>
                  <UnitDefinitions><Unit name="W"><DisplayUnit name="kW" factor="1e-3"/></Unit></UnitDefinitions>
                  <TypeDefinitions>
                    <SimpleType name="P"><Real unit="W" displayUnit="kW"/></SimpleType>
                    <SimpleType name="Mode"><Enumeration><Item name="night" value="1"/><Item name="onLine" value="2"/></Enumeration></SimpleType>
                  </TypeDefinitions>
                  <DefaultExperiment stopTime="86400" stepSize="3600"/>
                  <ModelVariables>
                    <ScalarVariable name="size" valueReference="0" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
                    <ScalarVariable name="leak" valueReference="1" causality="parameter" variability="fixed"><Real start="0"/></ScalarVariable>
                    <ScalarVariable name="sun" valueReference="2" causality="input"><Real start="0"/></ScalarVariable>
                    <ScalarVariable name="steps" valueReference="4" causality="output" variability="discrete"><Integer/></ScalarVariable>
                    <ScalarVariable name="electricalPower" valueReference="5" causality="output" description="Gross power"><Real declaredType="P"/></ScalarVariable>
                    <ScalarVariable name="auxiliaryPower" valueReference="6" causality="output" description="Own use"><Real declaredType="P"/></ScalarVariable>
                    <ScalarVariable name="netPower" valueReference="7" causality="output" description="What is left of electricalPower"><Real declaredType="P"/></ScalarVariable>
                    <ScalarVariable name="electricalEnergy" valueReference="8" causality="output" description="Integral of electricalPower since the start"><Real unit="J"/></ScalarVariable>
                    <ScalarVariable name="auxiliaryEnergy" valueReference="9" causality="output" description="Integral of auxiliaryPower since the start"><Real unit="J"/></ScalarVariable>
                    <ScalarVariable name="absorbedEnergy" valueReference="10" causality="output"><Real unit="J"/></ScalarVariable>
                    <ScalarVariable name="lostEnergy" valueReference="11" causality="output"><Real unit="J"/></ScalarVariable>
                    <ScalarVariable name="storedEnergy" valueReference="12" causality="output"><Real unit="J"/></ScalarVariable>
                    <ScalarVariable name="generatorMode" valueReference="0" causality="output" variability="discrete"><Enumeration declaredType="Mode"/></ScalarVariable>
                  </ModelVariables>
                  <ModelStructure/>
                </fmiModelDescription>""".formatted(tool);
        return read(xml);
    }
}
