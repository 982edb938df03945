package org.heliofmu.builder;

import java.util.function.Function;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.slave.ExportedModel;
import org.heliofmu.model.Model;

/** What the FMU of a model would hold, with nothing translated or compiled: its description, and its code on the JVM. */
public final class JvmExport {
    private final FmiModelDescription description;
    private final Function<Class<? extends Model>, ExportedModel> code;

    JvmExport(FmiModelDescription description, Function<Class<? extends Model>, ExportedModel> code) {
        this.description = description;
        this.code = code;
    }

    public FmiModelDescription description() {
        return description;
    }

    /** A library of the model's class, or of that class from another loader. Its errors name the user's line. */
    public FmuLibrary load(Class<? extends Model> type) {
        return FmuLibrary.onJvm(code.apply(type), ModelCode::whereThrown);
    }
}
