package org.heliofmu.harness.stress.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.stress.calls.Importer.Room;
import org.heliofmu.harness.stress.calls.Instance.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One sequence, over a few instances of both interfaces. Half of its moves lead an instance on as an importer would; the
 * others are any call at all. Every array is as long as its count says, and no instance is used after it is freed,
 * since no library can notice either.
 */
final class Sequence {
    private static final int MOVES = 200;
    private static final int MOST_INSTANCES = 3;
    private static final int LAST_SUCCESSFUL_TIME = 2;
    private static final int EVENT_INFO_INTS = 8;
    private static final List<FmiFunction> WITH_STATUS = List.copyOf(EnumSet.complementOf(EnumSet.of(
            FmiFunction.GET_TYPES_PLATFORM,
            FmiFunction.GET_VERSION,
            FmiFunction.INSTANTIATE,
            FmiFunction.FREE_INSTANCE)));
    private static final Predicate<ScalarVariable> REAL = variable -> variable.type() == Type.REAL;
    private static final Predicate<ScalarVariable> REAL_INPUT = REAL.and(v -> v.causality() == Causality.INPUT);
    private static final Instance NOWHERE = new Instance(0, null, true, false);

    private final ModelDescription model;
    private final Importer importer;
    private final Draws draws;
    private final StateCalls savedStates;
    private final List<Instance> instances = new ArrayList<>();
    private final int states;
    private int made;

    Sequence(ModelDescription model, Importer importer, Draws draws) {
        this.model = model;
        this.importer = importer;
        this.draws = draws;
        savedStates = new StateCalls(importer, draws);
        states = model.stateCount();
    }

    void run() {
        for (int move = 0; move < MOVES; move++) {
            if (instances.isEmpty() || (instances.size() < MOST_INSTANCES && draws.chance(0.03))) {
                instantiate();
                continue;
            }
            Instance instance = draws.chance(0.02) ? NOWHERE : draws.oneOf(instances);
            if (draws.chance(0.01)) {
                instances.remove(instance);
                importer.free(instance);
            } else if (instance.address != null && draws.chance(instance.stage == Stage.ENDED ? 0.8 : 0.45)) {
                leadOn(instance);
            } else {
                callAny(instance);
            }
        }
        instances.forEach(importer::free);
    }

    private void instantiate() {
        int type = draws.chance(0.6) ? Instance.CO_SIMULATION : Instance.MODEL_EXCHANGE;
        Instance instance = importer.instantiate(
                ++made,
                draws.text("stress"),
                draws.integer(type),
                draws.text(model.guid()),
                !draws.hostile(),
                draws.flag());
        if (instance.address != null) {
            instances.add(instance);
        }
    }

    private void leadOn(Instance instance) {
        switch (instance.stage) {
            case INSTANTIATED -> call(instance, FmiFunction.ENTER_INITIALIZATION_MODE);
            case INITIALIZING -> call(instance, FmiFunction.EXIT_INITIALIZATION_MODE);
            case AT_EVENT -> {
                call(instance, FmiFunction.NEW_DISCRETE_STATES);
                call(instance, FmiFunction.ENTER_CONTINUOUS_TIME_MODE);
            }
            case RUNNING -> {
                if (instance.refuge == 0 || draws.chance(0.2)) {
                    instance.refuge = savedStates.saveAnew(instance);
                }
                if (draws.chance(0.5)) {
                    setReal(instance, REAL_INPUT);
                }
                call(instance, instance.coSimulation ? FmiFunction.DO_STEP : FmiFunction.SET_CONTINUOUS_STATES);
                call(instance, instance.coSimulation ? FmiFunction.GET_REAL : FmiFunction.GET_DERIVATIVES);
            }
            case ENDED -> {
                if (instance.refuge != 0 && draws.chance(0.85)) {
                    pass(instance, FmiFunction.SET_STATE, instance.refuge);
                }
                if (instance.stage == Stage.ENDED) {
                    instance.refuge = 0;
                    call(instance, FmiFunction.RESET);
                }
            }
        }
    }

    /** One of the other interface is refused at once, so those are drawn less often. */
    private void callAny(Instance instance) {
        FmiFunction.Group other =
                instance.coSimulation ? FmiFunction.Group.MODEL_EXCHANGE : FmiFunction.Group.CO_SIMULATION;
        FmiFunction function = draws.oneOf(WITH_STATUS);
        while (function.group() == other && draws.chance(0.8)) {
            function = draws.oneOf(WITH_STATUS);
        }
        call(instance, draws.chance(0.1) ? FmiFunction.SET_REAL : function);
    }

    private void call(Instance instance, FmiFunction function) {
        switch (function) {
            case GET_STATE, SET_STATE, FREE_STATE, SERIALIZED_STATE_SIZE, SERIALIZE_STATE, DESERIALIZE_STATE ->
                instance.follow(function, savedStates.call(instance, function));
            case SET_REAL -> setReal(instance, REAL.and(ScalarVariable::settable));
            case DO_STEP -> step(instance);
            case SET_CONTINUOUS_STATES -> moveStates(instance);
            default -> pass(instance, function, arguments(function));
        }
    }

    private Status pass(Instance instance, FmiFunction function, @Nullable Object... arguments) {
        Status status = importer.call(instance, function, arguments);
        instance.follow(function, status);
        return status;
    }

    private void setReal(Instance instance, Predicate<ScalarVariable> suitable) {
        List<ScalarVariable> chosen = draws.variables(draws.count(), suitable);
        pass(instance, FmiFunction.SET_REAL, withValues(chosen, values(chosen)));
    }

