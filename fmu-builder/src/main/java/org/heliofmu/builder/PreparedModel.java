package org.heliofmu.builder;

import java.util.Arrays;
import java.util.List;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;

/**
 * All that is learnt about a model by building and probing it on the JVM.
 *
 * @param notes what its user must know of how the description departs from the declarations
 */
record PreparedModel(
        ExportRequest request,
        boolean takesSettings,
        Dependencies dependencies,
        List<ShownVariable> variables,
        List<String> notes,
        FmiModelDescription description,
        Documentation documentation,
        Diagram diagram) {

    static PreparedModel of(ExportRequest request) {
        return ModelCode.call(request.model(), () -> probe(request));
    }

    private static PreparedModel probe(ExportRequest request) {
        try {
            Assembly assembly = assemble(request);
            Dependencies dependencies = Dependencies.probe(assembly);
            String name = assembly.model().name();
            List<ShownVariable> declared = assembly.slots().stream()
                    .map(slot -> ShownVariable.of(slot, StartOrigins.describe(slot, request)))
                    .toList();
            List<ShownVariable> withPorts = request.ports().applyTo(declared, name);
            OpenModelicaVariant variant = new OpenModelicaVariant(name);
            List<ShownVariable> shown = request.forOpenModelica() ? variant.applyTo(withPorts) : withPorts;
            return new PreparedModel(
                    request,
                    ModelCode.constructor(request.model()).getParameterCount() == 1,
                    dependencies,
                    shown,
                    variant.notes(),
                    new ModelDescriber(request, assembly, dependencies, shown).describe(),
                    assembly.model().documentation(),
                    assembly.model().diagram().checkedAgainst(assembly));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw ModelCode.fault(request.model().getName(), e);
        }
    }

    private static Assembly assemble(ExportRequest request) {
        Settings settings = new Settings(request.settings());
        return new Assembly(ModelCode.instantiate(request.model(), settings), settings);
    }

    /** A fresh one, as the FMU makes it. */
    Simulation simulation() {
        return new Simulation(assemble(request), dependencies);
    }

    Class<? extends Model> type() {
        return request.model();
    }

    String name() {
        return description.getModelName();
    }

    String guid() {
        return description.getGuid();
    }

    /** By their declared names. */
    List<String> inputsWithoutPort() {
        return variables.stream()
                .filter(ShownVariable::isInputWithoutPort)
                .map(variable -> variable.slot().name())
                .toList();
    }

    byte[] xml() {
        return DescriptionXml.write(description);
    }

    /** In the one form in which numbers are embedded. */
    double[] packedDependencies() {
        return Arrays.stream(dependencies.encode()).asDoubleStream().toArray();
    }
}
