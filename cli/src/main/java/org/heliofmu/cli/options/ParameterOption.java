package org.heliofmu.cli.options;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.export.Pins;
import org.heliofmu.harness.ssp.ParameterSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that takes a model's values from a file. Each method is given those that were typed, which win. */
@Internal
public final class ParameterOption {
    @Option(
            names = "--parameters",
            paramLabel = "SSV",
            description = "An SSP parameter file, such as calibrate writes. --set wins over it.")
    @Nullable
    public Path file;

    private @Nullable ParameterSet contents;

    /** All values for a model, structure included. */
    public Map<String, String> all(ModelChoice model, Map<String, String> typed) {
        return read().map(set -> model.values(set, typed)).orElse(typed);
    }

    /** What an FMU is found with: the typed values, and the structure that the file gives a model. */
    public Map<String, String> withStructure(String fmu, Map<String, String> typed) {
        return withStructure(fmu, typed, new Pins(Map.of(), List.of()), Listener.SILENT);
    }

    /** The same, and what meets the pins. */
    public Map<String, String> withStructure(String fmu, Map<String, String> typed, Pins pins, Listener listener) {
        if (file == null || !ModelChoice.isModel(fmu)) {
            return pins.meet(fmu, typed, listener);
        }
        ModelChoice model = ModelChoice.of(fmu);
        Map<String, String> values = new LinkedHashMap<>(pins.meet(model, all(model, typed), listener));
        // The file's other values are left to the run, where a column may still win over them.
        values.keySet()
                .retainAll(Stream.of(typed.keySet(), pins.freed(), model.structuralOptions())
                        .flatMap(Collection::stream)
                        .toList());
        return values;
    }

    /** The file's values that were not typed. */
    public Map<String, String> rest(ModelDescription model, Map<String, String> typed) {
        Map<String, String> values =
                new LinkedHashMap<>(read().map(set -> set.settingsFor(model)).orElse(Map.of()));
        values.keySet().removeAll(typed.keySet());
        return values;
    }

    /** The file's name, and what it says of its values, such as the data on which they were fitted. */
    public Optional<String> origin() {
        return read().map(set -> "from " + requireNonNull(file).getFileName()
                + (set.description().isBlank() ? "" : ", which says: " + set.description()));
    }

    /** That origin, for each value that is the file's still. */
    public Map<String, String> origins(Map<String, String> typed, Pins pins) {
        Map<String, String> origins = new LinkedHashMap<>();
        origin().ifPresent(text -> read().orElseThrow().values().forEach(value -> origins.put(value.name(), text)));
        origins.keySet().removeAll(typed.keySet());
        pins.freed().forEach(origins::remove);
        return origins;
    }

    /** Once, since the file may be a pipe. */
    private Optional<ParameterSet> read() {
        if (contents == null && file != null) {
            contents = ParameterSet.read(file);
        }
        return Optional.ofNullable(contents);
    }
}
