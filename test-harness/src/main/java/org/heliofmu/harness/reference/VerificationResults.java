package org.heliofmu.harness.reference;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.JUnitXml;
import org.heliofmu.harness.JUnitXml.Case;
import org.heliofmu.harness.JUnitXml.Result;
import org.heliofmu.harness.JUnitXml.Suite;
import org.heliofmu.harness.reference.Verdict.Deviation;

/** Verifications as test results: each run is a suite, and each compared variable a case. */
public final class VerificationResults {
    private final List<Suite> suites = new ArrayList<>();

    /** For a comparison that came to its end. */
    public void add(String label, Verdict verdict) {
        suites.add(new Suite(
                label,
                verdict.deviations().stream().map(VerificationResults::caseOf).toList()));
    }

    /** For an FMU that could not be opened, or run to the end. */
    public void failed(String label, RuntimeException failure) {
        suites.add(new Suite(label, List.of(Case.error("verify", String.valueOf(failure.getMessage())))));
    }

    /** As JUnit XML. */
    public String junit() {
        return JUnitXml.of("heliofmu verify", suites);
    }

    private static Case caseOf(Deviation deviation) {
        String text = deviation.describe();
        return new Case(deviation.variable().name(), deviation.inside() ? Result.PASSED : Result.FAILED, text, text);
    }
}
