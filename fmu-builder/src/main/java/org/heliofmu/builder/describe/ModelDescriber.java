package org.heliofmu.builder.describe;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.builder.Resources;
import org.heliofmu.builder.ShownVariable;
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
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.StateJumps;
import org.jspecify.annotations.Nullable;

/** Derives modelDescription.xml from a model's declarations. It has no date, so that exports repeat byte for byte. */
final class ModelDescriber {
    /** Leaves room in a Windows path for the folder in which an importer unpacks the library. */
    private static final int LONGEST_NAME = 64;

    /**
     * The loosest tolerance that is proposed for a model with balances. An importer's solver integrates the states and not
     * the stored amounts, and at 1e-4 it fails, or is off by percents, where water changes its phase.
     */
    private static final double TOLERANCE_FOR_BALANCES = 1e-5;

    private final ExportRequest request;
    private final Assembly assembly;
    private final Dependencies dependencies;
    private final List<ShownVariable> shown;

    /** By slot, its place in the description, counted from 1; 0 if it is left out. */
    private final long[] positions;

    ModelDescriber(ExportRequest request, Assembly assembly, Dependencies dependencies, List<ShownVariable> shown) {
        this.request = request;
        this.assembly = assembly;
        this.dependencies = dependencies;
        this.shown = shown;
        positions = new long[assembly.slots().size()];
        for (int i = 0; i < shown.size(); i++) {
            positions[shown.get(i).slot().index()] = i + 1L;
        }
    }

    FmiModelDescription describe(boolean withSources) {
        String name = assembly.model().name();
        if (!name.matches("[A-Za-z_]\\w*") || name.length() > LONGEST_NAME) {
            throw new InvalidExportException("'" + name + "' cannot name an FMU: use at most " + LONGEST_NAME
                    + " of the letters a to z, digits and underscores, and no digit first");
        }
        FmiModelDescription description = new FmiModelDescription();
        description.setFmiVersion("2.0");
        description.setModelName(name);
        description.setGuid(Guid.of(assembly, dependencies, request));
        description.setDescription(
                XmlText.orNull(assembly.model().documentation().summary()));
        description.setGenerationTool(
                "heliofmu " + Resources.read("version.txt").strip());
        description.setVariableNamingConvention("structured");
        // The variant for OpenModelica makes an event just after the start.
        description.setNumberOfEventIndicators(
                ExplicitForm.indicatorCount(assembly) + (request.forOpenModelica() ? 1L : 0L));
        description.getModelExchangeAndCoSimulation().add(modelExchange(name, withSources));
        description.getModelExchangeAndCoSimulation().add(coSimulation(name, withSources));
        description.setLogCategories(logCategories());
        description.setDefaultExperiment(experiment());
        addVariables(description);
        description.setModelStructure(structure());
        return description;
    }

    private static ModelExchange modelExchange(String name, boolean withSources) {
        ModelExchange capabilities = new ModelExchange();
        if (withSources) {
            var file = new ModelExchange.SourceFiles.File();
            file.setName(Resources.ENTRY_FILE);
            capabilities.setSourceFiles(new ModelExchange.SourceFiles());
            capabilities.getSourceFiles().getFile().add(file);
        }
        capabilities.setModelIdentifier(name);
        capabilities.setNeedsExecutionTool(false);
        capabilities.setCanNotUseMemoryManagementFunctions(true);
        capabilities.setCanGetAndSetFMUstate(true);
        capabilities.setCanSerializeFMUstate(true);
        capabilities.setProvidesDirectionalDerivative(true);
        return capabilities;
    }

    private static CoSimulation coSimulation(String name, boolean withSources) {
        CoSimulation capabilities = new CoSimulation();
        if (withSources) {
            var file = new CoSimulation.SourceFiles.File();
            file.setName(Resources.ENTRY_FILE);
            capabilities.setSourceFiles(new CoSimulation.SourceFiles());
            capabilities.getSourceFiles().getFile().add(file);
        }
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
        experiment.setTolerance(
                hasBalances() ? Math.min(proposed.tolerance(), TOLERANCE_FOR_BALANCES) : proposed.tolerance());
        return experiment;
    }

