package org.heliofmu.builder.describe;

import java.util.Arrays;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.builder.ShownVariable;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.fmi.slave.ExportedModel;
import org.heliofmu.fmi.slave.Presentation;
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
@Internal
public record PreparedModel(
        ExportRequest request,
        boolean takesSettings,
        Dependencies dependencies,
        List<ShownVariable> variables,
        List<String> notes,
        FmiModelDescription description,
        Documentation documentation,
        Diagram diagram,
        String family) {

    /** For an FMU that carries its sources. */
    public static PreparedModel of(ExportRequest request) {
        return of(request, true);
    }

    public static PreparedModel of(ExportRequest request, boolean withSources) {
        return ModelCode.call(request.model(), () -> probe(request, withSources));
    }

    private static PreparedModel probe(ExportRequest request, boolean withSources) {
        try {
            Assembly assembly = assemble(request.model(), request);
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
                    new ModelDescriber(request, assembly, dependencies, shown).describe(withSources),
                    assembly.model().documentation(),
                    assembly.model().diagram().checkedAgainst(assembly),
                    assembly.model().family());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw ModelCode.fault(request.model().getName(), e);
        }
    }

    private static Assembly assemble(Class<? extends Model> type, ExportRequest request) {
        Settings settings = new Settings(request.settings());
        return new Assembly(ModelCode.instantiate(type, settings), settings);
    }

    /** A fresh one, as the FMU makes it. */
    public Simulation simulation() {
        return new Simulation(assemble(type(), request), dependencies);
    }

    /** As the FMU's library lists it. The class is the model's, though perhaps from another loader. */
    public ExportedModel exported(Class<? extends Model> type) {
        return new ExportedModel(
                guid(),
                () -> new Simulation(assemble(type, request), dependencies),
                new Presentation(request.forOpenModelica(), inputsWithoutPort()));
    }

    public Class<? extends Model> type() {
        return request.model();
    }

    public String name() {
        return description.getModelName();
    }

    public String guid() {
        return description.getGuid();
    }

    /** By their declared names. */
    public List<String> inputsWithoutPort() {
        return variables.stream()
                .filter(ShownVariable::isInputWithoutPort)
                .map(variable -> variable.slot().name())
                .toList();
    }

    public byte[] xml() {
        return DescriptionXml.write(description);
    }

    /** In the one form in which numbers are embedded. */
    public double[] packedDependencies() {
        return Arrays.stream(dependencies.encode()).asDoubleStream().toArray();
    }
}
