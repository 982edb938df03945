package org.heliofmu.harness.bench;

import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.harness.export.ModelChoice;

/** What the benchmarks need of a {@link WarmModel} beyond its released methods. */
@Internal
public interface InspectedModel extends WarmModel {
    /** The states at which the run that was opened last has last evaluated its equations. */
    double[] states();

    /** Work that finds the dependencies of the same model with this structure, as an export does. */
    Runnable probing(Map<String, String> structure);

    /** For a model of the catalogue. */
    static InspectedModel of(ModelChoice model) {
        return (InspectedModel) WarmModel.of(model);
    }
}
