package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.heliofmu.harness.JUnitXml;
import org.heliofmu.harness.JUnitXml.Case;
import org.heliofmu.harness.JUnitXml.Suite;
import org.heliofmu.harness.table.ResultFile;

/** A goal that tests each FMU in a process of its own, and writes JUnit XML for it whatever happens. */
abstract class FmuTestMojo extends HeliofmuMojo {
    /** FMUs from any maker. Default: those that the goal {@code export} has written. */
    @Parameter(property = "heliofmu.fmus")
    List<File> fmus = List.of();

    /** Skips the goal, like the other tests. */
    @Parameter(property = "skipTests", defaultValue = "${maven.test.skip}")
    boolean skipTests;

    /** Lets the build go on after a failure, which is still reported. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    boolean testFailureIgnore;

    private final String goal;

    /** @param goal also the name of its command */
    FmuTestMojo(String goal) {
        this.goal = goal;
    }

    /** The command's options, with which it writes JUnit XML to that file. */
    abstract List<String> options(Path junit);

    /** What the command reads beside the FMU. */
    abstract List<Path> references();

    /** What to do about a failure. */
    abstract String advice();

    static List<Path> fmusIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(".fmu"))
                    .sorted()
                    .toList();
        }
    }

    @Override
    final boolean worksOnClasses() {
        return fmus.isEmpty() && !Files.exists(fmuFolder());
    }

    @Override
    final void run() throws IOException, MojoExecutionException, MojoFailureException {
        if (skipTests) {
            getLog().info("Tests are skipped");
            return;
        }
        List<Path> files = chosen();
        List<String> failures = new ArrayList<>();
        for (Path fmu : files) {
            test(fmu, failures);
        }
        if (fmus.isEmpty()) {
            deleteReportsExceptOf(files);
        }
        if (!failures.isEmpty()) {
            String message = String.join("\n", failures) + "\n" + advice() + " The reports are in " + reports();
            if (!testFailureIgnore) {
                throw new MojoFailureException(message);
            }
            getLog().error(message);
        }
    }

    private List<Path> chosen() throws IOException, MojoFailureException {
        Set<String> names = new HashSet<>();
        for (File fmu : fmus) {
            if (fmu == null || !fmu.exists()) {
                throw new MojoFailureException("An FMU to " + goal + " does not exist: " + fmu);
            }
            if (!names.add(name(fmu.toPath()).toLowerCase(Locale.ROOT))) {
                throw new MojoFailureException("Two FMUs are named " + fmu.getName()
                        + ", and would share a report: test them in executions that each have a <variant>");
            }
        }
        List<Path> files = fmus.isEmpty()
                ? fmusIn(fmuFolder())
                : fmus.stream().map(File::toPath).toList();
        if (files.isEmpty()) {
            throw new MojoFailureException(
                    "There is no FMU in " + fmuFolder() + ": run the goal export first, or name <fmus>");
        }
        return files;
    }

    private void test(Path fmu, List<String> failures) throws IOException, MojoExecutionException {
        Path junit = junit(fmu);
        // A short path names the suite alike on every machine.
        Path base = project.getBasedir().toPath();
        String shown = (fmu.startsWith(base) && !base.equals(fmu.getParent()) ? base.relativize(fmu) : fmu).toString();
        List<String> command = new ArrayList<>(List.of(goal, shown));
        command.addAll(options(junit));
        Stamp stamp = stamp(name(junit), command, junit)
                .files("the FMU", List.of(fmu))
                .files("the reference runs", references());
        if (!isNeeded(goal + " of " + fmu.getFileName(), stamp)) {
            return;
        }
        deleteReport(junit);
        Program.Ending ending = tool().run(command, List.of(), getLog()::info);
        boolean reported = Files.exists(junit);
        if (ending.succeeded() && reported) {
            stamp.save();
            return;
        }
        String reason = tool().explain(ending);
        // A process may also die after it has reported that all is well.
        if (!reported || ending.status().orElse(Integer.MAX_VALUE) > Tool.BAD_INPUT) {
            ResultFile.write(
                    junit,
                    JUnitXml.of("heliofmu " + goal, List.of(new Suite(shown, List.of(Case.error(goal, reason))))));
        }
        failures.add("heliofmu " + goal + " failed for " + fmu.getFileName() + ".\n" + reason);
    }

    /** A build server would go on showing the results of a model that is gone. */
    private void deleteReportsExceptOf(List<Path> files) throws IOException {
        for (Path report : reportsOfTheGoal()) {
            if (files.stream().map(this::junit).noneMatch(report::equals)) {
                deleteReport(report);
            }
        }
    }

    private List<Path> reportsOfTheGoal() throws IOException {
        try (Stream<Path> all = Files.list(reports())) {
            return all.filter(file -> file.getFileName().toString().matches("TEST-" + goal + "-\\w+\\.xml"))
                    .toList();
        }
    }

    private static void deleteReport(Path junit) throws IOException {
        Files.deleteIfExists(junit);
        Files.deleteIfExists(pageBeside(junit));
    }

    static Path pageBeside(Path junit) {
        return junit.resolveSibling(name(junit).replaceFirst("^TEST-", "") + ".html");
    }

    private Path reports() {
        return inTarget(varied("heliofmu") + "-reports");
    }

    /** The hyphen sets the reports of named files apart from those of the export, whose names are words. */
    private Path junit(Path fmu) {
        return reports().resolve("TEST-" + goal + (fmus.isEmpty() ? "-" : "-file-") + name(fmu) + ".xml");
    }

    private static String name(Path file) {
        return FilenameUtils.getBaseName(file.toString());
    }
}
