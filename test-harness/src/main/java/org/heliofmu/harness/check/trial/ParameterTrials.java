package org.heliofmu.harness.check.trial;

import static org.heliofmu.harness.Names.quote;

import java.util.List;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmiFunction;

/** Trials with parameters away from their start values, where a fault in their handling first shows. */
final class ParameterTrials {
    private ParameterTrials() {}

    static void areTaken(Subject subject) {
        List<ScalarVariable> parameters = subject.movable();
        try (Run run = subject.instantiate()) {
            double[] read =
                    run.setParameters(parameters, Subject.NUDGE).start(0).getReal(parameters);
            for (int i = 0; i < read.length; i++) {
                double wanted = Run.moved(parameters.get(i), Subject.NUDGE);
                if (Sample.distance(parameters.get(i), read[i], wanted) > StateTrials.TOLERATED) {
                    subject.error(quote(parameters.get(i).name()) + " was set to " + wanted
                            + " before initialisation, but reads " + read[i]);
                }
            }
        }
    }

    static void areReset(Subject subject) {
        List<ScalarVariable> parameters = subject.movable();
        StateTrials.requireRepeatable(subject);
        try (Run run = subject.instantiate()) {
            Sample first = run.start(0).advance(1).sample();
            run.must(FmiFunction.RESET, run.instance()::reset);
            run.setParameters(parameters, Subject.NUDGE).start(0).advance(1);
            run.must(FmiFunction.RESET, run.instance()::reset);
            StateTrials.compare(
                    subject,
                    "after other parameters and fmi2Reset",
                    run.start(0).advance(1).sample(),
                    first);
        }
    }

    static void areOwn(Subject subject) {
        List<ScalarVariable> parameters = subject.movable();
        try (Run one = subject.instantiate()) {
            try (Run other = subject.instantiate()) {
                Sample before = one.setParameters(parameters, 0).start(0).sample();
                other.setParameters(parameters, Subject.NUDGE).start(0);
                StateTrials.compare(subject, "once another instance has other parameters", one.sample(), before);
            }
            // A value that instances share must not be left wrong for the later trials.
            try (Run last = subject.instantiate()) {
                last.setParameters(parameters, 0);
            }
        }
    }
}
