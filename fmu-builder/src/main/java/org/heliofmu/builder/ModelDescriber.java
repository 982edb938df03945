package org.heliofmu.builder;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2VariableDependency;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.description.fmi2.FmiModelDescription.CoSimulation;
import org.heliofmu.description.fmi2.FmiModelDescription.DefaultExperiment;
import org.heliofmu.description.fmi2.FmiModelDescription.LogCategories;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelExchange;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelStructure;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelStructure.InitialUnknowns;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelVariables;
import org.heliofmu.fmi.slave.LogCategory;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.simulation.Dependencies;
import org.jspecify.annotations.Nullable;

/** Derives modelDescription.xml from a model's declarations. It has no date, so that exports repeat byte for byte. */
final class ModelDescriber {
    /** Leaves room in a Windows path for the folder in which an importer unpacks the library. */
    private static final int LONGEST_NAME = 64;

    private final ExportRequest request;
    private final Assembly assembly;
    private final Dependencies dependencies;
    private final List<Slot> slots;

    ModelDescriber(ExportRequest request, Assembly assembly, Dependencies dependencies) {
        this.request = request;
        this.assembly = assembly;
        this.dependencies = dependencies;
        slots = assembly.slots();
    }

    FmiModelDescription describe() {
        String name = assembly.model().name();
        if (!name.matches("[A-Za-z_]\\w*") || name.length() > LONGEST_NAME) {
            throw new InvalidExportException("'" + name + "' cannot name an FMU: use at most " + LONGEST_NAME
                    + " of the letters a to z, digits and underscores, and no digit first");
        }
        FmiModelDescription description = new FmiModelDescription();
        description.setFmiVersion("2.0");
        description.setModelName(name);
        description.setGuid(Guid.of(assembly, dependencies));
        description.setDescription(
                XmlText.orNull(assembly.model().documentation().summary()));
        description.setGenerationTool(
                "heliofmu " + Translator.resource("version.txt").strip());
        description.setVariableNamingConvention("structured");
        description.setNumberOfEventIndicators((long) assembly.eventCount());
        description.getModelExchangeAndCoSimulation().add(modelExchange(name));
        description.getModelExchangeAndCoSimulation().add(coSimulation(name));
        description.setLogCategories(logCategories());
        description.setDefaultExperiment(experiment());
        addVariables(description);
        description.setModelStructure(structure());
        return description;
    }

    private static ModelExchange modelExchange(String name) {
        ModelExchange.SourceFiles.File file = new ModelExchange.SourceFiles.File();
        file.setName(SourceBundle.ENTRY_FILE);
        ModelExchange capabilities = new ModelExchange();
        capabilities.setSourceFiles(new ModelExchange.SourceFiles());
        capabilities.getSourceFiles().getFile().add(file);
        capabilities.setModelIdentifier(name);
        capabilities.setNeedsExecutionTool(false);
        capabilities.setCanNotUseMemoryManagementFunctions(true);
        capabilities.setCanGetAndSetFMUstate(true);
        capabilities.setCanSerializeFMUstate(true);
        capabilities.setProvidesDirectionalDerivative(true);
        return capabilities;
    }

    private static CoSimulation coSimulation(String name) {
        CoSimulation.SourceFiles.File file = new CoSimulation.SourceFiles.File();
        file.setName(SourceBundle.ENTRY_FILE);
        CoSimulation capabilities = new CoSimulation();
        capabilities.setSourceFiles(new CoSimulation.SourceFiles());
        capabilities.getSourceFiles().getFile().add(file);
        capabilities.setModelIdentifier(name);
        capabilities.setNeedsExecutionTool(false);
        capabilities.setCanHandleVariableCommunicationStepSize(true);
        capabilities.setCanInterpolateInputs(true);
        capabilities.setMaxOutputDerivativeOrder(1L);
        capabilities.setCanNotUseMemoryManagementFunctions(true);
        capabilities.setCanGetAndSetFMUstate(true);
        capabilities.setCanSerializeFMUstate(true);
        capabilities.setProvidesDirectionalDerivative(true);
        return capabilities;
    }

