package org.heliofmu.cli.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.heliofmu.harness.export.ModelChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the commands and the FMUs' variables to what {@link ReleaseRecord} wrote. Its files are never regenerated. */
class ReleasedInterfaceTest {
    static List<String> releases() {
        return List.of("5d66bb2");
    }

    static List<Arguments> models() throws IOException {
        List<Arguments> models = new ArrayList<>();
        for (String release : releases()) {
            recorded(release, "models").forEach(model -> models.add(Arguments.of(release, model)));
        }
        return models;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandAndFlagIsStillThere(String release) throws IOException {
        assertThat(lost(recorded(release, "commands"), ReleaseRecord.commands()))
                .as("what the command line of %s took, and this one does not", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyVariableIsStillThereAndThePortsKeepTheirPlaces(String release, String model) throws IOException {
        assertThat(ModelChoice.names()).contains(model);
        var description = ModelChoice.named(model).describe();
        List<String> now = ReleaseRecord.variables(description);
        List<String> released = recorded(release, model).stream()
                .flatMap(line -> ReleaseRecord.unfolded(line).stream())
                .toList();
        assertThat(description.modelName()).isEqualTo(model);
        assertThat(lost(released, now))
                .as("the variables of %s in %s that are gone, or have another causality, type or unit", model, release)
                .isEmpty();
        for (String side : List.of("INPUT", "OUTPUT")) {
            List<String> ports = ports(released, side);
            assertThat(ports(now, side).subList(0, ports.size()))
                    .as("the first %s ports of %s, which Simulink wires by position", side, model)
                    .isEqualTo(ports);
        }
    }

    private static List<String> lost(List<String> released, List<String> now) {
        Set<String> kept = Set.copyOf(now);
        return released.stream().filter(line -> !kept.contains(line)).toList();
    }

    private static List<String> ports(List<String> variables, String causality) {
        return variables.stream()
                .map(line -> line.split(" "))
                .filter(words -> words[1].equals(causality))
                .map(words -> words[0])
                .toList();
    }

    private static List<String> recorded(String release, String name) throws IOException {
        try (InputStream in = ReleasedInterfaceTest.class.getResourceAsStream(release + "/" + name + ".txt")) {
            List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
            assertThat(lines).isNotEmpty();
            return lines;
        }
    }
}
