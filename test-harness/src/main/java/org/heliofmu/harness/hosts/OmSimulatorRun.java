package org.heliofmu.harness.hosts;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.heliofmu.description.Reasons;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.table.ResultFile;

/** A case in OMSimulator, by a script in Lua: an FMU in a system of its own, or one of our systems as it comes. */
final class OmSimulatorRun {
    private OmSimulatorRun() {}

    static HostResult of(StepCase step, boolean exchange, OptionalDouble tolerance, Path folder) {
        String name = step.model().modelName();
        String model = step.isSystem() ? name : "m";
        String system = step.isSystem() ? name + "." + name : "m.r";
        String owner = step.isSystem() ? system : "m.r.f";
        // A copy under a plain name, so that no path has to be quoted for Lua.
        String file = step.isSystem() ? "case.ssp" : "case.fmu";
        try {
            Files.copy(step.file(), folder.resolve(file));
        } catch (IOException e) {
            throw new RunFailedException("cannot copy " + step.file() + ": " + Reasons.of(e), e);
        }
        StringBuilder script =
                new StringBuilder(step.isSystem() ? "oms_importFile('case.ssp')\n" : alone(step, exchange));
        tolerance.ifPresent(chosen -> script.append("oms_setTolerance('%s', %s, %<s)\n".formatted(system, chosen)));
        script.append("""
                oms_setResultFile('%1$s', '%2$s')
                oms_removeSignalsFromResults('%1$s', '.*')
                oms_addSignalsToResults('%1$s', '%3$s.(%4$s)')
                assert(oms_instantiate('%1$s') == 0)
                """.formatted(
                        model,
                        Host.RESULT,
                        owner,
                        step.outputs().stream().map(ScalarVariable::name).collect(joining("|"))));
        step.parameters().forEach((parameter, value) -> script.append(set(owner, parameter, value)));
        script.append("assert(oms_initialize('%s') == 0)\n".formatted(model))
                .append(stepUntil(model, step.stepTime() * (1 - 1e-9)))
                .append(set(owner, step.input(), step.after()))
                .append(stepUntil(model, step.stop()))
                .append("oms_terminate('%s')\noms_delete('%<s')\n".formatted(model));
        ResultFile.write(folder.resolve("run.lua"), script.toString());
        return new HostResult(
                folder, Tool.OMSIMULATOR.run(folder, "run.lua"), step.stop(), one -> owner + "." + one.name());
    }

    private static String alone(StepCase step, boolean exchange) {
        return """
                oms_newModel('m')
                oms_addSystem('m.r', %s)
                oms_addSubModel('m.r.f', 'case.fmu')
                oms_setStopTime('m', %s)
                %s%s)
                """.formatted(
                        exchange ? "oms_system_sc" : "oms_system_wc",
                        step.stop(),
                        exchange ? "oms_setVariableStepSize('m.r', 1e-6, 1e-12, " : "oms_setFixedStepSize('m.r', ",
                        step.stepSize());
    }

    private static String set(String owner, ScalarVariable variable, double value) {
        return "assert(oms_setReal('%s.%s', %s) == 0)\n".formatted(owner, variable.name(), value);
    }

    private static String stepUntil(String model, double time) {
        return "assert(oms_stepUntil('%s', %s) == 0)\n".formatted(model, time);
    }
}