    private boolean hasBalances() {
        return IntStream.range(0, assembly.states().size()).anyMatch(assembly.states()::hasBalance);
    }

    private void addVariables(FmiModelDescription description) {
        if (assembly.find(VariableDescriber.TIME).isPresent()) {
            throw new InvalidExportException("A variable cannot be named time: every FMU has that one already");
        }
        UnitCatalogue units = new UnitCatalogue();
        EnumerationCatalogue enumerations =
                new EnumerationCatalogue(shown.stream().map(ShownVariable::name).collect(Collectors.toSet()));
        VariableDescriber describer = new VariableDescriber(units, enumerations);
        StateJumps jumps = StateJumps.probe(assembly);
        ModelVariables variables = new ModelVariables();
        for (ShownVariable one : shown) {
            Slot slot = one.slot();
            Fmi2ScalarVariable variable = describer.describe(one);
            if (slot.role() == Role.RATE) {
                variable.getReal()
                        .setDerivative(positions[
                                assembly.states().slot(slot.stateIndex()).index()]);
            }
            // The variant may find its start again at the first event.
            if (slot.role() == Role.STATE && (request.forOpenModelica() || jumps.include(slot))) {
                variable.getReal().setReinit(true);
            }
            variables.getScalarVariable().add(variable);
        }
        if (showsTime()) {
            variables.getScalarVariable().add(describer.time(assembly.slots().size()));
        }
        description.setModelVariables(variables);
        description.setUnitDefinitions(units.definitions());
        description.setTypeDefinitions(enumerations.definitions());
    }

    /** OpenModelica's importFMU would declare it a second time. */
    private boolean showsTime() {
        return !request.forOpenModelica();
    }

    private ModelStructure structure() {
        ModelStructure structure = new ModelStructure();
        structure.setOutputs(withDependencies(ShownVariable::isOutput));
        structure.setDerivatives(withDependencies(variable -> variable.slot().role() == Role.RATE));

        // Without a list of dependencies, each depends on every input and parameter, as a steady state may.
        InitialUnknowns initial = new InitialUnknowns();
        for (ShownVariable variable : shown) {
            if (variable.isOutput() || variable.slot().stateIndex() >= 0) {
                InitialUnknowns.Unknown unknown = new InitialUnknowns.Unknown();
                unknown.setIndex(positions[variable.slot().index()]);
                initial.getUnknown().add(unknown);
            }
        }
        structure.setInitialUnknowns(initial.getUnknown().isEmpty() ? null : initial);
        return structure;
    }

    /** Null if there are no unknowns, since the schema forbids an empty list. */
    private @Nullable Fmi2VariableDependency withDependencies(Predicate<ShownVariable> isUnknown) {
        Fmi2VariableDependency list = new Fmi2VariableDependency();
        for (ShownVariable variable : shown.stream().filter(isUnknown).toList()) {
            Fmi2VariableDependency.Unknown unknown = new Fmi2VariableDependency.Unknown();
            unknown.setIndex(positions[variable.slot().index()]);
            // Asking for the list creates it, and an empty one says "none" where a missing one would say "all".
            List<Long> knowns = unknown.getDependencies();
            Arrays.stream(dependencies.of(assembly, variable.slot()))
                    .mapToLong(index -> positions[index])
                    .filter(position ->
                            position > 0 && !shown.get((int) position - 1).isParameter())
                    .sorted()
                    .forEach(knowns::add);
            if (showsTime() && dependencies.onTime(assembly, variable.slot())) {
                knowns.add(shown.size() + 1L);
            }
            list.getUnknown().add(unknown);
        }
        return list.getUnknown().isEmpty() ? null : list;
    }
}
