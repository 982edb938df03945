package org.heliofmu.harness.export;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.Exporter;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.description.FlowSheet;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.ParameterSet;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;

/**
 * A model, and what it is to be built with.
 *
 * @param settings structural options and start values by name, as {@link Settings} takes them
 * @param origins where some of them come from, as {@link ExportRequest} takes that
 */
public record ModelChoice(Catalogue.Entry entry, Map<String, String> settings, Map<String, String> origins) {
    public ModelChoice {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        origins = Map.copyOf(origins);
    }

    /** With no origins. */
    public ModelChoice(Catalogue.Entry entry, Map<String, String> settings) {
        this(entry, settings, Map.of());
    }

    /** The names of the catalogue's models. */
    public static List<String> names() {
        return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
    }

    /** A model of the catalogue, as it is by default. */
    public static ModelChoice named(String name) {
        return new ModelChoice(
                Catalogue.find(name)
                        .orElseThrow(() -> new BadInputException(
                                "there is no model " + Names.quote(name) + Names.hint(name, names()))),
                Map.of());
    }

    /** Whether a user's word means a model, and not an FMU or a system: a catalogue's name, a .java file or a jar. */
    public static boolean isModel(String word) {
        return names().contains(word) || isOwn(word);
    }

    /** Whether such a word names a .java file or a jar. */
    public static boolean isOwn(String word) {
        return OwnModels.isSource(word) || OwnModels.isJar(word);
    }

    /** The one model that such a word means. A source file is compiled. */
    public static ModelChoice of(String word) {
        List<ModelChoice> models = all(List.of(word));
        if (models.size() > 1) {
            throw new BadInputException(word + " has several models; name one, as in "
                    + word.replaceFirst("(?i)(\\.jar):[^/\\\\:]+$", "$1") + ":"
                    + models.get(0).entry.type().getName()
                    + ". The others: "
                    + models.stream()
                            .skip(1)
                            .map(model -> model.entry.type().getName())
                            .collect(joining(", ")));
        }
        return models.get(0);
    }

    /** The models that several words mean. A jar may give many, and a source file none if it is another's helper. */
    public static List<ModelChoice> all(List<String> words) {
        List<String> sources =
                words.stream().filter(OwnModels::isSource).distinct().toList();
        List<Catalogue.Entry> entries = new ArrayList<>();
        boolean sourcesHaveModel = sources.isEmpty();
        for (String word : words.stream().distinct().toList()) {
            if (OwnModels.isSource(word)) {
                sourcesHaveModel |= entries.addAll(OwnModels.inSource(word, sources));
            } else if (OwnModels.isJar(word)) {
                entries.addAll(OwnModels.inJar(word));
            } else {
                entries.add(named(word).entry);
            }
        }
        if (!sourcesHaveModel) {
            throw new BadInputException("there is no model in " + String.join(" or ", sources)
                    + ": a model is a public class that extends Model, is not abstract, and has its file's name");
        }
        return entries.stream().map(entry -> new ModelChoice(entry, Map.of())).toList();
    }

    public String name() {
        return entry.name();
    }

    public String summary() {
        return assemble().model().documentation().summary();
    }

    /** The names of the options that are fixed at export. */
    public List<String> structuralOptions() {
        return assemble().slots().stream()
                .filter(slot -> slot.role() == Role.STRUCTURE)
                .map(Slot::name)
                .toList();
    }

    /** With those of the values that are structural options; the others are passed over. */
    public ModelChoice withStructure(Map<String, String> values) {
        if (values.isEmpty()) {
            return this;
        }
        Map<String, String> chosen = new TreeMap<>(values);
        chosen.keySet().retainAll(structuralOptions());
        return adding(chosen);
    }

    /** With structural options and start values as users type them, which may have units ({@code 60bar}). */
    public ModelChoice with(Map<String, String> values) {
        ModelChoice structured = withStructure(values);
        Map<String, String> starts = new TreeMap<>(values);
        starts.keySet().removeAll(structured.structuralOptions());
        if (!starts.isEmpty()) {
            for (Setting setting : Setting.parse(structured.describe(), starts)) {
                starts.put(
                        setting.variable().name(),
                        switch (setting.variable().type()) {
                            case REAL, INTEGER -> Numbers.exact(setting.number());
                            case BOOLEAN -> Boolean.toString(setting.number() != 0);
                            case STRING, ENUMERATION -> setting.text();
                        });
            }
        }
        return structured.adding(starts);
    }

    public ModelChoice withOrigins(Map<String, String> byName) {
        return new ModelChoice(entry, settings, byName);
    }

    /** The values of a parameter file as {@link #with} takes them, overridden by those that were typed. */
    public Map<String, String> values(ParameterSet file, Map<String, String> typed) {
        // The structure comes first, because it decides which other variables there are.
        Map<String, String> structure = new LinkedHashMap<>();
        file.values().forEach(value -> structure.put(value.name(), value.text()));
        structure.putAll(typed);
        Map<String, String> values =
                new LinkedHashMap<>(file.settingsFor(withStructure(structure).describe()));
        values.putAll(typed);
        return values;
    }

    /** The description that its FMU has. */
    public ModelDescription describe() {
        return ModelDescription.of(Exporter.describe(request()));
    }

    /** Its flow diagram as an SVG document. */
    public String diagram() {
        FlowSheet sheet = Exporter.flowSheet(request());
        if (sheet.boxes().isEmpty()) {
            throw new BadInputException(name() + " has no flow diagram");
        }
        return sheet.svg();
    }

    /** A fresh run on the JVM. */
    public JvmStepper onJvm() {
        return new JvmStepper(new Simulation(assemble()), describe());
    }

    /** Many runs on the JVM, which share one search for the model's dependencies. */
    public Steppers jvmSteppers() {
        Fmu fmu = ModelOnJvm.open(this, Path.of(name()));
        return listener -> FmiInterface.openUsual(fmu, listener);
    }

    ExportRequest request() {
        return new ExportRequest(entry.type(), settings, Map.of(), origins);
    }

    /** Empty for a model that comes with heliofmu; for a user's, it changes with the code. */
    String fingerprint() {
        return entry.type().getClassLoader() instanceof OwnClasses own
                ? entry.type().getName() + ModelCode.call(entry.type(), own::fingerprint)
                : "";
    }

    /** A user's model may have the name of one of these. */
    boolean isInCatalogue() {
        return Catalogue.entries().contains(entry);
    }

    private ModelChoice adding(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(settings);
        all.putAll(more);
        return new ModelChoice(entry, all, origins);
    }

    Assembly assemble() {
        return entry.assemble(new Settings(settings));
    }
}
