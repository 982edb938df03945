package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.nio.file.Path;
import java.util.List;
import org.example.Heater;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An export with a choice of ports. */
class PortsTest {
    private static final PackedFmu FEW = PackedFmu.named("FewPorts");

    private static List<String> names(Causality causality) {
        return ModelDescription.of(FEW.description()).variables(causality).stream()
                .map(ScalarVariable::name)
                .toList();
    }

    @Test
    void theChosenOnesStayInTheOrderGivenAndNoVariableIsLost() {
        assertThat(names(Causality.INPUT)).containsExactly("stage", "power");
        assertThat(names(Causality.OUTPUT)).containsExactly("excess");
        assertThat(names(Causality.PARAMETER)).contains("ambient", "enabled");
        assertThat(FEW.variable("ambient").getVariability()).isEqualTo("tunable");
        assertThat(names(Causality.LOCAL)).contains("temperature", "rating", "plate");
        assertThat(FEW.variables()).hasSameSizeAs(HEATER.variables());
    }

    @Test
    void anInputWithoutAPortIsSetAtAnyTimeAndIsNoDependency() {
        double[] read = FEW.run("setReal <ambient> 280\n" + INITIALIZE
                        + "getReal <temperature>\nsetReal <ambient> 300\nstep 0 1000\ngetReal <temperature>")
                .clean()
                .values("getReal");
        assertThat(read).containsExactly(new double[] {290, 310}, within(1e-2));
        assertThat(FEW.description().getModelStructure().getOutputs().getUnknown())
                .singleElement()
                .satisfies(excess -> assertThat(excess.getDependencies())
                        .containsExactly(FEW.variables().indexOf(FEW.variable("temperature")) + 1L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            powr        | Heater has no input 'powr'; it has power, ambient, enabled, stage
            excess      | Heater has no input 'excess'
            power power | An input is named twice
            """)
    void refusesAWrongChoice(String inputs, String reason, @TempDir Path folder) {
        var request = ExportRequest.of(Heater.class).withPorts(new Ports(List.of(inputs.split(" ")), null));
        assertThatThrownBy(() -> new Exporter(ExportOptions.defaults()).export(List.of(request), folder))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageContaining(reason);
        assertThat(folder).isEmptyDirectory();
    }
}
