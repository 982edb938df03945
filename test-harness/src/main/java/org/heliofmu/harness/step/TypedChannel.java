package org.heliofmu.harness.step;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuInstance;
import org.heliofmu.fmi.loader.Status;

/** FMI has a function for each type, so the variables are sorted once into three groups. */
final class TypedChannel implements Stepper.Channel {
    private final FmuInstance instance;
    private final BiConsumer<Status, FmiFunction> check;
    private final Group reals;
    private final Group integers;
    private final Group booleans;
    private final double[] realValues;
    private final int[] wholeValues;

    TypedChannel(FmuInstance instance, List<ScalarVariable> variables, BiConsumer<Status, FmiFunction> check) {
        if (variables.stream().anyMatch(variable -> variable.type() == Type.STRING)) {
            throw new IllegalArgumentException("a channel carries only numbers");
        }
        this.instance = instance;
        this.check = check;
        reals = Group.of(variables, Set.of(Type.REAL));
        integers = Group.of(variables, Set.of(Type.INTEGER, Type.ENUMERATION));
        booleans = Group.of(variables, Set.of(Type.BOOLEAN));
        realValues = new double[reals.size()];
        wholeValues = new int[Math.max(integers.size(), booleans.size())];
    }

    @Override
    public void get(double[] values) {
        if (reals.size() > 0) {
            check.accept(instance.getReal(reals.references, realValues), FmiFunction.GET_REAL);
            for (int i = 0; i < reals.size(); i++) {
                values[reals.positions[i]] = realValues[i];
            }
        }
        if (integers.size() > 0) {
            check.accept(instance.getInteger(integers.references, wholeValues), FmiFunction.GET_INTEGER);
            for (int i = 0; i < integers.size(); i++) {
                values[integers.positions[i]] = wholeValues[i];
            }
        }
        if (booleans.size() > 0) {
            check.accept(instance.getBoolean(booleans.references, wholeValues), FmiFunction.GET_BOOLEAN);
            for (int i = 0; i < booleans.size(); i++) {
                values[booleans.positions[i]] = wholeValues[i] == 0 ? 0 : 1;
            }
        }
    }

    @Override
    public void set(double[] values) {
        if (reals.size() > 0) {
            for (int i = 0; i < reals.size(); i++) {
                realValues[i] = values[reals.positions[i]];
            }
            check.accept(instance.setReal(reals.references, realValues), FmiFunction.SET_REAL);
        }
        if (integers.size() > 0) {
            check.accept(instance.setInteger(integers.references, whole(integers, values)), FmiFunction.SET_INTEGER);
        }
        if (booleans.size() > 0) {
            check.accept(instance.setBoolean(booleans.references, whole(booleans, values)), FmiFunction.SET_BOOLEAN);
        }
    }

    private int[] whole(Group group, double[] values) {
        for (int i = 0; i < group.size(); i++) {
            wholeValues[i] = (int) values[group.positions[i]];
        }
        return wholeValues;
    }

    private record Group(int[] positions, int[] references) {
        static Group of(List<ScalarVariable> variables, Set<Type> types) {
            int[] positions = IntStream.range(0, variables.size())
                    .filter(i -> types.contains(variables.get(i).type()))
                    .toArray();
            return new Group(
                    positions,
                    Arrays.stream(positions)
                            .map(i -> variables.get(i).valueReference())
                            .toArray());
        }

        int size() {
            return positions.length;
        }
    }
}
