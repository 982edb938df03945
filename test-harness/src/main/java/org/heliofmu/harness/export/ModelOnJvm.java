package org.heliofmu.harness.export;

import java.nio.file.Path;
import org.heliofmu.builder.Exporter;
import org.heliofmu.builder.JvmExport;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.fmu.JvmCode;
import org.heliofmu.model.Model;

/** A model's code as the library of its FMU. */
record ModelOnJvm(ModelChoice model, JvmExport export, Class<? extends Model> type) implements JvmCode {
    /** Probes the model, once for all runs. */
    static Fmu open(ModelChoice model, Path origin) {
        JvmExport export = Exporter.onJvm(model.request());
        var code = new ModelOnJvm(model, export, model.entry().type());
        return Fmu.onJvm(origin, ModelDescription.of(export.description()), code);
    }

    @Override
    public FmuLibrary load() {
        return export.load(type);
    }

    /** A user's model may keep scratch space in a static field, which the lock of an FMU makes safe. Ours keep none. */
    @Override
    public JvmCode copy() {
        return type.getClassLoader() instanceof OwnClasses own
                ? new ModelOnJvm(model, export, own.loadAnew(type).asSubclass(Model.class))
                : this;
    }

    @Override
    public String fingerprint() {
        return CodeFingerprint.ofThisBuild() + " " + type.getName() + model.settings() + model.fingerprint();
    }
}
