package org.heliofmu.builder.translate;

import java.util.List;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Writes the two methods of {@link LibraryMain} that name the models of an export, in place of reflection. */
final class ModelListWriter implements ClassHolderTransformer {
    private final List<PreparedModel> models;
    private final EmbeddedTables tables;

    ModelListWriter(List<PreparedModel> models, EmbeddedTables tables) {
        this.models = models;
        this.tables = tables;
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().equals(LibraryMain.class.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getModifiers().remove(ElementModifier.NATIVE)) {
                ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
                if (method.parameterCount() == 0) {
                    writeListModels(body);
                } else {
                    writeConstruct(body);
                }
            }
        }
    }

    private void writeListModels(ProgramEmitter body) {
        for (PreparedModel model : models) {
            ValueEmitter settings = body.getField(Settings.class, "NONE", Settings.class);
            for (var setting : model.request().settings().entrySet()) {
                settings = settings.invokeVirtual(
                        "with", Settings.class, body.constant(setting.getKey()), body.constant(setting.getValue()));
            }
            int table = tables.add(model.packedDependencies());
            body.invoke(
                    LibraryMain.class,
                    "add",
                    body.constant(model.guid()),
                    settings,
                    body.constant(table),
                    body.constant(model.request().forOpenModelica() ? 1 : 0),
                    body.constant(String.join(" ", model.inputsWithoutPort())));
        }
        body.exit();
    }

    private void writeConstruct(ProgramEmitter body) {
        ValueEmitter number = body.var(1, int.class);
        ValueEmitter settings = body.var(2, Settings.class);
        for (int i = 0; i < models.size(); i++) {
            PreparedModel model = models.get(i);
            ValueEmitter[] arguments = model.takesSettings() ? new ValueEmitter[] {settings} : new ValueEmitter[0];
            body.when(number.isEqualTo(body.constant(i)))
                    .thenDo(() -> body.construct(model.type(), arguments).returnValue());
        }
        body.constantNull(Model.class).returnValue();
    }
}
