package org.heliofmu.harness.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Stepper.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Looks for each output's extremes inside the steps on either side of them. Shorter steps would change the result's
 * last digits, and a second run would double the cost. So the states before those steps are kept, and the steps are
 * repeated in up to 30 parts once the run is over. They are at most 15 % of the run.
 *
 * <p>For RankinePlant on 21 December at Daggett, hourly rows then give the extremes of rows 10 s apart within 0.2 % of
 * each varying output's span. Such runs of one and ten days take 1.2 and 1.3 times the processor time on a 2 GHz Xeon.
 */
final class Closeups {
    /** The least time between samples, s. A step that is no longer is not worth the saving of a state. */
    private static final double FINEST = 10;

    private static final int MOST_PARTS = 30;

    /** The share of the run's steps, and of its time, that may be repeated. It bounds the cost. */
    private static final double SHARE = 0.15;

    private final Stepper stepper;
    private final List<Extreme> extremes = new ArrayList<>();
    private final Deque<Checkpoint> spare = new ArrayDeque<>();
    private @Nullable Step current;
    private double[] previous = {};
    private long steps;
    private double duration;

    private static final class Step {
        final double from;
        final double to;
        final Checkpoint start;
        int users = 1;
        double promise;

        Step(double from, double to, Checkpoint start) {
            this.from = from;
            this.to = to;
            this.start = start;
        }
    }

    /** The step on one side of an extreme, and how far the value at its other end falls short. */
    private final class Side {
        @Nullable
        Step step;

        double drop;

        void keep(@Nullable Step kept, double shortfall) {
            release(step);
            if (kept != null) {
                kept.users++;
            }
            step = kept;
            drop = shortfall;
        }
    }

    /** The greatest value so far of a column times a sign. */
    private final class Extreme {
        final int column;
        final int sign;
        final Side before = new Side();
        final Side after = new Side();
        double best = Double.NEGATIVE_INFINITY;
        double worst = Double.POSITIVE_INFINITY;
        boolean latest;
        boolean metAgain;

        Extreme(int column, int sign) {
            this.column = column;
            this.sign = sign;
        }

        void see(double[] values) {
            double value = sign * values[column];
            worst = Math.min(worst, value);
            if (value > best) {
                best = value;
                before.keep(current, previous.length == 0 ? 0 : value - sign * previous[column]);
                after.keep(null, 0);
                metAgain = false;
                latest = true;
                return;
            }
            metAgain |= value == best;
            if (latest) {
                after.keep(current, best - value);
            }
            latest = false;
        }

        /** A sharp peak may hide much. A value that is met twice is a limit, and the last is most often a total's. */
        void vote(Set<Step> candidates) {
            for (Side side : List.of(before, after)) {
                Step step = side.step;
                if (step != null && best > worst) {
                    double sharpness = Math.max(before.drop, after.drop) / (best - worst);
                    step.promise += (metAgain || latest ? 0.01 : 1) * Math.sqrt(sharpness);
                    candidates.add(step);
                }
            }
        }
    }

    /** Only our own FMUs are known to run on unchanged after their state has been saved. */
    Closeups(Stepper stepper, List<ScalarVariable> variables) {
        this.stepper = stepper;
        String tool = String.valueOf(stepper.description().xml().getGenerationTool());
        for (int column = 0; column < variables.size() && tool.startsWith("heliofmu"); column++) {
            ScalarVariable variable = variables.get(column);
            if (variable.causality() == Causality.OUTPUT && !Recorder.isHeld(variable)) {
                extremes.addAll(List.of(new Extreme(column, 1), new Extreme(column, -1)));
            }
        }
    }

    /** Before each step, once its inputs are set. */
    void beforeStep(double from, double to) {
        steps++;
        duration += to - from;
        release(current);
        current = null;
        if (to - from > FINEST && !extremes.isEmpty()) {
            Checkpoint place = spare.isEmpty() ? stepper.checkpoint().orElse(null) : spare.pop();
            if (place != null) {
                place.save();
                current = new Step(from, to, place);
            }
        }
    }

    /** At the start and after each step. */
    void see(double[] values) {
        if (!extremes.isEmpty()) {
            extremes.forEach(extreme -> extreme.see(values));
            previous = values.clone();
        }
    }

    /** Leaves the model at an earlier time, so nothing but closing it may follow. */
    void repeat(Stepper.Channel recorded, Watcher watcher) {
        double[] values = previous.clone();
        watcher.repeating(true);
        try {
            for (Step step : chosen()) {
                step.start.restore();
                int parts = (int) Math.min(MOST_PARTS, Math.ceil((step.to - step.from) / FINEST));
                double time = step.from;
                for (int part = 1; part < parts; part++) {
                    time = stepper.step(time, step.from + part * (step.to - step.from) / parts);
                    recorded.get(values);
                    if (Arrays.stream(values).allMatch(Double::isFinite)) {
                        watcher.repeated(time, values);
                    }
                }
            }
        } catch (RunFailedException onlyTheRepeat) {
            // The run itself is whole, and the page counts the samples that it got.
            return;
        } finally {
            watcher.repeating(false);
        }
    }

    private List<Step> chosen() {
        Set<Step> voted = new LinkedHashSet<>();
        extremes.forEach(extreme -> extreme.vote(voted));
        List<Step> candidates = new ArrayList<>(voted);
        candidates.sort(Comparator.comparingDouble(step -> -step.promise));
        List<Step> chosen = new ArrayList<>();
        double timeLeft = SHARE * duration;
        for (Step step : candidates) {
            if (step.promise > 0 && chosen.size() + 1 <= SHARE * steps && step.to - step.from <= timeLeft) {
                chosen.add(step);
                timeLeft -= step.to - step.from;
            }
        }
        chosen.sort(Comparator.comparingDouble(step -> step.from));
        return chosen;
    }

    private void release(@Nullable Step step) {
        if (step != null && --step.users == 0) {
            spare.push(step.start);
        }
    }
}
