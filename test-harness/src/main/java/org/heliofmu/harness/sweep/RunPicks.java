package org.heliofmu.harness.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;

/** Picks the runs of a sweep that a page has room for. Runs are counted from 0. */
final class RunPicks {
    private final SweepTable table;
    private final Design design;
    private final List<Measure> measures;

    record Run(int index, List<Setting> settings, RunResult result) {
        double figure(int measure) {
            return result.status() == Status.OK ? result.figures()[measure] : Double.NaN;
        }
    }

    RunPicks(SweepTable table) {
        this.table = table;
        design = table.sweep().design();
        measures = table.sweep().measures();
    }

    Run run(int index) {
        return new Run(index, design.settings(index), table.results().get(index));
    }

    /** The whole runs with the least or the greatest figures, the best first, and of equals the earliest. */
    List<Integer> leaders(int measure, boolean greatest, int count, Predicate<RunResult> allowed) {
        Comparator<Integer> better = Comparator.<Integer>comparingDouble(
                        run -> (greatest ? -1 : 1) * table.results().get(run).figures()[measure])
                .thenComparing(run -> run);
        var leaders = new TreeSet<>(better);
        runsWith(allowed.and(result -> result.status() == Status.OK)).forEach(run -> {
            if (leaders.size() < count || better.compare(run, leaders.last()) < 0) {
                leaders.add(run);
            }
            if (leaders.size() > count) {
                leaders.pollLast();
            }
        });
        return List.copyOf(leaders);
    }

    IntStream allLeaders(int count) {
        return IntStream.range(0, 2 * measures.size())
                .flatMap(k -> Stream.<Predicate<RunResult>>of(result -> true, RunResult::isClean)
                        .flatMap(allowed -> leaders(k / 2, k % 2 == 1, count, allowed).stream())
                        .mapToInt(run -> run));
    }

    IntStream runsWith(Predicate<RunResult> test) {
        return IntStream.range(0, design.size())
                .filter(run -> test.test(table.results().get(run)));
    }

    /** About so many of the runs that pass the test. */
    IntStream spread(Predicate<RunResult> test, int most) {
        int[] runs = runsWith(test).toArray();
        // A stride that shares no divisor with the number of runs meets every level of every factor.
        int stride = Math.max(1, (runs.length + most - 1) / most);
        while (ArithmeticUtils.gcd(stride, design.size()) > 1) {
            stride++;
        }
        int every = stride;
        return IntStream.range(0, runs.length).filter(i -> i % every == 0).map(i -> runs[i]);
    }
}
