package org.heliofmu.harness.hosts;

import static org.heliofmu.harness.Listener.SILENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.couple.Coupling;
import org.heliofmu.harness.couple.SystemStepper;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.step.FmuStepper;

/** Exported FMUs and systems, each run through its {@link StepCase} in some hosts. */
public final class HostMatrix {
    private final List<Host> hosts;
    private final Map<StepCase, Map<Host, Cell>> rows = new LinkedHashMap<>();

    /** The hosts must be installed. */
    public HostMatrix(List<Host> hosts) {
        this.hosts = List.copyOf(hosts);
    }

    /** Runs an .fmu, or an .ssp, which only OMSimulator can start. It must lie in the folder of its export. */
    public Map<Host, Cell> add(Path given, FmuCache cache, Listener listener) {
        StepCase step = prepare(given.toAbsolutePath(), cache);
        Map<Host, Cell> cells = new EnumMap<>(Host.class);
        for (Host host : hosts) {
            if (!step.isSystem() || host == Host.OMSIMULATOR_CS) {
                Cell cell = judge(host, step);
                cells.put(host, cell);
                if (!cell.passed()) {
                    listener.note(step.model().modelName() + " in " + host.heading() + ": "
                            + (cell.failure().isEmpty() ? "differs by " + cell.text() + " %" : cell.failure()));
                }
            }
        }
        rows.put(step, cells);
        return cells;
    }

    public boolean passed() {
        return rows.values().stream().flatMap(cells -> cells.values().stream()).allMatch(Cell::passed);
    }

    /** The headings, and then a row for each case. */
    public List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(Stream.of("Model", "Changed"), hosts.stream().map(Host::heading))
                .toList());
        rows.forEach((step, cells) -> table.add(Stream.concat(
                        Stream.of(step.model().modelName(), step.changes()),
                        hosts.stream()
                                .map(host -> cells.containsKey(host)
                                        ? cells.get(host).text()
                                        : "-"))
                .toList()));
        return table;
    }

    List<Tool> tools() {
        return hosts.stream().map(Host::tool).distinct().toList();
    }

    private static StepCase prepare(Path file, FmuCache cache) {
        if (file.toString().endsWith(".ssp")) {
            try (SystemFile system = SystemFile.open(file);
                    SystemStepper first = SystemStepper.of(system, Coupling.DEFAULT, cache, SILENT)) {
                return StepCase.of(
                        file,
                        first.description(),
                        () -> SystemStepper.of(system, Coupling.DEFAULT, cache, SILENT),
                        false);
            }
        }
        try (Fmu fmu = Fmu.open(file)) {
            return StepCase.of(file, fmu.description(), () -> FmuStepper.of(fmu, SILENT), true);
        }
    }

    private static Cell judge(Host host, StepCase step) {
        try {
            double first = difference(host, step, OptionalDouble.empty());
            return first <= Cell.ALLOWED
                    ? new Cell(first, OptionalDouble.empty(), "")
                    : new Cell(first, OptionalDouble.of(difference(host, step, OptionalDouble.of(Cell.TIGHT))), "");
        } catch (RunFailedException e) {
            return Cell.failed(String.valueOf(e.getMessage()));
        }
    }

    private static double difference(Host host, StepCase step, OptionalDouble tolerance) {
        try {
            Path folder = Files.createTempDirectory("heliofmu-");
            try {
                return step.difference(host.run(step, tolerance, folder)::at);
            } finally {
                FileUtils.deleteQuietly(folder.toFile());
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot work in the temporary folder: " + Reasons.of(e), e);
        }
    }
}
