package org.heliofmu.builder;

import java.util.Arrays;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.Simulation;

/** All that is learnt about a model by building and probing it on the JVM. */
record PreparedModel(
        ExportRequest request,
        boolean takesSettings,
        Dependencies dependencies,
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
            return new PreparedModel(
                    request,
                    ModelCode.constructor(request.model()).getParameterCount() == 1,
                    dependencies,
                    new ModelDescriber(request, assembly, dependencies).describe(),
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

    byte[] xml() {
        return DescriptionXml.write(description);
    }

    /** In the one form in which numbers are embedded. */
    double[] packedDependencies() {
        return Arrays.stream(dependencies.encode()).asDoubleStream().toArray();
    }
}
