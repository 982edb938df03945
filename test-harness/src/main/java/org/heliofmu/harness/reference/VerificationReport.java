package org.heliofmu.harness.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.reference.Verdict.Deviation;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Times;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** The page of one or more verifications. */
public final class VerificationReport {
    private final Tube tube;
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Entry running;

    private static final class Entry {
        final String label;
        String reference = "";
        String outcome = "";

        @Nullable
        Overlay overlay;

        @Nullable
        Verdict verdict;

        Entry(String label) {
            this.label = label;
        }

        boolean passed() {
            return verdict != null && verdict.passed();
        }

        String word() {
            return passed() ? "PASS" : "FAIL";
        }
    }

    public VerificationReport(Tube tube) {
        this.tube = tube;
    }

    /** As {@link Verification#run}. If that throws, tell {@link #failed} why, and the page shows how far it came. */
    public Verdict run(String label, Verification verification, Stepper stepper, ReferenceRun run, Listener listener) {
        var entry = new Entry(label);
        entry.reference = describe(run);
        running = entry;
        Verdict verdict = verification.run(
                stepper, run, listener, comparison -> entry.overlay = new Overlay(stepper.description(), comparison));
        entry.verdict = verdict;
        entry.outcome = verdict.summary();
        entries.add(entry);
        running = null;
        return verdict;
    }

    /** For an FMU that could not be opened, or run to the end. */
    public void failed(String label, RuntimeException failure) {
        Entry entry = running == null ? new Entry(label) : running;
        entry.outcome = String.valueOf(failure.getMessage());
        entries.add(entry);
        running = null;
    }

    /** Whether any comparison came to its end. */
    public boolean hasVerdicts() {
        return entries.stream().anyMatch(entry -> entry.verdict != null);
    }

    public Page page() {
        boolean single = entries.size() == 1;
        var page = new Page("Verification of " + (single ? entries.get(0).label : entries.size() + " runs"));
        List<Entry> failed = entries.stream().filter(entry -> !entry.passed()).toList();
        if (failed.isEmpty() && !single) {
            page.verdict(Tone.GOOD, "PASS: all " + entries.size() + " runs are inside their tubes");
        }
        for (Entry entry : single ? entries : failed) {
            page.verdict(
                    entry.passed() ? Tone.GOOD : Tone.BAD, entry.word() + " " + entry.label + ": " + entry.outcome);
        }
        Double time = tube.time();
        page.setting("Tube's half-height", DisplayUnit.NONE.number(100 * tube.value()) + " % of each variable's span")
                .setting(
                        "Tube's half-width",
                        time == null
                                ? "a twentieth of the time between the reference's rows"
                                : Numbers.exact(time) + " s");
        if (!single) {
            page.table(overview());
        }
        for (Entry entry : Stream.concat(failed.stream(), entries.stream().filter(Entry::passed))
                .toList()) {
            if (entry.overlay != null) {
                entry.overlay.writeTo(page.heading(entry.label).footnote(entry.reference));
            }
        }
        return page;
    }

    private static String describe(ReferenceRun run) {
        TableSource inputs = run.inputs();
        Double step = run.step();
        Double tolerance = run.tolerance();
        return "Reference: " + run.results().name()
                + (inputs == null ? "" : "\nInputs: " + inputs.name())
                + (step == null ? "" : "\nLongest step: " + Times.text(step))
                + (tolerance == null ? "" : "\nSolver's tolerance: " + DisplayUnit.NONE.number(tolerance));
    }

    private Table overview() {
        var table = new Table("FMU", "result", "worst variable", "% of tube used", "outcome");
        for (Entry entry : entries) {
            Deviation worst = entry.verdict == null ? null : entry.verdict.worst();
            table.row(
                    entry.passed() ? Tone.PLAIN : Tone.BAD,
                    List.of(
                            entry.label,
                            entry.word(),
                            worst == null ? "" : worst.variable().name(),
                            worst == null ? "" : percent(worst),
                            entry.outcome));
        }
        return table;
    }

    static String percent(Deviation deviation) {
        return DisplayUnit.NONE.number(Math.rint(1e4 * deviation.share()) / 100, 4);
    }
}
