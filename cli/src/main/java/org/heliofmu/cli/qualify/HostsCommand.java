package org.heliofmu.cli.qualify;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.hosts.Host;
import org.heliofmu.harness.hosts.HostMatrix;
import org.heliofmu.harness.hosts.HostPage;
import org.heliofmu.harness.hosts.Tool;
import org.heliofmu.harness.table.OutputPlace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hosts",
        description = "Runs exported FMUs in OpenModelica, OMSimulator, FMPy and PyFMI, and prints how far each result"
                + " is from our own, in per cent.",
        footer = {"  heliofmu hosts", "  heliofmu hosts dist/DissLoop.fmu --host omc-library,fmpy-me"})
@Internal
public final class HostsCommand extends Subcommand {
    private static final Path EXPORTS = Path.of("dist");

    @Parameters(
            paramLabel = "FILE",
            description = "An .fmu or .ssp file, in the folder of its export. Default: all in dist.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--host",
            paramLabel = "HOST",
            split = ",",
            description = "omc-library, omc-import, or one of omsimulator, fmpy and pyfmi with -cs or -me."
                    + " Default: all that are installed.")
    private List<String> chosen = new ArrayList<>();

    @Option(names = "--page", paramLabel = "MD", description = "Also writes the manual's page of hosts.")
    private @Nullable Path page;

    @Override
    protected int run(PrintWriter out, Console console) {
        List<Path> files = names.isEmpty()
                ? exported()
                : names.stream().map(FmuCache::existing).toList();
        Path target = page;
        if (target != null) {
            OutputPlace.check("--page", target, files);
        }
        var matrix = new HostMatrix(installed(console));
        for (int i = 0; i < files.size(); i++) {
            console.progress((double) i / files.size());
            matrix.add(files.get(i), cache(), console);
        }
        console.close();
        TextTable.of(matrix.table()).print(out, "");
        if (target != null) {
            HostPage.write(matrix, target);
        }
        return matrix.passed() ? 0 : Failures.FAILED;
    }

    private List<Host> installed(Console console) {
        List<Host> wanted = chosen.isEmpty()
                ? List.of(Host.values())
                : chosen.stream().map(Host::named).distinct().toList();
        List<Tool> missing = wanted.stream()
                .map(Host::tool)
                .distinct()
                .filter(tool -> tool.version().isEmpty())
                .toList();
        List<Host> found =
                wanted.stream().filter(host -> !missing.contains(host.tool())).toList();
        if (found.isEmpty() || (!chosen.isEmpty() && !missing.isEmpty())) {
            throw new BadInputException(
                    missing.get(0).absence() + "; docs/evidence/hosts.md says how to install the hosts");
        }
        missing.forEach(tool -> console.note(tool.absence() + ", so it is left out"));
        return found;
    }

    private static List<Path> exported() {
        try (Stream<Path> all = Files.isDirectory(EXPORTS) ? Files.list(EXPORTS) : Stream.empty()) {
            List<Path> files = all.filter(file -> file.toString().matches("(?s).*\\.(fmu|ssp)"))
                    .sorted(Comparator.comparing((Path file) -> file.toString().endsWith(".ssp"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException("there is no FMU in " + EXPORTS + ": run heliofmu export, or name a file");
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + EXPORTS, e);
        }
    }
}
