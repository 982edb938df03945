package org.heliofmu.fmi.slave;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances of one library, by number. Every call passes through here, and no exception gets past. */
final class Slaves {
    private final ExportedModel[] models;
    private final List<@Nullable Slave> instances = new ArrayList<>();

    Slaves(ExportedModel[] models) {
        this.models = models.clone();
    }

    Status call(FmiFunction function, int instance, Call call) {
        try {
            return dispatch(function, instance, call);
        } catch (Throwable fault) {
            Slave slave = function == FmiFunction.INSTANTIATE ? null : find(instance);
            return slave == null ? Log.error(call, function, fault) : slave.fail(function, call, fault);
        }
    }

    private Status dispatch(FmiFunction function, int instance, Call call) {
        if (function == FmiFunction.INSTANTIATE) {
            instantiate(call);
            return Status.OK;
        }
        Slave slave = find(instance);
        if (slave == null) {
            throw new Refusal("the instance does not exist");
        }
        if (function == FmiFunction.FREE_INSTANCE) {
            instances.set(instance, null);
            return Status.OK;
        }
        return slave.call(function, call);
    }

    private @Nullable Slave find(int instance) {
        return instance >= 0 && instance < instances.size() ? instances.get(instance) : null;
    }

    /** The arguments are the name, the type, the GUID, whether to log, and where to put the instance's number. */
    private void instantiate(Call call) {
        String name = call.text(0);
        if (name == null || name.trim().isEmpty()) {
            throw new Refusal("the instance needs a name");
        }
        long type = call.integer(1);
        if (type < 0 || type >= Kind.values().length) {
            throw new Refusal("the type " + type + " is neither fmi2ModelExchange nor fmi2CoSimulation");
        }
        ExportedModel model = withGuid(call.text(2));
        Slave slave = new Slave(Kind.values()[(int) type], model, new Log(call.integer(3) != 0));
        int number = instances.indexOf(null);
        if (number < 0) {
            number = instances.size();
            instances.add(null);
        }
        instances.set(number, slave);
        call.putInt(4, 0, number);
    }

    private ExportedModel withGuid(@Nullable String guid) {
        for (ExportedModel model : models) {
            if (model.guid().equals(guid)) {
                return model;
            }
        }
        throw new Refusal(
                guid == null || guid.isEmpty()
                        ? "no GUID was given"
                        : "the GUID " + guid + " does not belong to this library, so modelDescription.xml comes from"
                                + " another export; import the FMU again");
    }
}
