package org.heliofmu.builder;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.heliofmu.model.Model;

/**
 * What goes into one FMU.
 *
 * @param settings the model's structure and other start values, by name and as text
 * @param extraFiles further files, by their path below {@code extra/} with {@code /} between folders
 * @param origins where start values among the settings come from, worded like "from fit.ssv"; for their descriptions
 * @param forOpenModelica whether to write the variant that OpenModelica's importFMU takes
 */
public record ExportRequest(
        Class<? extends Model> model,
        Map<String, String> settings,
        Map<String, byte[]> extraFiles,
        Map<String, String> origins,
        Ports ports,
        boolean forOpenModelica) {
    /** Copies the maps, in the order of their keys. */
    public ExportRequest {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        extraFiles = Collections.unmodifiableMap(new TreeMap<>(extraFiles));
        extraFiles.keySet().forEach(ExportRequest::checkPath);
        origins = Map.copyOf(origins);
    }

    /** With every port, for any importer. */
    public ExportRequest(
            Class<? extends Model> model,
            Map<String, String> settings,
            Map<String, byte[]> extraFiles,
            Map<String, String> origins) {
        this(model, settings, extraFiles, origins, Ports.ALL, false);
    }

    /** With no origins. */
    public ExportRequest(Class<? extends Model> model, Map<String, String> settings, Map<String, byte[]> extraFiles) {
        this(model, settings, extraFiles, Map.of());
    }

    /** The model as it is by default. */
    public static ExportRequest of(Class<? extends Model> model) {
        return new ExportRequest(model, Map.of(), Map.of());
    }

    /** This request with other settings. */
    public ExportRequest withSettings(Map<String, String> chosen) {
        return new ExportRequest(model, chosen, extraFiles, origins, ports, forOpenModelica);
    }

    /** This request with other extra files. */
    public ExportRequest withExtraFiles(Map<String, byte[]> files) {
        return new ExportRequest(model, settings, files, origins, ports, forOpenModelica);
    }

    /** This request with other ports. */
    public ExportRequest withPorts(Ports chosen) {
        return new ExportRequest(model, settings, extraFiles, origins, chosen, forOpenModelica);
    }

    /** This request for the variant that OpenModelica's importFMU takes. */
    public ExportRequest asOpenModelicaVariant() {
        return new ExportRequest(model, settings, extraFiles, origins, ports, true);
    }

    private static void checkPath(String path) {
        for (String part : path.split("/", -1)) {
            if (part.isEmpty() || part.endsWith(".") || part.matches("(?s).*[\\\\:*?\"<>|\\p{Cntrl}].*")) {
                throw new InvalidExportException("'" + path + "' cannot name a file below extra/: give a relative path"
                        + " with / between its folders, in names that Windows allows too");
            }
        }
    }
}
