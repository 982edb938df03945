package org.heliofmu.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.fmu.Fmu;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Copies of the example projects, built by a real Maven against a repository that holds this build's artifacts. The user's
 * own repository is only read, as a source of other makers' libraries.
 */
class ExampleProjectsIT {
    private static final String VERSION = System.getProperty("heliofmu.version");
    private static final Path REPOSITORY = Path.of(System.getProperty("heliofmu.repository"));

    @TempDir
    static Path above;

    private static Path project;
    private static String firstBuild;
    private static Path fmu;

    @BeforeAll
    static void buildTheModel() throws Exception {
        project = copy("maven-project");
        // The unoptimised library of one platform shows all that the plugin does.
        Files.writeString(
                Files.createDirectory(project.resolve(".mvn")).resolve("maven.config"),
                "-Dheliofmu.platforms=" + Platform.ofThisMachine() + "\n-Dheliofmu.sources=false\n");
        firstBuild = maven(project, "install");
        fmu = Files.copy(project.resolve("target/fmu/OilBuffer.fmu"), above.resolve("OilBuffer.fmu"));
    }

    @Test
    void theModelIsTestedExportedCheckedVerifiedAndInstalled() throws IOException {
        assertThat(firstBuild)
                .contains(
                        "Tests run: 4, Failures: 0",
                        "equal to the last bit",
                        "0 errors, 0 warnings",
                        "inside the tube");
        assertThat(project.resolve("target/heliofmu-reports/TEST-check-OilBuffer.xml"))
                .content()
                .contains("<testcase", "failures=\"0\" errors=\"0\" skipped=\"0\"");
        assertThat(REPOSITORY.resolve("com/example/oil-buffer/1.0.0/oil-buffer-1.0.0-OilBuffer.fmu"))
                .hasSameBinaryContentAs(fmu);
        try (Fmu opened = Fmu.open(fmu)) {
            assertThat(opened.entry("sources/buildDescription.xml")).isEmpty();
            assertThat(opened.description().variable("tank.temperature4")).isPresent();
            assertThat(opened.description().xml().getGenerationTool()).isEqualTo("heliofmu " + VERSION);
            assertThat(opened.entry("documentation/index.html").orElseThrow())
                    .content()
                    .contains("heliofmu " + VERSION);
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aRenewedReferenceIsVerifiedAgainAndNothingElseIsDone() throws Exception {
        Path inputs = project.resolve("src/test/fmu/OilBuffer-in.csv");
        Files.writeString(inputs, Files.readString(inputs).replace("278.15", "268.15"));

        assertThat(maven(project, "heliofmu:reference", "heliofmu:export", "heliofmu:check", "heliofmu:verify"))
                .contains("Nothing has changed for the export", "Nothing has changed for check")
                .contains("(a change in the reference runs)", "inside the tube");
        assertThat(inputs.resolveSibling("OilBuffer-ref.csv")).content().contains(",268.15,");
        assertThat(project.resolve("target/heliofmu-reports/TEST-verify-OilBuffer.xml"))
                .content()
                .contains("tests=\"2\" failures=\"0\"");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void ourApiAndFmi4jGiveTheSameStepsAndTheSweepGivesTheSteadyStates() throws Exception {
        Path programs = copy("java-programs");
        String ours = maven(programs, "-q", "compile", "exec:exec", "-Dfmu=" + fmu);
        String theirs = maven(programs, "-q", "exec:exec", "-Dfmu=" + fmu, "-Dprogram=WithFmi4j");

        List<String> steps = found("\\d+\\.0 s: (\\S+) K", ours);
        assertThat(steps).hasSize(10).isEqualTo(found("\\d+\\.0 s: (\\S+) K", theirs));
        assertThat(Double.parseDouble(steps.get(0))).isGreaterThan(570);
        assertThat(Double.parseDouble(steps.get(9))).isBetween(522.0, 528.0);
        List<String> steady = found("(?m)^\\d,\\d,([^,]+),ok,", ours);
        assertThat(steady).hasSize(4);
        for (int flow = 6; flow <= 9; flow++) {
            double kept = flow * 2200 / (flow * 2200 + 20 / 4.0);
            assertThat(Double.parseDouble(steady.get(flow - 6)))
                    .isCloseTo(298.15 + 275 * Math.pow(kept, 4), within(1e-4));
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Path copy(String example) throws IOException {
        Path copy = above.resolve("copy of " + example);
        FileUtils.copyDirectory(
                Path.of("../examples", example).toFile(),
                copy.toFile(),
                file -> !file.getName().equals("target"));
        String pom = Files.readString(copy.resolve("pom.xml"));
        assertThat(pom).contains("<heliofmu.version>" + VERSION + "<");
        String source = "<id>user</id><url>"
                + Path.of(System.getProperty("heliofmu.userRepository")).toUri().toASCIIString()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Files.writeString(copy.resolve("pom.xml"), pom.replace("</project>", """
                <repositories><repository>%1$s</repository></repositories>
                <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
                </project>""".formatted(source)));
        return copy;
    }

    private static String maven(Path folder, String... arguments) throws Exception {
        String launcher = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("heliofmu.maven"), "bin", launcher).toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + REPOSITORY));
        words.addAll(List.of(arguments));
        var command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        // So much code runs once that the optimising compiler would take half of the time.
        command.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
        var said = new StringBuffer();
        Program.Ending ending = Program.run(command, Duration.ofMinutes(20), line -> said.append(line + "\n"));
        assertThat(ending.succeeded()).as("%s", said).isTrue();
        return said.toString();
    }
}
