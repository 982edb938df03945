package org.heliofmu.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("full")
@DisabledOnOs(OS.WINDOWS)
class FmuTestMojoTest {
    private UserProject project;
    private VerifyMojo goal;
    private Path report;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        project = new UserProject(folder);
        project.write("target/fmu/Tank.fmu", "an FMU");
        goal = project.configured(new VerifyMojo());
        report = project.folder.resolve("target/heliofmu-reports/TEST-verify-Tank.xml");
    }

    private String reportedError() throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getElementsByTagName("error")
                .item(0)
                .getTextContent();
    }

    @Test
    void runsAgainOnlyForAnotherFmuOrReferenceOrALostReport() throws Exception {
        goal.execute();
        goal.execute();
        assertThat(project.calls()).hasSize(1);

        project.write("target/fmu/Tank.fmu", "another");
        goal.execute();
        project.write("src/test/fmu/Tank-ref.csv", "new");
        goal.execute();
        Files.delete(report);
        goal.execute();
        goal.valueTolerance = "0.1";
        goal.execute();
        assertThat(project.calls()).hasSize(5).last().asString().endsWith("--value-tolerance=0.1");
    }

    @Test
    void aFailureIsNeverTakenForDoneAndDoesNotKeepOtherFmusFromTheirTest() throws Exception {
        project.write("target/fmu/Pump.fmu", "an FMU");
        project.write("behaviour", "wrong");
        assertThatThrownBy(goal::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("Pump.fmu", "Tank.fmu.\nheliofmu: it is wrong", "heliofmu:reference");
        assertThat(report).hasContent("wrong");

        goal.testFailureIgnore = true;
        goal.execute();
        assertThat(project.calls()).hasSize(4);
        assertThat(project.log).last().asString().contains("failed for Tank.fmu");
    }

    @Test
    void aCrashReplacesTheEarlierReportAndCannotFloodTheLog() throws Exception {
        goal.execute();
        project.write("behaviour", "crash");
        goal.force = true;

        assertThatThrownBy(goal::execute).isInstanceOf(MojoFailureException.class);
        assertThat(reportedError()).contains("status 134", "last <words>?");
        assertThat(project.log).hasSizeLessThan(Program.MOST_LINES_SHOWN + 10).allMatch(line -> line.length() < 3000);
    }

    @Test
    void aCommandThatHangsIsStoppedWithWhatItHasStarted() throws Exception {
        project.write("behaviour", "hang");
        goal.timeout = 4;

        assertThatThrownBy(goal::execute).hasMessageContaining("stopped after 4 s");
        String[] pids = reportedError().replaceFirst("(?s).*pids ", "").split(" ");
        assertThat(pids).hasSize(2);
        for (String pid : pids) {
            for (ProcessHandle left :
                    ProcessHandle.of(Long.parseLong(pid)).stream().toList()) {
                // An orphan that has been killed but not yet reaped has no command.
                left.onExit().completeOnTimeout(left, 2, TimeUnit.SECONDS).join();
                assertThat(left.info().command()).isEmpty();
            }
        }
    }

    @Test
    void theReportOfAModelThatIsGoneIsDeletedButNotThatOfANamedFile() throws Exception {
        goal.execute();
        CheckMojo foreign = project.configured(new CheckMojo());
        foreign.fmus = List.of(project.write("lib/Tank.fmu", "foreign").toFile());
        foreign.strict = true;
        foreign.execute();
        Files.move(project.folder.resolve("target/fmu/Tank.fmu"), project.folder.resolve("target/fmu/Pump.fmu"));
        goal.execute();
        project.configured(new CheckMojo()).execute();

        assertThat(project.calls().get(1)).startsWith("check lib/Tank.fmu").endsWith("--strict --no-run");
        assertThat(report.getParent().toFile().list())
                .containsExactlyInAnyOrder("TEST-verify-Pump.xml", "TEST-check-Pump.xml", "TEST-check-file-Tank.xml");
    }

    @Test
    void havingNothingToTestFailsUnlessTestsAreSkipped() throws Exception {
        Files.delete(project.folder.resolve("target/fmu/Tank.fmu"));
        assertThatThrownBy(goal::execute).hasMessageContaining("There is no FMU in");
        goal.skipTests = true;
        goal.execute();
        assertThat(project.calls()).isEmpty();
    }
}
