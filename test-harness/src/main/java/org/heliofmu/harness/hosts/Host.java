package org.heliofmu.harness.hosts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** A tool, and one of the ways in which it runs an FMU. */
public enum Host {
    OMC_LIBRARY(Tool.OMC, "library"),
    OMC_IMPORT(Tool.OMC, "importFMU"),
    OMSIMULATOR_CS(Tool.OMSIMULATOR, "CS"),
    OMSIMULATOR_ME(Tool.OMSIMULATOR, "ME"),
    FMPY_CS(Tool.FMPY, "CS"),
    FMPY_ME(Tool.FMPY, "ME"),
    PYFMI_CS(Tool.PYFMI, "CS"),
    PYFMI_ME(Tool.PYFMI, "ME");

    /** The file that each leaves in its folder, with a column for the time and for each output. */
    static final String RESULT = "result.csv";

    private final Tool tool;
    private final String way;

    Host(Tool tool, String way) {
        this.tool = tool;
        this.way = way;
    }

    public static Host named(String word) {
        List<String> words = Arrays.stream(values()).map(Host::toString).toList();
        return Arrays.stream(values())
                .filter(host -> Names.alike(host.toString(), word))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("there is no host " + Names.quote(word) + Names.hint(word, words)));
    }

    public Tool tool() {
        return tool;
    }

    String heading() {
        return tool.title() + " " + way;
    }

    /** Runs a case in a folder of its own; without a tolerance, as the tool does by default. */
    HostResult run(StepCase step, OptionalDouble tolerance, Path folder) {
        boolean exchange = way.equals("ME");
        return switch (this) {
            case OMC_LIBRARY -> OpenModelicaRun.ofLibrary(step, tolerance, folder);
            case OMC_IMPORT -> OpenModelicaRun.ofImport(step, tolerance, folder);
            case OMSIMULATOR_CS, OMSIMULATOR_ME -> OmSimulatorRun.of(step, exchange, tolerance, folder);
            case FMPY_CS, FMPY_ME, PYFMI_CS, PYFMI_ME -> PythonRun.of(tool, step, exchange, tolerance, folder);
        };
    }

    /** As the command line names it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
