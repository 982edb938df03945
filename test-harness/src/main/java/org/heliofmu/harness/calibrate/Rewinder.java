package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/** Moves along a course knot by knot, and tries distortions from where it stands without moving. */
interface Rewinder extends AutoCloseable {
    /** The most that rows times steps may be, if every trial runs from the start. */
    long MAX_REPEATED = 10_000_000;

    /** The outputs at a later knot, if these distortions are held until then. */
    double[] attempt(double[] distortions, int until);

    /** Goes on to the next knot. */
    void advance(double[] distortions);

    @Override
    void close();

    /** Goes back to a saved state. */
    final class Restoring implements Rewinder {
        private final Stepper stepper;
        private final Course.Runner runner;
        private final Stepper.Checkpoint saved;
        private int knot;

        Restoring(Course course, Steppers steppers) {
            stepper = steppers.open(Listener.SILENT);
            try {
                runner = course.start(stepper);
                saved = stepper.checkpoint().orElseThrow();
                saved.save();
            } catch (RuntimeException e) {
                stepper.close();
                throw e;
            }
        }

        @Override
        public double[] attempt(double[] distortions, int until) {
            saved.restore();
            runner.advance(knot, until, distortions);
            return runner.outputs();
        }

        @Override
        public void advance(double[] distortions) {
            saved.restore();
            runner.advance(knot, knot + 1, distortions);
            saved.save();
            knot++;
        }

        @Override
        public void close() {
            stepper.close();
        }
    }

    /** Runs a fresh instance from the start, so its time grows with the square of the rows. */
    final class Repeating implements Rewinder {
        private final Course course;
        private final Steppers steppers;
        private final List<double[]> past = new ArrayList<>();

        Repeating(Course course, Steppers steppers) {
            this.course = course;
            this.steppers = steppers;
        }

        @Override
        public double[] attempt(double[] distortions, int until) {
            try (Stepper stepper = steppers.open(Listener.SILENT)) {
                Course.Runner runner = course.start(stepper);
                for (int knot = 0; knot < past.size(); knot++) {
                    runner.advance(knot, knot + 1, past.get(knot));
                }
                runner.advance(past.size(), until, distortions);
                return runner.outputs();
            }
        }

        @Override
        public void advance(double[] distortions) {
            past.add(distortions);
        }

        @Override
        public void close() {}
    }
}
