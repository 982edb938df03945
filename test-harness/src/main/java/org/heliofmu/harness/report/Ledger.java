package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;

/** One plant's running totals over a run. Every energy is a difference of totals, so no power is ever summed. */
final class Ledger implements Rows {
    static final double JOULES_PER_MWH = 3.6e9;

    /** The place of the store's level in a row, after the totals. */
    static final int LEVEL = Total.values().length;

    /** With which the names of its variables begin. */
    final String prefix;

    private final int[] columns;
    private final @Nullable Diary diary;
    private double[] first = {};
    private double[] last = {};
    private double end;

    private Ledger(String prefix, int[] columns, @Nullable Days days) {
        this.prefix = prefix;
        this.columns = columns;
        diary = days == null ? null : new Diary(days);
    }

    /** One for each plant among a row's variables. In a system, a plant's names begin with that of its component. */
    static List<Ledger> of(List<ScalarVariable> variables, @Nullable Days days) {
        Map<String, Integer> joules = new HashMap<>();
        Map<String, Integer> plain = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            ScalarVariable variable = variables.get(i);
            if (variable.causality() == Causality.OUTPUT && variable.unit().matches("J|1|")) {
                (variable.unit().equals("J") ? joules : plain).put(variable.name(), i);
            }
        }
        List<Ledger> ledgers = new ArrayList<>();
        for (ScalarVariable variable : variables) {
            String prefix = variable.name().substring(0, variable.name().lastIndexOf('.') + 1);
            if (variable.name().equals(prefix + Total.ELECTRICAL.output)
                    && Arrays.stream(Total.values())
                            .allMatch(total -> !total.needed || joules.containsKey(prefix + total.output))) {
                int[] columns = new int[LEVEL + 1];
                Arrays.setAll(
                        columns,
                        k -> k == LEVEL
                                ? plain.getOrDefault(prefix + "storageLevel", -1)
                                : joules.getOrDefault(prefix + Total.values()[k].output, -1));
                ledgers.add(new Ledger(prefix, columns, days));
            }
        }
        return ledgers;
    }

    @Override
    public void add(double time, double[] values) {
        double[] row = new double[columns.length];
        Arrays.setAll(row, k -> columns[k] < 0 ? 0 : values[columns[k]]);
        if (first.length == 0) {
            first = row;
        } else if (diary != null && time > end) {
            diary.add(end, last, time, row);
        }
        last = row;
        end = time;
    }

    /** What a heading adds to tell the plants of a system apart. */
    String suffix() {
        return prefix.isEmpty() ? "" : ": " + prefix.substring(0, prefix.length() - 1);
    }

    /** Whether anything has changed since the first row. */
    boolean hasRun() {
        return first.length > 0 && !Arrays.equals(first, last);
    }

    boolean has(Total total) {
        return columns[total.ordinal()] >= 0;
    }

    boolean hasLevel() {
        return columns[LEVEL] >= 0;
    }

    /** From the first row to the last, MWh; 0 for a total that the plant lacks. */
    double rise(Total total) {
        return (last[total.ordinal()] - first[total.ordinal()]) / JOULES_PER_MWH;
    }

    /** Null for a run with no calendar. */
    @Nullable
    Diary diary() {
        return diary;
    }
}
