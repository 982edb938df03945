package org.heliofmu.harness.check.trial;

import java.util.Optional;
import java.util.function.Consumer;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.SavedState;

/** Trials in which two ways of reaching the same point must give the same values. */
final class StateTrials {
    /** Below this a difference is put down to the solver's history, which importers would also like restored. */
    static final double TOLERATED = 1e-6;

    private static final int MAX_STATE_BYTES = 256 << 20;

    private StateTrials() {}

    static void reset(Subject subject) {
        double share = subject.nudge();
        requireRepeatable(subject);
        try (Run run = subject.instantiate()) {
            Sample first = run.start(share).advance(Subject.STEPS).sample();
            run.must(FmiFunction.TERMINATE, run.instance()::terminate);
            run.must(FmiFunction.RESET, run.instance()::reset);
            compare(
                    subject,
                    "in the run after fmi2Reset",
                    run.start(share).advance(Subject.STEPS).sample(),
                    first);
        }
    }

    static void twoInstances(Subject subject) {
        Sample alone = fresh(subject);
        Optional<Sample.Difference> drift = fresh(subject).differenceFrom(alone);
        drift.ifPresent(
                difference -> subject.warning("a second instance does not repeat the first: " + difference.text()));
        try (Run one = subject.instantiate();
                Run other = subject.instantiate()) {
            one.start(subject.nudge());
            other.start(0);
            for (int i = 0; i < Subject.STEPS; i++) {
                other.advance(1);
                one.advance(1);
            }
            other.advance(1);
            if (drift.isEmpty()) {
                compare(subject, "beside another instance", one.sample(), alone);
            }
        }
    }

    static void saveAndRestore(Subject subject) {
        double share = subject.nudge();
        requireRepeatable(subject);
        try (Run run = subject.instantiate()) {
            var state = new SavedState();
            run.start(share).advance(1);
            // Saving into a handle that is in use must work as well.
            run.must(FmiFunction.GET_STATE, () -> run.instance().getState(state));
            Point point = Point.save(run.advance(1), state);
            for (int i = 0; i < 2; i++) {
                run.moveInputs(share / 2).advance(1);
                point.replay(run, state, "fmi2SetFMUstate");
            }
            run.must(FmiFunction.FREE_STATE, () -> run.instance().freeState(state));
            if (!state.isEmpty()) {
                subject.error("fmi2FreeFMUstate does not set the handle to NULL");
            }
        }
    }

    static void serialize(Subject subject) {
        double share = subject.nudge();
        requireRepeatable(subject);
        Point point;
        byte[] bytes;
        try (Run run = subject.instantiate()) {
            var state = new SavedState();
            point = Point.save(run.start(share).advance(2), state);
            bytes = bytesOf(run, state);
            run.must(FmiFunction.FREE_STATE, () -> run.instance().freeState(state));
            if (subject.declared().onlyOncePerProcess()) {
                replayFrom(bytes, point, run);
                return;
            }
        }
        try (Run other = subject.instantiate()) {
            replayFrom(bytes, point, other.start(0));
        }
    }

    private static byte[] bytesOf(Run run, SavedState state) {
        long[] size = new long[1];
        run.must(FmiFunction.SERIALIZED_STATE_SIZE, () -> run.instance().serializedStateSize(state, size));
        if (size[0] == 0) {
            throw run.subject.fail("fmi2SerializedFMUstateSize gives 0");
        }
        if (size[0] < 0 || size[0] > MAX_STATE_BYTES) {
            throw run.subject.skip("the state is larger than the limit of " + (MAX_STATE_BYTES >> 20) + " MiB");
        }
        byte[] bytes = new byte[(int) size[0]];
        run.must(FmiFunction.SERIALIZE_STATE, () -> run.instance().serializeState(state, bytes));
        return bytes;
    }

    private static void replayFrom(byte[] bytes, Point point, Run run) {
        var state = new SavedState();
        run.must(FmiFunction.DESERIALIZE_STATE, () -> run.instance().deserializeState(bytes, state));
        point.replay(run, state, "restoring from bytes");
        run.must(FmiFunction.FREE_STATE, () -> run.instance().freeState(state));
    }

    private static Sample fresh(Subject subject) {
        double share = subject.nudge();
        try (Run run = subject.instantiate()) {
            return run.start(share).advance(Subject.STEPS).sample();
        }
    }

    /** An FMU may draw random numbers or read the clock, and then no comparison proves anything. */
    static void requireRepeatable(Subject subject) {
        if (!subject.declared().onlyOncePerProcess()
                && fresh(subject).differenceFrom(fresh(subject)).isPresent()) {
            throw subject.skip("two equal runs give different results");
        }
    }

    static void compare(Subject subject, String when, Sample actual, Sample expected) {
        actual.differenceFrom(expected).ifPresent(difference -> {
            if (difference.relative() > TOLERATED) {
                throw subject.fail(when + ", " + difference.text());
            }
            subject.warning(when + ", " + difference.text());
        });
    }

    /** A point at which the state was saved, and what followed from it. */
    private record Point(Consumer<Run> bookmark, Sample there, Sample later) {
        static Point save(Run run, SavedState state) {
            Sample there = run.sample();
            run.must(FmiFunction.GET_STATE, () -> run.instance().getState(state));
            if (state.isEmpty()) {
                throw run.subject.fail("fmi2GetFMUstate succeeds but gives no state");
            }
            return new Point(run.bookmark(), there, run.advance(Subject.STEPS).sample());
        }

        void replay(Run run, SavedState state, String how) {
            run.must(FmiFunction.SET_STATE, () -> run.instance().setState(state));
            bookmark.accept(run);
            compare(run.subject, "straight after " + how, run.sample(), there);
            compare(
                    run.subject,
                    Subject.STEPS + " steps after " + how,
                    run.advance(Subject.STEPS).sample(),
                    later);
        }
    }
}
