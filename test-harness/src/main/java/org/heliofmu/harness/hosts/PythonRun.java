package org.heliofmu.harness.hosts;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.Resources;
import org.heliofmu.harness.table.ResultFile;

/** A case in FMPy or PyFMI, by {@code step_case.py}. */
final class PythonRun {
    private static final String SCRIPT = "step_case.py";

    private PythonRun() {}

    static HostResult of(Tool tool, StepCase step, boolean exchange, OptionalDouble tolerance, Path folder) {
        String json = """
                {"fmu": %s, "exchange": %b, "tolerance": %s, "stop": %s, "result": %s,
                 "input": %s, "time": %s, "before": %s, "after": %s, "parameters": {%s}, "outputs": [%s]}
                """.formatted(
                Json.string(step.file().toString()),
                exchange,
                tolerance.isPresent() ? tolerance.getAsDouble() : "null",
                step.stop(),
                Json.string(Host.RESULT),
                Json.string(step.input().name()),
                step.stepTime(),
                step.before(),
                step.after(),
                step.parameters().entrySet().stream()
                        .map(one -> Json.string(one.getKey().name()) + ": " + one.getValue())
                        .collect(joining(", ")),
                step.outputs().stream().map(one -> Json.string(one.name())).collect(joining(", ")));
        ResultFile.write(folder.resolve("case.json"), json);
        ResultFile.write(folder.resolve(SCRIPT), Resources.text(PythonRun.class, SCRIPT));
        return new HostResult(
                folder, tool.run(folder, SCRIPT, tool.title(), "case.json"), step.stop(), ScalarVariable::name);
    }
}
