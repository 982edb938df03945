package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Rows;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** The page of one simulation, collected while it runs. As the run's listener it keeps the notes, and passes them on. */
public final class RunReport implements Listener {
    private static final int MAX_NOTES = 100;
    private static final int NOTES_AT_TOP = 10;

    private final String label;
    private final Listener listener;
    private final List<String> notes = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private long notesHeard;
    private long warningsHeard;
    private @Nullable TableSource compared;
    private @Nullable Run run;
    private String coupling = "";

    private record Run(ModelDescription model, Plan plan, Clock clock, Recording recording) {}

    /** The label names the run if it fails before its model is known. */
    public RunReport(String label, Listener listener) {
        this.label = label;
        this.listener = listener;
    }

    /** Gives the place for the rows of the model's {@linkplain Recorder#inputsAndOutputs inputs and outputs}. */
    public Rows begin(ModelDescription model, Plan plan) {
        var clock = new Clock(plan.experiment(), plan.epoch());
        var recording = new Recording(model, clock, compared);
        run = new Run(model, plan, clock, recording);
        return recording;
    }

    /** Before {@link #begin}: lays the result file of an earlier run over this one. */
    public void compareWith(TableSource result) {
        compared = result;
    }

    /** For a system. */
    public void coupled(String how) {
        coupling = how;
    }

    @Override
    public void note(String text) {
        if (notesHeard++ < MAX_NOTES) {
            notes.add(text);
        }
        listener.note(text);
    }

    @Override
    public void warning(String text) {
        if (run != null && run.recording.isRepeating()) {
            return;
        }
        for (Warning warning : Warning.in(text)) {
            if (warningsHeard++ < MAX_NOTES) {
                warnings.add(
                        Double.isNaN(warning.time()) && run != null && run.recording.rows() > 0
                                ? new Warning(run.recording.end(), warning.text())
                                : warning);
            }
        }
        listener.warning(text);
    }

    @Override
    public void progress(double fraction) {
        listener.progress(fraction);
    }

    /** Of a run that ended without an error. */
    public Page page() {
        Page page = titled();
        boolean whole = true;
        if (run != null) {
            Experiment experiment = run.plan.experiment();
            double end = run.recording.end();
            if (end < experiment.stop() - experiment.resolution()) {
                page.verdict(Tone.WARNING, "The run ended early, at " + run.clock.exact(end) + ".");
                whole = false;
            }
        }
        if (warningsHeard == 0) {
            page.verdict(whole ? Tone.GOOD : Tone.PLAIN, "The run had no warnings.");
        }
        return filled(page, false);
    }

    /** Shows the rows up to the failure. */
    public Page pageOfFailure(RunFailedException failure) {
        return filled(titled().verdict(Tone.BAD, "The run failed: " + failure.getMessage()), true);
    }

    private Page titled() {
        return new Page("Simulation of " + (run == null ? label : run.model.modelName()));
    }

    private Page filled(Page page, boolean failed) {
        if (run != null) {
            run.recording.finish();
            describe(run, page);
        }
        List<Double> marks = writeWarnings(page);
        if (!coupling.isEmpty()) {
            page.setting("Coupling", coupling);
        }
        if (notesHeard > 0) {
            page.footnote(
                    notesHeard > NOTES_AT_TOP
                            ? "The run's " + notesHeard + " messages are at the end of the page."
                            : String.join("\n", notes));
        }
        if (run != null && run.recording.rows() > 0) {
            run.recording.writeTo(page, failed, marks);
        }
        if (run != null && !run.plan.settings().isEmpty()) {
            page.heading("Values set").table(valuesSet(run.model, run.plan.settings()));
        }
        if (notesHeard > NOTES_AT_TOP) {
            page.heading("Messages");
            notes.forEach(page::note);
        }
        return notesHeard > MAX_NOTES ? page.note(notesHeard - MAX_NOTES + " more messages are left out.") : page;
    }

    /** Gives the times of those that have one, in the order of their numbers. */
    private List<Double> writeWarnings(Page page) {
        List<Double> times = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Warning warning : warnings) {
            String text = run == null ? warning.text() : warning.textWithout(run.model.modelName());
            if (run == null || Double.isNaN(warning.time())) {
                lines.add("Before the run: " + text);
            } else {
                times.add(warning.time());
                lines.add(times.size() + ". At about " + run.clock.text(warning.time()) + ": " + text);
            }
        }
        if (warningsHeard > warnings.size()) {
            lines.add(warningsHeard - warnings.size() + " more are left out.");
        }
        if (warningsHeard > 0) {
            page.verdict(Tone.WARNING, Warning.counted(warningsHeard) + "\n" + String.join("\n", lines));
        }
        return times;
    }

    private static void describe(Run run, Page page) {
        Experiment experiment = run.plan.experiment();
        // Unless one is given, none is passed, and an FMU's own need not be the one that it proposes.
        OptionalDouble tolerance = experiment.tolerance();
        Epoch epoch = run.plan.epoch();
        if (epoch != null) {
            page.calendar(epoch.day(), epoch.anyYear());
        }
        page.setting("Start", run.clock.exact(experiment.start()))
                .setting("Stop", run.clock.exact(experiment.stop()))
                .setting("Step", Times.text(experiment.step()))
                .setting("Rows", Long.toString(run.recording.rows()))
                .setting(
                        "Tolerance",
                        tolerance.isEmpty() ? "the model's" : DisplayUnit.NONE.number(tolerance.getAsDouble()));
        if (!run.model.guid().isEmpty()) {
            page.setting("GUID", run.model.guid());
        }
        String description = run.model.xml().getDescription();
        if (description != null) {
            page.subtitle(description);
        }
    }

    private static Table valuesSet(ModelDescription model, List<Setting> settings) {
        var table = new Table("variable", "value", "default", "unit", "description");
        for (Setting setting : settings) {
            ScalarVariable variable = setting.variable();
            DisplayUnit unit = DisplayUnit.of(model, variable);
            String value = variable.type() == ScalarVariable.Type.STRING
                    ? setting.text()
                    : word(variable, unit, setting.number());

            table.row(variable.name(), value, variable.startText(unit::number), unit.symbol(), variable.description());
        }
        return table;
    }

    private static String word(ScalarVariable variable, DisplayUnit unit, double value) {
        return switch (variable.type()) {
            case BOOLEAN -> Boolean.toString(value != 0);
            case INTEGER, ENUMERATION -> variable.item(value).orElse(Numbers.exact(value));
            default -> unit.number(value);
        };
    }
}
