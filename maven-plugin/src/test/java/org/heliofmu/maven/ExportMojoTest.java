package org.heliofmu.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("full")
@DisabledOnOs(OS.WINDOWS)
class ExportMojoTest {
    private UserProject project;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        project = new UserProject(folder);
        project.write("fit.ssv", "values");
        project.write("tables/a.csv", "1");
    }

    private ExportMojo nextBuild() {
        project.newBuild();
        ExportMojo goal = project.export();
        goal.parameterFile = project.folder.resolve("fit.ssv").toFile();
        goal.watchedFiles = List.of(project.folder.resolve("tables").toFile());
        return goal;
    }

    @Test
    void newDatesAloneRunNothingAndTheFmuIsStillAttached() throws Exception {
        nextBuild().execute();
        Files.setLastModifiedTime(
                project.write("target/classes/com/example/Tank.class", "code"), FileTime.fromMillis(0));
        nextBuild().execute();

        assertThat(project.calls()).hasSize(1);
        assertThat(project.attached).containsExactly("fmu Tank " + project.folder.resolve("target/fmu/Tank.fmu"));

        ExportMojo forced = nextBuild();
        forced.force = true;
        forced.execute();
        assertThat(project.calls()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target/classes/com/example/Tank.class | a change in the classes
            target/classes/table.csv              | a change in the classes
            library/org/other/Pump.class          | a change in the dependencies
            tool/version                          | a change in heliofmu
            cc.sh.version                         | a change in the C compilers
            fit.ssv                               | a change in the parameter file
            tables/b.csv                          | a change in the watched files
            target/fmu/Tank.fmu                   | a change in what was written
            target/heliofmu-work/export.stamp     | no earlier result is known
            """)
    void otherContentsOfTheSameDateExportAgain(String name, String reason) throws Exception {
        nextBuild().execute();
        Path file = project.folder.resolve(name);
        FileTime date = Files.getLastModifiedTime(Files.exists(file) ? file : project.folder);
        Files.setLastModifiedTime(project.write(name, "edit"), date);
        nextBuild().execute();

        assertThat(project.log).contains("Running the export (" + reason + ")");
        assertThat(project.calls()).hasSize(2);
    }

    @Test
    void aDeletedFmuIsWrittenAgainAndThatOfAModelThatIsGoneIsDeleted() throws Exception {
        nextBuild().execute();
        Files.delete(project.folder.resolve("target/fmu/Tank.fmu"));
        nextBuild().execute();
        assertThat(project.folder.resolve("target/fmu/Tank.fmu")).exists();

        ExportMojo other = nextBuild();
        other.models = List.of("DissLoop");
        other.execute();
        assertThat(project.log).contains("Running the export (a change in the configuration)");
        assertThat(project.folder.resolve("target/fmu").toFile().list()).containsExactly("DissLoop.fmu");
    }

    @Test
    void aFailedExportLeavesNoOldFmuAndIsTriedAgain() throws Exception {
        nextBuild().execute();
        project.write("behaviour", "crash");
        ExportMojo forced = nextBuild();
        forced.force = true;
        assertThatThrownBy(forced::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("status 134", "last <words>");
        assertThat(project.folder.resolve("target/fmu")).isEmptyDirectory();
        assertThat(project.attached).isEmpty();
        assertThatThrownBy(nextBuild()::execute).hasMessageContaining("status 134");
    }

    @Test
    void theConfigurationBecomesTheCommand() throws Exception {
        project.write("target/classes/com/example/GridArea.class", "the project's own");
        ExportMojo goal = nextBuild();
        goal.models = List.of("Tank", "org.other.Pump", "DissLoop", "GridArea");
        goal.settings = List.of("collector[3].length=50 m");
        goal.inputs = List.of("dni");
        goal.outputs = List.of("a", "b");
        goal.platforms = List.of("all");
        goal.compilers = Map.of("linux64", "cc.sh");
        goal.sources = false;
        goal.trial = false;
        goal.variant = "fine";
        goal.execute();

        assertThat(project.calls().get(0).replace("target/heliofmu-work-fine/", ""))
                .isEqualTo("export classes.jar:Tank dependency-1.jar:org.other.Pump DissLoop classes.jar:GridArea"
                        + " --set=collector[3].length=50 m --parameters=fit.ssv --platform=all --cc=linux64=cc.sh"
                        + " --inputs=dni --outputs=a --outputs=b --no-sources --no-trial --output=target/fmu-fine");
        assertThat(project.attached).singleElement().asString().startsWith("fmu Tank-fine ");
        String[] libraries =
                Files.readString(project.folder.resolve("libraries")).split(File.pathSeparator);
        try (var jar = new ZipFile(libraries[1])) {
            assertThat(jar.getEntry("org/other/Pump.class")).isNotNull();
        }
    }

    @Test
    void twoExportsNeedVariants() throws Exception {
        project.export().execute();
        ExportMojo second = project.export();
        second.settings = List.of("cells=3");
        assertThatThrownBy(second::execute).hasMessageContaining("its own <variant>");

        second.variant = "../..";
        assertThatThrownBy(second::execute).hasMessageContaining("only letters");
        second.variant = "coarse";
        second.execute();
        assertThat(project.attached).hasSize(2);
    }

    @Test
    void anotherVersionOfTheToolsLibraryIsNamed() throws Exception {
        project.maven.setArtifacts(Set.of(UserProject.artifact("model-core", "1", project.folder.resolve("library"))));
        project.export().execute();
        assertThat(project.log)
                .contains("The project has group:model-core:jar:1, but the models get the plugin's version, 2");
    }

    @Test
    void badConfigurationsAreRefusedBeforeAnyWork() throws Exception {
        ExportMojo platform = nextBuild();
        platform.platforms = List.of("amiga");
        assertThatThrownBy(platform::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("amiga");
        ExportMojo empty = nextBuild();
        empty.settings = List.of(" ");
        assertThatThrownBy(empty::execute).hasMessageContaining("<setting>");
        ExportMojo unset = nextBuild();
        unset.javaOptions = Collections.singletonList(null);
        assertThatThrownBy(unset::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("<javaOption>");
        ExportMojo early = nextBuild();
        project.maven
                .getBuild()
                .setOutputDirectory(project.folder.resolve("none").toString());
        assertThatThrownBy(early::execute).hasMessageContaining("compile first");
        assertThat(project.calls()).isEmpty();
    }
}