    private static LogCategories logCategories() {
        LogCategories categories = new LogCategories();
        for (LogCategory known : LogCategory.values()) {
            LogCategories.Category category = new LogCategories.Category();
            category.setName(known.label());
            category.setDescription(known.description());
            categories.getCategory().add(category);
        }
        return categories;
    }

    private DefaultExperiment experiment() {
        Experiment proposed = assembly.model().experiment();
        for (double value : List.of(proposed.stopTime(), proposed.stepSize(), proposed.tolerance())) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw new InvalidExportException("The numbers of " + proposed + " must be positive and finite");
            }
        }
        DefaultExperiment experiment = new DefaultExperiment();
        experiment.setStartTime(0.0);
        experiment.setStopTime(proposed.stopTime());
        experiment.setStepSize(proposed.stepSize());
        experiment.setTolerance(proposed.tolerance());
        return experiment;
    }

    private void addVariables(FmiModelDescription description) {
        Set<String> names = slots.stream().map(Slot::name).collect(Collectors.toSet());
        if (names.contains(VariableDescriber.TIME)) {
            throw new InvalidExportException("A variable cannot be named time: every FMU has that one already");
        }
        UnitCatalogue units = new UnitCatalogue();
        EnumerationCatalogue enumerations = new EnumerationCatalogue(names);
        VariableDescriber describer = new VariableDescriber(units, enumerations);
        ModelVariables variables = new ModelVariables();
        for (Slot slot : slots) {
            Fmi2ScalarVariable variable = describer.describe(slot, StartOrigins.describe(slot, request));
            if (slot.role() == Role.RATE) {
                variable.getReal().setDerivative(position(assembly.states().slot(slot.stateIndex())));
            }
            variables.getScalarVariable().add(variable);
        }
        variables.getScalarVariable().add(describer.time(slots.size()));
        description.setModelVariables(variables);
        description.setUnitDefinitions(units.definitions());
        description.setTypeDefinitions(enumerations.definitions());
    }

    private ModelStructure structure() {
        ModelStructure structure = new ModelStructure();
        structure.setOutputs(
                withDependencies(slots.stream().filter(Slot::isOutput).toList()));
        structure.setDerivatives(withDependencies(
                slots.stream().filter(slot -> slot.role() == Role.RATE).toList()));

        // Without a list of dependencies, each depends on every input and parameter, as a steady state may.
        InitialUnknowns initial = new InitialUnknowns();
        for (Slot slot : slots) {
            if (slot.isOutput() || slot.role() == Role.STATE || slot.role() == Role.RATE) {
                InitialUnknowns.Unknown unknown = new InitialUnknowns.Unknown();
                unknown.setIndex(position(slot));
                initial.getUnknown().add(unknown);
            }
        }
        structure.setInitialUnknowns(initial.getUnknown().isEmpty() ? null : initial);
        return structure;
    }

    /** Null if there are no unknowns, since the schema forbids an empty list. */
    private @Nullable Fmi2VariableDependency withDependencies(List<Slot> unknowns) {
        Fmi2VariableDependency list = new Fmi2VariableDependency();
        for (Slot slot : unknowns) {
            Fmi2VariableDependency.Unknown unknown = new Fmi2VariableDependency.Unknown();
            unknown.setIndex(position(slot));
            // Asking for the list creates it, and an empty one says "none" where a missing one would say "all".
            List<Long> positions = unknown.getDependencies();
            for (int index : dependencies.of(assembly, slot)) {
                positions.add(position(slots.get(index)));
            }
            list.getUnknown().add(unknown);
        }
        return unknowns.isEmpty() ? null : list;
    }

    private static long position(Slot slot) {
        return slot.index() + 1L;
    }
}
