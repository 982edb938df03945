package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.example.Ball;
import org.example.Heater;
import org.example.Leaky;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.trial.Trial;
import org.heliofmu.builder.trial.TrialScript;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The run against the JVM with which an export ends. The libraries are those of the shared export. */
class TrialTest {
    private static Trial trial(ExportRequest request) {
        return Trial.onJvm(PreparedModel.of(request), note -> {
            throw new AssertionError(note);
        });
    }

    private static byte[] library() throws IOException {
        return Files.readAllBytes(PackedFmu.HEATER.library());
    }

    @Test
    void aSoundModelRepeatsItsRunExactly() throws IOException {
        assertThat(trial(PackedFmu.HEATER_REQUEST).repeat(library())).isZero();
    }

    @Test
    void aRunThatTheJvmGivesUpIsComparedUpToThere() throws IOException {
        List<String> notes = new ArrayList<>();
        Trial trial = Trial.onJvm(PreparedModel.of(ExportRequest.of(Ball.class)), notes::add);
        assertThat(notes).singleElement().asString().contains("tried only up to there", "height");
        assertThat(trial.repeat(library())).isZero();
    }

    @Test
    void aModelThatCannotStartGetsANoteAndNoTrial() {
        List<String> notes = new ArrayList<>();
        Trial trial = Trial.onJvm(PreparedModel.of(ExportRequest.of(Unstartable.class)), notes::add);
        assertThat(notes).singleElement().asString().contains("cannot start from its start values", "root");
        assertThat(trial.expected()).isEmpty();
    }

    public static final class Unstartable extends Model {
        private final Input square = input("square", Unit.ONE, -1, "");
        private final Output root = output("root", Unit.ONE, "");

        @Override
        protected void outputs() {
            root.set(Math.sqrt(square.value()));
        }
    }

    @Test
    void everyStageMovesTheModel() {
        assertThat(trial(PackedFmu.HEATER_REQUEST).expected())
                .hasSize(TrialScript.STAGES)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDifferenceCountsFromTheModelsTolerance() {
        Trial trial = trial(ExportRequest.of(Leaky.class));
        double tolerance = trial.script().tolerance();
        assertThat(trial.compare(scaled(trial, 1 + tolerance / 2))).isBetween(0.4 * tolerance, 0.6 * tolerance);
        for (double factor : new double[] {1 + 2 * tolerance, Double.NaN}) {
            assertThatThrownBy(() -> trial.compare(scaled(trial, factor))).hasMessageContaining("level is");
        }
    }

    private static List<double[]> scaled(Trial trial, double factor) {
        return trial.expected().stream()
                .map(values -> new double[] {factor * values[0]})
                .toList();
    }

    @Test
    void aLibraryWithoutTheModelFails() {
        Trial other = trial(ExportRequest.of(Heater.class).withSettings(Map.of("elements", "3")));
        assertThatThrownBy(() -> other.repeat(library())).hasMessageContaining("Heater.fmu cannot be instantiated");
    }

    @Test
    void staticStateFailsTheExportAndLeavesEarlierFmus(@TempDir Path folder) throws IOException {
        // The stand-in for the compiler hands over the library that has been built already.
        Platform here = Platform.ofThisMachine();
        Path compiler = Files.writeString(
                folder.resolve("cc.sh"), "cp '" + PackedFmu.HEATER.library() + "' library" + here.extension());
        Exporter exporter = new Exporter(
                ExportOptions.defaults().withPlatforms(List.of(here)).withCompiler(here, "sh \"" + compiler + "\""));
        Path earlier = Files.writeString(folder.resolve("Leaky.fmu"), "earlier");
        List<ExportRequest> both = List.of(ExportRequest.of(Ball.class), ExportRequest.of(Leaky.class));
        assertThatThrownBy(() -> exporter.export(both, folder))
                .isInstanceOf(BuildFailedException.class)
                .hasMessageFindingMatch("Leaky.fmu does not run as its Java does: at t = 5 s, level is .* static");
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.resolve("Ball.fmu")).doesNotExist();
    }

    @Test
    void codeThatDoesNotReturnIsGivenUp() {
        Semaphore never = new Semaphore(0);
        assertThatThrownBy(() -> ModelCode.call("Stuck", Duration.ofMillis(50), () -> {
                    never.acquireUninterruptibly();
                    return "returned";
                }))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageContainingAll("Stuck did not return", "HELIOFMU_TIME_LIMIT");
        never.release();
    }
}
