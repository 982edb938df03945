package org.heliofmu.harness.hosts;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("fmu", step.file().toString())
                .put("exchange", exchange)
                .put("tolerance", tolerance.isPresent() ? Double.valueOf(tolerance.getAsDouble()) : null)
                .put("stop", step.stop())
                .put("result", Host.RESULT)
                .put("input", step.input().name())
                .put("time", step.stepTime())
                .put("before", step.before())
                .put("after", step.after());
        ObjectNode parameters = json.putObject("parameters");
        step.parameters().forEach((parameter, value) -> parameters.put(parameter.name(), value));
        ArrayNode outputs = json.putArray("outputs");
        step.outputs().forEach(output -> outputs.add(output.name()));
        ResultFile.write(folder.resolve("case.json"), Json.document(json));
        ResultFile.write(folder.resolve(SCRIPT), Resources.text(PythonRun.class, SCRIPT));
        return new HostResult(
                folder, tool.run(folder, SCRIPT, tool.title(), "case.json"), step.stop(), ScalarVariable::name);
    }
}
