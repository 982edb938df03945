package org.heliofmu.description;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.description.fmi2.FmiModelDescription.CoSimulation;
import org.heliofmu.description.fmi2.FmiModelDescription.DefaultExperiment;
import org.heliofmu.description.fmi2.FmiModelDescription.ModelExchange;

/** A view of a model description that answers an importer's usual questions; {@link #xml()} has the rest. */
public final class ModelDescription {
    private final FmiModelDescription xml;
    private final Map<String, ScalarVariable> byName = new LinkedHashMap<>();
    private final List<ScalarVariable> variables;
    private final Map<String, Fmi2Unit> units = new HashMap<>();

    private ModelDescription(FmiModelDescription xml, String source) {
        this(xml, resolve(xml, source), source);
    }

    private ModelDescription(FmiModelDescription xml, List<ScalarVariable> resolved, String source) {
        this.xml = xml;
        for (ScalarVariable variable : resolved) {
            if (byName.put(variable.name(), variable) != null) {
                throw new DescriptionException(source + ": two variables are named '" + variable.name() + "'");
            }
        }
        variables = List.copyOf(byName.values());
        if (xml.getUnitDefinitions() != null) {
            xml.getUnitDefinitions().getUnit().forEach(unit -> units.put(unit.getName(), unit));
        }
    }

    /** Views a description, which must not change afterwards. */
    public static ModelDescription of(FmiModelDescription xml) {
        return new ModelDescription(xml, DescriptionXml.FILE_NAME);
    }

    /** Describes what is no FMU but is run like one: the document gives only its name, units and experiment. */
    public static ModelDescription of(FmiModelDescription header, List<ScalarVariable> variables) {
        return new ModelDescription(header, variables, header.getModelName());
    }

    /** Reads a description as {@link DescriptionXml#read} does; messages call it by the given name. */
    public static ModelDescription read(InputStream in, String name) throws IOException {
        return new ModelDescription(DescriptionXml.read(in, name), name);
    }

    /** The whole document, for reading only. */
    public FmiModelDescription xml() {
        return xml;
    }

    public String modelName() {
        return xml.getModelName();
    }

    public String guid() {
        return xml.getGuid();
    }

    public Optional<CoSimulation> coSimulation() {
        return kind(CoSimulation.class);
    }

    public Optional<ModelExchange> modelExchange() {
        return kind(ModelExchange.class);
    }

    /** The default experiment, whose values are null where the FMU gives none. */
    public DefaultExperiment defaultExperiment() {
        return requireNonNullElse(xml.getDefaultExperiment(), new DefaultExperiment());
    }

    /** The number of continuous states, which is that of the derivatives that ModelStructure lists. */
    public int stateCount() {
        var structure = xml.getModelStructure();
        return structure == null || structure.getDerivatives() == null
                ? 0
                : structure.getDerivatives().getUnknown().size();
    }

    /** The number of event indicators as the document states it, which may be absurd; 0 if it states none. */
    public long eventIndicatorCount() {
        return requireNonNullElse(xml.getNumberOfEventIndicators(), 0L);
    }

    /** All variables in the document's order: ModelStructure's index i is element i - 1. */
    public List<ScalarVariable> variables() {
        return variables;
    }

    public List<ScalarVariable> variables(Causality causality) {
        return variables.stream().filter(v -> v.causality() == causality).toList();
    }

    public Optional<ScalarVariable> variable(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /**
     * How to turn values given in some unit into the variable's own. The unit is one that the FMU defines, one of the
     * variable's display units, or any that {@link PhysicalUnit#parse} knows.
     *
     * @throws DescriptionException if the unit is unknown or measures something else
     */
    public Conversion conversion(String from, ScalarVariable to) {
        if (from.equals(to.unit())) {
            return Conversion.NONE;
        }
        Conversion conversion = byName(from, to).orElseGet(() -> {
            PhysicalUnit given = unit(from);
            PhysicalUnit wanted = unit(to.unit());
            if (!given.measuresSameAs(wanted)) {
                String has = to.unit().isEmpty() ? "has no unit" : "is in " + to.unit();
                throw new DescriptionException(to.name() + " " + has + ", and " + from + " measures something else");
            }
            return given.to(wanted);
        });
        return to.relativeQuantity() ? new Conversion(conversion.factor(), 0) : conversion;
    }

    private static List<ScalarVariable> resolve(FmiModelDescription xml, String source) {
        if (xml.getGuid() == null || xml.getModelName() == null || xml.getModelVariables() == null) {
            throw new DescriptionException(source + ": guid, modelName or ModelVariables is missing");
        }
        var resolver = new VariableResolver(xml, source);
        return xml.getModelVariables().getScalarVariable().stream()
                .map(resolver::resolve)
                .toList();
    }

    private Optional<Conversion> byName(String name, ScalarVariable variable) {
        // A known unit is exact, where a display unit's factor has been rounded to decimal digits.
        if (PhysicalUnit.isKnown(name)
                && PhysicalUnit.isKnown(variable.unit())
                && PhysicalUnit.parse(name).measuresSameAs(PhysicalUnit.parse(variable.unit()))) {
            return Optional.of(PhysicalUnit.parse(name).to(PhysicalUnit.parse(variable.unit())));
        }
        return Optional.ofNullable(units.get(variable.unit())).stream()
                .flatMap(unit -> unit.getDisplayUnit().stream())
                .filter(display -> name.equals(display.getName()))
                .map(display -> new Conversion(1 / display.getFactor(), -display.getOffset() / display.getFactor()))
                .findFirst();
    }

    private PhysicalUnit unit(String name) {
        Fmi2Unit defined = units.get(name);
        if (defined == null || defined.getBaseUnit() == null) {
            return PhysicalUnit.parse(name);
        }
        return PhysicalUnit.of(defined.getBaseUnit());
    }

    private <T> Optional<T> kind(Class<T> type) {
        return xml.getModelExchangeAndCoSimulation().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
