package org.heliofmu.description;

import static java.util.Objects.requireNonNullElse;
import static org.heliofmu.description.Html.escape;

import java.util.Map;
import org.heliofmu.description.fmi2.FmiModelDescription.DefaultExperiment;

/** How to import an FMU into each host: the short form of the guides, such as docs/guide/importing-fmpy.md. */
final class ImportSection {
    /** For a description that proposes no experiment. */
    private static final double STOP_TIME = 3600;

    private static final double STEP = 1;
    private static final double TOLERANCE = 1e-6;

    private ImportSection() {}

    static String html(ModelDescription description, boolean forOpenModelica) {
        DefaultExperiment proposed = description.defaultExperiment();
        Map<String, String> parts = Map.of(
                "name", escape(description.modelName()),
                "stop", FoldedVariable.number(requireNonNullElse(proposed.getStopTime(), STOP_TIME)),
                "step", FoldedVariable.number(requireNonNullElse(proposed.getStepSize(), STEP)),
                "tolerance", FoldedVariable.number(requireNonNullElse(proposed.getTolerance(), TOLERANCE)));
        return Html.fill(forOpenModelica ? "importing-variant.html" : "importing.html", parts);
    }
}