    private void step(Instance instance) {
        Room time = Room.reals(1);
        Status status = pass(instance, FmiFunction.GET_REAL_STATUS, LAST_SUCCESSFUL_TIME, time);
        double now = status.succeeded() ? ((double[]) time.array())[0] : 0;
        pass(instance, FmiFunction.DO_STEP, draws.real(now), draws.real(draws.duration()), draws.flag());
    }

    private void moveStates(Instance instance) {
        Room present = Room.reals(states);
        pass(instance, FmiFunction.GET_CONTINUOUS_STATES, present, (long) states);
        double[] moved = draws.disturbed(Arrays.copyOf((double[]) present.array(), draws.count(states)));
        pass(instance, FmiFunction.SET_CONTINUOUS_STATES, draws.orNull(moved), (long) moved.length);
    }

    private @Nullable Object[] arguments(FmiFunction function) {
        int count = draws.count();
        return switch (function) {
            case SET_DEBUG_LOGGING -> list(draws.flag(), (long) count, draws.orNull(texts(count, "logAll")));
            case SETUP_EXPERIMENT -> list(draws.flag(), draws.real(1e-4), draws.real(0), draws.flag(), draws.real(1e4));
            case GET_REAL -> withValues(draws.variables(count, REAL), Room.reals(count));
            case GET_INTEGER -> withValues(ofType(count, Type.INTEGER, Type.ENUMERATION), Room.of(int.class, count));
            case GET_BOOLEAN -> withValues(ofType(count, Type.BOOLEAN), Room.of(int.class, count));
            case GET_STRING -> withValues(ofType(count, Type.STRING), Room.of(long.class, count));
            case SET_INTEGER ->
                withValues(ofType(count, Type.INTEGER, Type.ENUMERATION), integers(count, 1 + draws.flag()));
            case SET_BOOLEAN -> withValues(ofType(count, Type.BOOLEAN), integers(count, draws.flag()));
            case SET_STRING -> withValues(ofType(count, Type.STRING), texts(count, "text"));
            case SET_REAL_INPUT_DERIVATIVES -> withOrders(draws.variables(count, REAL_INPUT), filled(count, 1e-3));
            case GET_REAL_OUTPUT_DERIVATIVES -> withOrders(draws.variables(count, REAL), Room.reals(count));
            case GET_DIRECTIONAL_DERIVATIVE -> directional(count);
            case GET_STATUS, GET_INTEGER_STATUS, GET_BOOLEAN_STATUS -> question(Room.of(int.class, 1));
            case GET_REAL_STATUS -> question(Room.reals(1));
            case GET_STRING_STATUS -> question(Room.of(long.class, 1));
            case NEW_DISCRETE_STATES -> list(draws.orNull(Room.of(int.class, EVENT_INFO_INTS)));
            case COMPLETED_INTEGRATOR_STEP ->
                list(draws.flag(), draws.orNull(Room.of(int.class, 1)), draws.orNull(Room.of(int.class, 1)));
            case SET_TIME -> list(draws.real(draws.duration()));
            case GET_DERIVATIVES, GET_CONTINUOUS_STATES, GET_NOMINALS_OF_CONTINUOUS_STATES -> reals(states);
            case GET_EVENT_INDICATORS -> reals((int) model.eventIndicatorCount());
            default -> list();
        };
    }

    /** With null pointers, even a count that no memory could hold is honest. */
    private @Nullable Object[] withValues(List<ScalarVariable> chosen, Object values) {
        return draws.chance(0.01)
                ? list(null, draws.oneOf(List.of(-1L, 1L << 31, 1L << 32, (long) Integer.MAX_VALUE)), null)
                : list(draws.references(chosen), (long) chosen.size(), draws.orNull(values));
    }

    private @Nullable Object[] withOrders(List<ScalarVariable> chosen, Object values) {
        int[] orders = integers(chosen.size(), draws.oneOf(List.of(1, 1, 1, 2, 3)));
        return list(draws.references(chosen), (long) chosen.size(), draws.orNull(orders), draws.orNull(values));
    }

    /** The knowns are few, since each may cost two searches for a steady state. */
    private @Nullable Object[] directional(int unknowns) {
        int knowns = Math.min(draws.count(), 3);
        return list(
                draws.references(draws.variables(unknowns, REAL)),
                (long) unknowns,
                draws.references(draws.variables(knowns, draws.chance(0.7) ? REAL_INPUT : REAL)),
                (long) knowns,
                draws.orNull(filled(knowns, 1)),
                draws.orNull(Room.reals(unknowns)));
    }

    private @Nullable Object[] question(Room answer) {
        return list(draws.integer(draws.oneOf(List.of(0, 1, 2, 3))), draws.orNull(answer));
    }

    private @Nullable Object[] reals(int proper) {
        Room room = Room.reals(draws.count(proper));
        return list(draws.orNull(room), (long) room.count());
    }

    private List<ScalarVariable> ofType(int count, Type... types) {
        return draws.variables(count, variable -> List.of(types).contains(variable.type()));
    }

    private double[] values(List<ScalarVariable> chosen) {
        return chosen.stream().mapToDouble(draws::valueOf).toArray();
    }

    private double[] filled(int count, double sensible) {
        return IntStream.range(0, count)
                .mapToDouble(i -> draws.real(draws.real(sensible)))
                .toArray();
    }

    private int[] integers(int count, int sensible) {
        return IntStream.range(0, count).map(i -> draws.integer(sensible)).toArray();
    }

    private @Nullable String[] texts(int count, String sensible) {
        @Nullable String[] texts = Collections.nCopies(count, sensible).toArray(new String[0]);
        if (count > 0) {
            texts[count - 1] = draws.text(sensible);
        }
        return texts;
    }

    private static @Nullable Object[] list(@Nullable Object... arguments) {
        return arguments;
    }
}
